package org.isolab.grading.likeness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.isolab.language.Program;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;

/**
 * Which of a fixed cloud of points a scene's solids hold, once their place and size are taken out: first as they stand,
 * then turned to their principal axes, which takes a turn out too where those axes are distinct.
 */
final class Silhouette {
    private static final int WEIGHED_POINTS = 16_384;
    private static final int POINTS = 4096;
    private static final int FEWEST_INSIDE = 48;
    private static final int HEAVIEST = 20_000;
    /** The cloud's half-width along an axis, in standard deviations of the mass. */
    private static final double REACH = 2.4;

    /** Steps of the additive sequence that fills a cube most evenly: the powers of the root of x⁴ + x³ = 1. */
    private static final Vec3 STEP = new Vec3(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);

    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    private final long[] standing;
    private final long[] turned;

    private Silhouette(long[] standing, long[] turned) {
        this.standing = standing;
        this.turned = turned;
    }

    /** Empty for solids that are too thin to weigh, or too heavy. */
    static Optional<Silhouette> of(Program program) {
        List<Sampler> samplers = program.samplers();
        if (samplers.stream().mapToLong(Sampler::size).sum() > HEAVIEST) {
            return Optional.empty();
        }
        var solids = new Solids(program.renderer(), samplers);
        Box box = solids.renderer.bounds();
        Vec3 half = box.size().times(0.5);
        List<Vec3> grid = cloud(
                WEIGHED_POINTS,
                box.centre(),
                AXES.stream().map(axis -> axis.times(axis.dot(half))).toList());
        long[] held = solids.hold(grid);
        List<Vec3> mass = IntStream.range(0, grid.size())
                .filter(i -> (held[i / 64] >>> i & 1) != 0)
                .mapToObj(grid::get)
                .toList();
        if (mass.size() < FEWEST_INSIDE) {
            return Optional.empty();
        }
        Vec3 centre = mass.stream().reduce(Vec3::plus).orElseThrow().times(1.0 / mass.size());
        List<Vec3> about = mass.stream().map(point -> point.minus(centre)).toList();
        return Optional.of(new Silhouette(
                solids.hold(cloud(POINTS, centre, spanning(AXES, about))),
                solids.hold(cloud(POINTS, centre, spanning(principalAxes(about), about)))));
    }

    /** From 0 to 1: the share of the volume that the two have in common. */
    double likeness(Silhouette other) {
        return Math.max(common(standing, other.standing), common(turned, other.turned));
    }

    private static double common(long[] first, long[] second) {
        int both = 0;
        int either = 0;
        for (int i = 0; i < first.length; i++) {
            both += Long.bitCount(first[i] & second[i]);
            either += Long.bitCount(first[i] | second[i]);
        }
        return either < FEWEST_INSIDE ? 0 : (double) both / either;
    }

    private static List<Vec3> spanning(List<Vec3> axes, List<Vec3> mass) {
        return axes.stream()
                .map(axis -> axis.times(REACH * Math.sqrt(moment(mass, axis, 2))))
                .toList();
    }

    /** From the shortest; each points to the side of the longer tail. */
    private static List<Vec3> principalAxes(List<Vec3> mass) {
        var spread = new SimpleMatrix(3, 3);
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                double sum = 0;
                for (Vec3 point : mass) {
                    sum += point.dot(AXES.get(row)) * point.dot(AXES.get(column));
                }
                spread.set(row, column, sum);
            }
        }
        SimpleEVD<SimpleMatrix> eigen = spread.eig();
        return IntStream.range(0, 3)
                .mapToObj(eigen::getEigenVector)
                .map(vector -> new Vec3(vector.get(0), vector.get(1), vector.get(2)))
                .map(axis -> moment(mass, axis, 3) < 0 ? axis.times(-1) : axis)
                .sorted(Comparator.comparingDouble(axis -> moment(mass, axis, 2)))
                .toList();
    }

    private static double moment(List<Vec3> mass, Vec3 axis, int order) {
        double sum = 0;
        for (Vec3 point : mass) {
            double along = point.dot(axis);
            sum += along * along * (order == 3 ? along : 1);
        }
        return sum / mass.size();
    }

    private static List<Vec3> cloud(int count, Vec3 centre, List<Vec3> halves) {
        List<Vec3> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Vec3 point = centre;
            for (int axis = 0; axis < 3; axis++) {
                double share = 0.5 + i * STEP.dot(AXES.get(axis));
                point = point.plus(halves.get(axis).times(2 * (share - Math.floor(share)) - 1));
            }
            points.add(point);
        }
        return points;
    }

    private record Solids(Renderer renderer, List<Sampler> samplers) {
        /** A bit for each point. */
        long[] hold(List<Vec3> points) {
            long[] bits = new long[points.size() / 64];
            int[] index = new int[points.size()];
            double[][] rows = new double[4][points.size()];
            for (int solid = 0; solid < samplers.size(); solid++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                Box cut = renderer.cut(solid);
                int count = 0;
                for (int i = 0; i < points.size(); i++) {
                    Vec3 point = points.get(i);
                    if (cut.contains(point)) {
                        rows[0][count] = point.x();
                        rows[1][count] = point.y();
                        rows[2][count] = point.z();
                        index[count++] = i;
                    }
                }
                samplers.get(solid).values(rows[0], rows[1], rows[2], rows[3], count);
                for (int i = 0; i < count; i++) {
                    bits[index[i] / 64] |= rows[3][i] >= 0 ? 1L << index[i] : 0;
                }
            }
            return bits;
        }
    }
}
