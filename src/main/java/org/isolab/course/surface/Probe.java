package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** Evaluates a field at lists of points, and charges for it. */
public final class Probe {
    private static final int GRADIENT_COST = 4;

    private final Sampler sampler;
    private final Budget budget;

    public Probe(Field field, Budget budget) {
        this.sampler = Sampler.of(field);
        this.budget = budget;
    }

    /** A field's value and gradient at a point. */
    record Slope(double value, Vec3 gradient) {}

    int size() {
        return sampler.size();
    }

    /** Where the field has no value, the result is hugely negative. */
    public double[] values(List<Vec3> points) {
        int count = points.size();
        budget.spend((long) count * sampler.size());
        double[] values = new double[count];
        sampler.values(column(points, 0), column(points, 1), column(points, 2), values, count);
        return values;
    }

    /** Those of the points that lie inside the solid, or those outside. */
    List<Vec3> where(List<Vec3> points, boolean inside) {
        double[] values = values(points);
        return IntStream.range(0, values.length)
                .filter(i -> (values[i] >= 0) == inside)
                .mapToObj(points::get)
                .toList();
    }

    List<Slope> slopes(List<Vec3> points) {
        int count = points.size();
        budget.spend((long) count * sampler.size() * GRADIENT_COST);
        double[][] out = new double[4][count];
        sampler.gradients(
                column(points, 0), column(points, 1), column(points, 2), out[0], out[1], out[2], out[3], count);
        List<Slope> slopes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            slopes.add(new Slope(out[0][i], new Vec3(out[1][i], out[2][i], out[3][i])));
        }
        return slopes;
    }

    private static double[] column(List<Vec3> points, int axis) {
        double[] column = new double[points.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = points.get(i).get(axis);
        }
        return column;
    }
}
