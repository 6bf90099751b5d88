package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** Lists of points, and fields at them. */
final class Points {
    /** Work is counted, and a cancellation noticed, after this many points. */
    private static final int BATCH = 512;

    /** Towards the faces, then the corners and the edges of a cube. */
    static final List<Vec3> DIRECTIONS = directions();

    private Points() {}

    static double[] values(Sampler shared, List<Vec3> points, Budget budget) {
        Sampler sampler = shared.copy();
        double[] values = new double[points.size()];
        double[][] batch = new double[4][BATCH];
        for (int first = 0; first < values.length; first += BATCH) {
            int count = Math.min(BATCH, values.length - first);
            budget.spend((long) count * sampler.size());
            for (int i = 0; i < count; i++) {
                Vec3 point = points.get(first + i);
                batch[0][i] = point.x();
                batch[1][i] = point.y();
                batch[2][i] = point.z();
            }
            sampler.values(batch[0], batch[1], batch[2], batch[3], count);
            System.arraycopy(batch[3], 0, values, first, count);
        }
        return values;
    }

    /** n³ points, x fastest. They are off the cells' centres, so that none falls on a plane of symmetry. */
    static List<Vec3> grid(Box box, int n) {
        Vec3 cell = box.size().times(1.0 / n);
        List<Vec3> points = new ArrayList<>(n * n * n);
        for (int i = 0; i < n * n * n; i++) {
            int row = i / n % n;
            int layer = i / n / n;
            var steps = new Vec3(i % n + 0.414, row + 0.618, layer + 0.732);
            points.add(box.low().plus(scaled(steps, cell)));
        }
        return points;
    }

    /** At most so many of a list, evenly through it but in step with no row of a grid. */
    static <T> List<T> thinned(List<T> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        double stride = (double) all.size() / most;
        return IntStream.range(0, most)
                .mapToObj(i -> all.get((int) ((i + i * 0.618034 % 1) * stride)))
                .toList();
    }

    static List<Vec3> mapped(List<Vec3> points, UnaryOperator<Vec3> map) {
        return points.stream().map(map).toList();
    }

    static Vec3 scaled(Vec3 point, Vec3 factors) {
        return new Vec3(point.x() * factors.x(), point.y() * factors.y(), point.z() * factors.z());
    }

    static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ORIGIN, Vec3::plus).times(1.0 / points.size());
    }

    static Vec3 of(IntToDoubleFunction coordinate) {
        return new Vec3(coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
    }

    static Vec3 with(Vec3 point, int axis, double coordinate) {
        return of(each -> each == axis ? coordinate : point.get(each));
    }

    /** The axis along which a vector is longest. */
    static int mainAxis(Vec3 vector) {
        int axis = Math.abs(vector.y()) > Math.abs(vector.x()) ? 1 : 0;
        return Math.abs(vector.z()) > Math.abs(vector.get(axis)) ? 2 : axis;
    }

    private static List<Vec3> directions() {
        List<Vec3> all = new ArrayList<>();
        for (int nonzero : new int[] {1, 3, 2}) {
            for (int i = 0; i < 27; i++) {
                int row = i / 3 % 3;
                int layer = i / 9;
                var direction = new Vec3(i % 3 - 1, row - 1, layer - 1);
                if (direction.dot(direction) == nonzero) {
                    all.add(direction.unit());
                }
            }
        }
        return List.copyOf(all);
    }
}
