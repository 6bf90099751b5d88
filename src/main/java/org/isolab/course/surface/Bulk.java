package org.isolab.course.surface;

import java.util.List;
import java.util.Optional;
import org.isolab.render.scene.Vec3;

/**
 * How a bounded solid's volume is spread. Each frame maps a standard space, in which the volume has no mean and unit
 * variance, to the solid's own.
 *
 * @param principal the frame along the axes of inertia
 * @param upright the frame along x, y and z, for a solid so symmetric that the former are arbitrary
 * @param volume in the standard space, and so the same after any move, turn or stretch
 */
record Bulk(Affine principal, Affine upright, double volume) {
    private static final int SAMPLES = 6000;
    private static final int ENOUGH = 60;

    static Optional<Bulk> of(Probe probe, Window window) {
        if (window.enclosed() == Window.Side.NEITHER) {
            return Optional.empty();
        }
        List<Vec3> held = probe.where(Window.spread(window.box(), SAMPLES), window.enclosed() == Window.Side.INSIDE);
        Vec3 size = window.box().size();
        return held.size() < ENOUGH
                ? Optional.empty()
                : of(held, size.x() * size.y() * size.z() * held.size() / SAMPLES);
    }

    private static Optional<Bulk> of(List<Vec3> held, double volume) {
        Vec3 mean = held.stream().reduce(Vec3.ORIGIN, Vec3::plus).times(1.0 / held.size());
        var scatter = new Scatter(3);
        held.stream().map(p -> p.minus(mean)).forEach(p -> scatter.add(p.x(), p.y(), p.z()));
        List<Vec3> axes = scatter.axes().stream()
                .map(axis -> new Vec3(axis.direction[0], axis.direction[1], axis.direction[2])
                        .times(Math.sqrt(axis.weight / held.size())))
                .toList();
        if (axes.isEmpty()) {
            return Optional.empty();
        }
        var principal = new Affine(axes.get(0), axes.get(1), axes.get(2), mean);
        var turn =
                new Affine(axes.get(0).unit(), axes.get(1).unit(), axes.get(2).unit(), Vec3.ORIGIN);
        return Optional.of(
                new Bulk(principal, principal.after(turn.inverse()), volume / Math.abs(principal.determinant())));
    }
}
