package org.isolab.ui.insight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport;
import org.isolab.render.trace.RayReport.Stretch;
import org.isolab.render.trace.Sampler;

/**
 * Fields along the part of a ray in which the marcher worked.
 *
 * @param curves for each solid that the marcher tried, its values evenly from {@code from} to {@code to}
 */
record Plot(Ray ray, double from, double to, Map<Integer, double[]> curves) {
    static final int POINTS = 240;

    /** Interrupting the thread cancels it. */
    static Plot of(Ray ray, Shown scene) {
        RayReport report = ray.report();
        Box bounds = scene.renderer().bounds();
        double nearest = bounds.centre().minus(report.origin()).dot(report.direction());
        double from = Math.max(0, nearest - bounds.diagonal() / 2);
        double to = Math.min(report.length(), Math.max(from, nearest) + bounds.diagonal() / 2);
        if (!report.stretches().isEmpty()) {
            from = report.stretches().stream().mapToDouble(Stretch::from).min().orElseThrow();
            to = report.stretches().stream().mapToDouble(Stretch::to).max().orElseThrow();
        }
        double margin = Math.max(0.15 * (to - from), 0.06 * bounds.diagonal());
        from = Math.max(0, Math.min(from, to) - margin);
        to += margin;
        double[][] points = new double[3][POINTS];
        for (int i = 0; i < POINTS; i++) {
            Vec3 point = ray.at(from + (to - from) * i / (POINTS - 1));
            for (int axis = 0; axis < 3; axis++) {
                points[axis][i] = point.get(axis);
            }
        }
        Map<Integer, double[]> curves = new HashMap<>();
        for (int solid : IntStream.concat(
                        IntStream.of(Math.max(0, report.solid())),
                        report.stretches().stream().mapToInt(Stretch::solid))
                .distinct()
                .toArray()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            double[] values = new double[POINTS];
            Sampler.of(scene.program().scene().solids().get(solid).field())
                    .values(points[0], points[1], points[2], values, POINTS);
            curves.put(solid, values);
        }
        return new Plot(ray, from, to, curves);
    }

    List<Stretch> stretches() {
        return ray.report().stretches();
    }

    /** The solid whose field is plotted at a step. */
    int solid(int step) {
        return step < stretches().size()
                ? stretches().get(step).solid()
                : Math.max(0, ray.report().solid());
    }

    double[] curve(int step) {
        return Objects.requireNonNull(curves.get(solid(step)));
    }

    /** What the marcher proved at a step, and so what it does next. */
    String account(int step) {
        if (stretches().isEmpty()) {
            return Insight.TEXTS.get("stretch.none");
        }
        Stretch stretch = stretches().get(step);
        double left = Math.min(stretch.to(), stretch.crossedBy()) - stretch.clearTo();
        String key;
        if (stretch.clearTo() >= stretch.to()) {
            key = "stretch.skipped";
        } else if (Double.isInfinite(stretch.crossedBy())) {
            key = stretch.clearTo() > stretch.from() ? "stretch.clipped" : "stretch.open";
        } else {
            boolean isLast = stretches().subList(step + 1, stretches().size()).stream()
                    .noneMatch(later -> later.solid() == stretch.solid());
            key = isLast ? "stretch.hit" : "stretch.crossed";
        }
        double size = Math.max(1e-3 * stretch.to(), Math.min(stretch.to(), 10 * (stretch.to() - stretch.from())));
        return Insight.TEXTS.get(
                key,
                Numbers.rounded(stretch.from(), size, 2),
                Numbers.rounded(stretch.to(), size, 2),
                Numbers.rounded(stretch.clearTo(), size, 2),
                Numbers.rounded(stretch.clearTo() + left, size, 2),
                Numbers.rounded(Math.abs(left), Math.abs(left), 1));
    }
}
