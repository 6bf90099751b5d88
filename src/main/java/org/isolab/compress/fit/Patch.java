package org.isolab.compress.fit;

import java.util.List;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;

/** Samples of a smooth piece of surface, and the quadric fitted to them. Near them its values are about distances. */
record Patch(Quadric quadric, boolean flat, List<Sample> samples) {
    /** How far a sample may lie from its patch. */
    static final double SLACK = 0.2;

    private static final double FLAT = 0.04;
    private static final double AGREEING = Math.cos(Math.toRadians(24));
    private static final double NORMAL_WEIGHT = 0.03;
    private static final int FIT_SAMPLES = 250;

    /** A plane if that fits the points and their normals, else the best quadric. */
    static Patch of(List<Sample> samples) {
        List<Sample> few = Spread.some(samples, FIT_SAMPLES);
        Spread spread = Spread.of(few.stream().map(Sample::point).toList());
        Vec3 normal = few.stream().map(Sample::normal).reduce(Vec3.ORIGIN, Vec3::plus);
        if (normal.length() > 0.998 * few.size()) {
            Vec3 n = normal.unit();
            var plane = new Quadric(0, 0, 0, 0, 0, 0, -n.x(), -n.y(), -n.z(), n.dot(spread.centre()));
            if (few.stream().allMatch(sample -> Math.abs(plane.at(sample.point())) < FLAT)) {
                return new Patch(plane, true, samples);
            }
        }
        var equations = new LeastSquares(Quadric.COEFFICIENTS);
        double reach = spread.reach();
        double weight = NORMAL_WEIGHT / (reach * reach);
        for (Sample sample : few) {
            Vec3 p = spread.local(sample.point());
            Vec3 slope = sample.normal().times(-reach);
            equations.add(Quadric.monomials(p), 0, 1);
            equations.add(new double[] {2 * p.x(), 0, 0, p.y(), p.z(), 0, 1, 0, 0, 0}, slope.x(), weight);
            equations.add(new double[] {0, 2 * p.y(), 0, p.x(), 0, p.z(), 0, 1, 0, 0}, slope.y(), weight);
            equations.add(new double[] {0, 0, 2 * p.z(), 0, p.x(), p.y(), 0, 0, 1, 0}, slope.z(), weight);
        }
        for (int bend = 0; bend < 6; bend++) {
            equations.restrain(bend, 1e-4 * weight * few.size());
        }
        return new Patch(Quadric.of(equations.solve(0)).outOfCell(spread.centre(), reach), false, samples);
    }

    /** Whether a point lies on a quadric, to within a length in the quadric's own coordinates, and faces its way. */
    static boolean lies(Quadric quadric, Vec3 point, Vec3 normal, double within) {
        Vec3 gradient = quadric.gradient(point);
        double length = gradient.length();
        return Math.abs(quadric.at(point)) <= within * length && -gradient.dot(normal) >= AGREEING * length;
    }

    static double distance(Quadric quadric, Vec3 point) {
        return Math.abs(quadric.at(point)) / quadric.gradient(point).length();
    }

    boolean holds(Sample sample) {
        return lies(quadric, sample.point(), sample.normal(), SLACK);
    }

    /** A few strays are forgiven: slivers have wild normals. */
    boolean isWhole() {
        return samples.stream().filter(sample -> !holds(sample)).count() <= samples.size() / 100;
    }

    double error() {
        return samples.stream()
                .filter(this::holds)
                .mapToDouble(sample -> distance(quadric, sample.point()))
                .max()
                .orElse(0);
    }

    List<Vec3> points() {
        return samples.stream().map(Sample::point).toList();
    }

    /** Planes are stored to be true across the whole model, so that faces in one plane share a function. */
    Shape shape(double modelReach) {
        Spread spread = Spread.of(points());
        Vec3 centre = spread.centre();
        return flat
                ? Shape.plane(centre, quadric.gradient(centre), modelReach)
                : Shape.general(quadric, centre, spread.reach());
    }
}
