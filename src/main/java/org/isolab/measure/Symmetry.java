package org.isolab.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.isolab.render.scene.Vec3;

/** Finds a scan's plane of symmetry: points are mirrored, matched with the nearest surface, and the plane is fitted to the pairs. */
final class Symmetry {
    private static final int SAMPLES = 400;
    private static final int TRIAL_ROUNDS = 6;
    private static final int FINAL_ROUNDS = 15;

    /** Keeps the plane still where any would do, as on a ball. */
    private static final double DAMPING = 0.5;

    /** The worst matches are the very differences that are to be measured, or the scan's ragged edge. */
    private static final double TRUSTED = 0.8;

    private record Pair(Vec3 point, TriangleTree.Hit twin) {}

    private record Fit(Plane plane, double miss) {}

    private final Scan scan;
    private final double size;
    private final Vec3 centre;
    private final List<Vec3> samples = new ArrayList<>();

    private Symmetry(Scan scan) {
        this.scan = scan;
        Mesh mesh = scan.mesh();
        double step = mesh.area() / SAMPLES;
        double passed = 0;
        Random random = new Random(1);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            passed += mesh.areaVector(triangle).length();
            while (samples.size() < SAMPLES && passed >= (samples.size() + 0.5) * step) {
                Vec3 onEdge = Outlines.between(mesh.corner(triangle, 1), mesh.corner(triangle, 2), random.nextDouble());
                samples.add(Outlines.between(mesh.corner(triangle, 0), onEdge, Math.sqrt(random.nextDouble())));
            }
        }
        size = mesh.bounds().diagonal();
        centre = samples.stream().reduce(Vec3.ORIGIN, Vec3::plus).times(1.0 / SAMPLES);
    }

    static Plane of(Scan scan) {
        Symmetry search = new Symmetry(scan);
        List<Vec3> normals = new ArrayList<>(IntStream.range(0, 3)
                .mapToObj(axis -> Plane.across(axis, 0).normal())
                .toList());
        normals.addAll(search.principalAxes());
        // Of planes that fit alike, as on a ball, the first is taken.
        double alike = 1e-4 * search.size;
        Fit best = normals.stream()
                .map(normal -> search.improved(new Plane(normal, normal.dot(search.centre)), TRIAL_ROUNDS))
                .reduce((earlier, later) -> later.miss() < earlier.miss() - alike ? later : earlier)
                .orElseThrow();
        return search.improved(best.plane(), FINAL_ROUNDS).plane();
    }

    private Fit improved(Plane start, int rounds) {
        Plane plane = start;
        for (int round = 0; round < rounds; round++) {
            List<Pair> pairs = pairs(plane);
            plane = stepped(plane, pairs.subList(0, (int) (TRUSTED * pairs.size())));
        }
        List<Pair> pairs = pairs(plane);
        // A sheet is its own image in the plane that it lies in, which parts no left from right.
        double apart = pairs.stream()
                .mapToDouble(pair -> pair.point().minus(pair.twin().point()).length())
                .average()
                .orElse(0);
        double miss = pairs.stream()
                .mapToDouble(pair -> pair.twin().distance())
                .average()
                .orElse(0);
        return new Fit(plane, apart < 0.1 * size ? Double.POSITIVE_INFINITY : miss);
    }

    /** One step of Gauss and Newton, by a shift and two tilts, that brings each image onto its twin's tangent plane. */
    private Plane stepped(Plane plane, List<Pair> pairs) {
        Frame frame = Frame.around(centre.minus(plane.normal().times(plane.height(centre))), plane.normal());
        SimpleMatrix slopes = new SimpleMatrix(pairs.size(), 3);
        SimpleMatrix gaps = new SimpleMatrix(pairs.size(), 1);
        for (int row = 0; row < pairs.size(); row++) {
            Pair pair = pairs.get(row);
            Vec3 facing = scan.mesh().areaVector(pair.twin().triangle()).unit();
            if (facing.isFinite()) {
                Vec3 at = frame.local(pair.point()).times(1 / size);
                double square = facing.dot(frame.normal());
                slopes.setRow(
                        row,
                        0,
                        -2 * (at.x() * square + at.z() * facing.dot(frame.across())),
                        -2 * (at.y() * square + at.z() * facing.dot(frame.along())),
                        2 * square);
                gaps.set(
                        row,
                        pair.twin().point().minus(plane.reflect(pair.point())).dot(facing) / size);
            }
        }
        SimpleMatrix step = slopes.transpose()
                .mult(slopes)
                .plus(SimpleMatrix.identity(3).scale(DAMPING))
                .solve(slopes.transpose().mult(gaps));
        Vec3 normal = frame.direction(new Vec3(step.get(0), step.get(1), 1)).unit();
        normal = normal.times(Math.signum(normal.get(new Plane(normal, 0).axis())));
        return new Plane(normal, normal.dot(frame.world(new Vec3(0, 0, size * step.get(2)))));
    }

    private List<Pair> pairs(Plane plane) {
        return samples.stream()
                .map(point -> new Pair(point, scan.nearest(plane.reflect(point))))
                .sorted(Comparator.comparingDouble(pair -> pair.twin().distance()))
                .toList();
    }

    /** A plane of symmetry is normal to one of the principal axes. */
    private List<Vec3> principalAxes() {
        SimpleMatrix moments = new SimpleMatrix(3, 3);
        for (Vec3 sample : samples) {
            Vec3 offset = sample.minus(centre).times(1 / size);
            SimpleMatrix column = new SimpleMatrix(new double[] {offset.x(), offset.y(), offset.z()});
            moments = moments.plus(column.mult(column.transpose()));
        }
        SimpleMatrix axes = moments.svd().getU();
        return IntStream.range(0, 3)
                .mapToObj(axis -> new Vec3(axes.get(0, axis), axes.get(1, axis), axes.get(2, axis)))
                .toList();
    }
}
