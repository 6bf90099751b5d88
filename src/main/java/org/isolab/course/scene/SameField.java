package org.isolab.course.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.course.Reason;
import org.isolab.course.budget.Budget;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * The first shown field has the target's values, on its surface and off it.
 *
 * @param within the tolerance, as a share of the value, or of a typical value where that is larger
 */
record SameField(double within, List<Probe> probes) implements Criterion {
    static final double USUAL_TOLERANCE = 0.002;

    private static final int GRID = 9;
    private static final double NO_VALUE = -1e90;

    @Override
    public List<Reason> faults(Pair pair) {
        List<Vec3> points = points(pair);
        double[] yours = values(pair.yours(), points, pair.budget());
        double[] wanted = values(pair.target(), points, pair.free());
        if (agree(yours, wanted, value -> value)) {
            return List.of();
        }
        Reason cause = Probe.first(
                        probes, pair, other -> agree(yours, values(other.target(), points, pair.free()), v -> v))
                .orElseGet(() -> cause(yours, wanted));
        return List.of(cause, example(pair, points, yours, wanted));
    }

    /** Round points first, which a student can check by hand, then a grid that avoids every symmetry. */
    private static List<Vec3> points(Pair pair) {
        Box bounds = pair.target().renderer().bounds();
        Box box = bounds.grown(0.1 * bounds.diagonal());
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(box.diagonal()))) / 2;
        List<Vec3> grid = Points.grid(box, GRID);
        Stream<Vec3> round = grid.stream()
                .map(point -> Points.of(axis -> Math.round(point.get(axis) / unit) * unit))
                .distinct()
                .sorted(Comparator.comparingDouble(Vec3::length));
        return Stream.concat(round, grid.stream()).toList();
    }

    private static double[] values(Specimen specimen, List<Vec3> points, Budget budget) {
        return Points.values(specimen.samplers().get(0), points, budget);
    }

    private boolean agree(double[] yours, double[] wanted, DoubleUnaryOperator mend) {
        return differing(yours, wanted, mend, within).findAny().isEmpty();
    }

    private static IntStream differing(double[] yours, double[] wanted, DoubleUnaryOperator mend, double share) {
        double typical = median(Arrays.stream(wanted).map(Math::abs));
        return IntStream.range(0, yours.length).filter(i -> {
            double allowed = share * Math.max(typical, Math.abs(wanted[i]));
            return !(Math.abs(mend.applyAsDouble(yours[i]) - wanted[i]) <= allowed);
        });
    }

    private Reason cause(double[] yours, double[] wanted) {
        double factor = median(IntStream.range(0, yours.length).mapToDouble(i -> yours[i] / wanted[i]));
        double added = median(IntStream.range(0, yours.length).mapToDouble(i -> yours[i] - wanted[i]));
        if (IntStream.range(0, yours.length).anyMatch(i -> yours[i] < NO_VALUE && wanted[i] > NO_VALUE)) {
            return Words.note("field.undefined");
        } else if (agree(yours, wanted, value -> -value)) {
            return Words.note("field.negated");
        } else if (agree(yours, wanted, value -> value / factor)) {
            return Words.note("field.multiple", Words.digits(factor, 3));
        } else if (agree(yours, wanted, value -> value - added)) {
            return Words.note(added > 0 ? "field.higher" : "field.lower", Words.digits(Math.abs(added), 3));
        }
        boolean sameSigns = IntStream.range(0, yours.length).allMatch(i -> yours[i] * wanted[i] > -1e-12);
        return Words.note(sameSigns ? "field.values" : "field.signs");
    }

    /** The simplest point at which the difference is plain, or else any at which there is one. */
    private Reason example(Pair pair, List<Vec3> points, double[] yours, double[] wanted) {
        int index = IntStream.concat(
                        differing(yours, wanted, value -> value, Math.max(within, 0.05)),
                        differing(yours, wanted, value -> value, within))
                .findFirst()
                .orElseThrow();
        double size = pair.target().renderer().bounds().diagonal();
        return Words.note(
                "field.example", Words.point(points.get(index), size), told(yours[index]), told(wanted[index]));
    }

    private static Object told(double value) {
        return value < NO_VALUE
                ? Words.get("field.none")
                : (Object) Words.digits(Math.abs(value) < 1e-12 ? 0 : value, 3);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
