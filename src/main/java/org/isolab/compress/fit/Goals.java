package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Probe;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Survey;
import org.isolab.compress.gauge.Survey.Stray;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.render.scene.Vec3;

/** Points at which a model must be inside or outside, or should be near zero. */
final class Goals {
    /**
     * @param sign 1 inside, -1 outside, 0 on the surface
     * @param depth about how far the point is from the mesh
     */
    record Goal(Vec3 point, int sign, double depth) {}

    private static final int MOST_LESSONS = 2_000;

    private final Target target;
    private final Probe probe;
    private final Witnesses witnesses;
    private final List<Goal> goals = new ArrayList<>();

    Goals(Target target) {
        this.target = target;
        probe = target.probe();
        witnesses = new Witnesses(target);
    }

    List<Goal> all() {
        return goals;
    }

    void addSurface(Sample sample) {
        goals.add(new Goal(sample.point(), 0, 0));
    }

    void addWitnesses(Sample sample) {
        for (int side = -1; side <= 1; side += 2) {
            goals.add(new Goal(witnesses.of(sample, side), -side, Witnesses.REACH));
        }
    }

    /** Only witnesses that are clear of the mesh: faces that are stored with an error cannot honour the others. */
    void addClearWitnesses(Sample sample, double clearance) {
        for (int side = -1; side <= 1; side += 2) {
            addIfClear(witnesses.of(sample, side), clearance);
        }
    }

    /** Points right beside the surface, which keep edges crisp, unless another face is nearer to them. */
    void addBeside(Sample sample, double offset) {
        for (int side = -1; side <= 1; side += 2) {
            addIfClear(sample.point().plus(sample.normal().times(side * offset)), 0.9 * offset);
        }
    }

    /** Points all through a cell, ever fewer away from the surface, and no closer together than the given spacing. */
    void addSpace(Cell cell, double spacing) {
        double depth = probe.distance(cell.centre());
        if (2 * cell.half() > Math.max(spacing, 0.9 * depth)) {
            for (int octant = 0; octant < 8; octant++) {
                addSpace(cell.octant(octant), spacing);
            }
        } else if (depth > 1) {
            add(cell.centre(), depth);
        }
    }

    /** Goals that a model with these strays breaks. */
    void forbid(List<Stray> strays, Survey survey) {
        for (Stray stray : Spread.some(strays, MOST_LESSONS)) {
            // The stray's own sign is a matter of rounding. One pair falls in the thinnest sheet, one past all growth.
            Vec3 normal = survey.normal(stray.point());
            for (double hairs : new double[] {-0.5, 0.5, -30, 30}) {
                add(stray.point().plus(normal.times(hairs * Model.HAIR)), stray.distance());
            }
        }
    }

    /** As many of the samples that a model misses as are worth adding goals for. */
    static List<Sample> some(List<Sample> misses) {
        return Spread.some(Target.thinned(misses, 0.4), MOST_LESSONS);
    }

    private void addIfClear(Vec3 point, double clearance) {
        double depth = probe.distance(point, clearance);
        if (depth > clearance) {
            add(point, depth);
        }
    }

    private void add(Vec3 point, double depth) {
        goals.add(new Goal(point, target.contains(point) ? 1 : -1, depth));
    }
}
