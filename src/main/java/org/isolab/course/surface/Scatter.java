package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.jspecify.annotations.Nullable;

/** The sum of rows' outer products: the heart of each least-squares fit here. */
final class Scatter {
    private final int size;
    private final DMatrixRMaj sums;

    Scatter(int size) {
        this.size = size;
        this.sums = new DMatrixRMaj(size, size);
    }

    /** A unit direction, and the sum of the rows' squares along it. */
    static final class Axis {
        final double weight;
        final double[] direction;

        private Axis(double weight, double[] direction) {
            this.weight = weight;
            this.direction = direction;
        }
    }

    void add(double... row) {
        double[] data = sums.data;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                data[i * size + j] += row[i] * row[j];
            }
        }
    }

    /** The principal axes, the lightest first; none if the rows were not finite. */
    List<Axis> axes() {
        var eigen = DecompositionFactory_DDRM.eig(size, true, true);
        List<Axis> axes = new ArrayList<>();
        if (Double.isFinite(trace()) && eigen.decompose(sums.copy())) {
            for (int i = 0; i < size; i++) {
                axes.add(new Axis(eigen.getEigenvalue(i).real, eigen.getEigenVector(i).data));
            }
            axes.sort(Comparator.comparingDouble(axis -> axis.weight));
        }
        return axes;
    }

    /** The weights that best give each row's last entry from the others; damping keeps unneeded ones at 0. */
    double @Nullable [] regression(double damping) {
        int unknowns = size - 1;
        var left = new DMatrixRMaj(unknowns, unknowns);
        var right = new DMatrixRMaj(unknowns, 1);
        double ridge = damping * (trace() - sums.get(unknowns, unknowns)) / unknowns;
        for (int i = 0; i < unknowns; i++) {
            for (int j = 0; j < unknowns; j++) {
                left.set(i, j, sums.get(i, j) + (i == j ? ridge : 0));
            }
            right.set(i, 0, sums.get(i, unknowns));
        }
        var solver = LinearSolverFactory_DDRM.chol(unknowns);
        if (!Double.isFinite(trace()) || !solver.setA(left)) {
            return null;
        }
        var weights = new DMatrixRMaj(unknowns, 1);
        solver.solve(right, weights);
        return weights.data;
    }

    private double trace() {
        double trace = 0;
        for (int i = 0; i < size; i++) {
            trace += sums.get(i, i);
        }
        return trace;
    }
}
