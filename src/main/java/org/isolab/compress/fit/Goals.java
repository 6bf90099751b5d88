package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Miss;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Stray;
import org.isolab.compress.gauge.Survey;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Shape;
import org.isolab.mesh.Probe;
import org.isolab.render.scene.Vec3;

/** Points at which a model must be inside or outside, or should be near zero. */
final class Goals {
    /**
     * @param sign 1 inside, -1 outside, 0 on the surface
     * @param depth about how far the point is from the mesh
     */
    record Goal(Vec3 point, int sign, double depth) {}

    private static final int MOST_LESSONS = 2_000;
    /** A witness nearer to the mesh than this is left out if a deeper one is within the next of its sample. */
    private static final double SHALLOW = 0.25;

    private static final double STAND_IN = 1.2;
    private static final double GUARD_DEPTH = 0.7;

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

    /**
     * Witnesses, and the surface midway between them, which thickens a limb that is too thin to be followed. A crack or a
     * flap has witnesses that all but touch the mesh. They are left out where a clear one is near enough to stand in.
     */
    void addSurface(List<Sample> samples, Runnable checkpoint) {
        List<List<Goal>> pairs = new ArrayList<>();
        Map<Cube, List<Goal>> clear = new HashMap<>();
        for (Sample sample : samples) {
            checkpoint.run();
            List<Goal> pair = List.of(witness(sample, -1), witness(sample, 1));
            pairs.add(pair);
            for (Goal goal : pair) {
                if (goal.depth > SHALLOW) {
                    clear.computeIfAbsent(Cube.of(goal.point, 2 * STAND_IN), cube -> new ArrayList<>())
                            .add(goal);
                }
            }
        }
        for (int i = 0; i < pairs.size(); i++) {
            List<Goal> pair = pairs.get(i);
            Vec3 point = samples.get(i).point();
            List<Goal> kept = pair.stream()
                    .filter(goal -> goal.depth > SHALLOW || !hasStandIn(point, goal.sign, clear))
                    .toList();
            goals.addAll(kept);
            if (kept.size() == 2) {
                goals.add(new Goal(pair.get(0).point.plus(pair.get(1).point).times(0.5), 0, 0));
            }
        }
    }

    private static boolean hasStandIn(Vec3 point, int sign, Map<Cube, List<Goal>> clear) {
        return Cube.around(point, 2 * STAND_IN).stream()
                .flatMap(cube -> clear.getOrDefault(cube, List.of()).stream())
                .anyMatch(goal -> goal.sign == sign && goal.point.minus(point).length() < STAND_IN);
    }

    private Goal witness(Sample sample, int side) {
        Vec3 point = witnesses.of(sample, side);
        return new Goal(point, -side, probe.distance(point));
    }

    /** Points within a new perturbation. One that reaches the mesh only with its rim would else raise a speck unseen. */
    void addGuards(Shape ball) {
        addIfClear(ball.centre(), GUARD_DEPTH);
        for (Vec3 axis : Cell.AXES) {
            addIfClear(ball.centre().plus(axis.times(0.4 * ball.radius())), GUARD_DEPTH);
            addIfClear(ball.centre().minus(axis.times(0.4 * ball.radius())), GUARD_DEPTH);
        }
    }

    void addWitnesses(Sample sample) {
        for (int side = -1; side <= 1; side += 2) {
            goals.add(witness(sample, side));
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
    static List<Sample> some(List<Miss> misses) {
        return Spread.some(Target.thinned(misses.stream().map(Miss::sample).toList(), 0.4), MOST_LESSONS);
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
