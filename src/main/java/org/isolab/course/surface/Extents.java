package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isolab.course.budget.Budget;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Renderer;

/** Finds the box round a solid that ends. */
final class Extents {
    private static final int PROOF_COST = 20_000;
    private static final int SEEDS_A_SCALE = 500;
    private static final int SAMPLES = 1500;
    private static final int ENOUGH = 25;
    private static final int ROUNDS = 6;

    private Extents() {}

    /** Empty for a solid that does not end, or cannot be found. */
    static Optional<Box> of(Field solid, double reach, Budget budget) {
        var probe = new Probe(solid, budget);
        List<Vec3> seeds = new ArrayList<>();
        for (int scale = -3; scale <= 1; scale++) {
            seeds.addAll(held(probe, Box.cube(Math.scalb(reach, 2 * scale)), SEEDS_A_SCALE));
        }
        if (!held(probe, Box.cube(4000 * reach), SEEDS_A_SCALE).isEmpty()) {
            return Optional.empty();
        }
        return sampled(probe, seeds).or(() -> proven(solid, probe, budget));
    }

    /** Quick, and sound for a solid with some bulk, also where a formula's terms cancel and defeat ranges. */
    private static Optional<Box> sampled(Probe probe, List<Vec3> seeds) {
        List<Vec3> points = new ArrayList<>(seeds);
        for (int round = 0; round < ROUNDS && points.size() > 2; round++) {
            Box known = hull(points);
            List<Vec3> more = held(probe, known.grown(0.2 * known.diagonal()), SAMPLES);
            if (more.size() < ENOUGH) {
                break;
            }
            points.addAll(more);
            Box wider = hull(points);
            if (wider.diagonal() < 1.03 * known.diagonal()) {
                return Optional.of(wider.grown(0.04 * wider.diagonal()));
            }
        }
        return Optional.empty();
    }

    /** The renderer's search, for a solid that is thin, small or far away. */
    private static Optional<Box> proven(Field solid, Probe probe, Budget budget) {
        budget.spend((long) PROOF_COST * probe.size());
        Renderer renderer = Renderer.of(Scene.of(List.of(new Solid(solid, Material.DEFAULT))));
        boolean ends = renderer.notices().stream()
                .map(Notice::kind)
                .noneMatch(kind ->
                        kind == Notice.Kind.ENDLESS || kind == Notice.Kind.INSIDE_OUT || kind == Notice.Kind.EMPTY);
        return ends ? Optional.of(renderer.bounds()) : Optional.empty();
    }

    private static List<Vec3> held(Probe probe, Box box, int count) {
        return probe.where(Window.spread(box, count), true);
    }

    private static Box hull(List<Vec3> points) {
        return points.stream()
                .map(point -> new Box(point, point))
                .reduce(Box::hull)
                .orElseThrow();
    }
}
