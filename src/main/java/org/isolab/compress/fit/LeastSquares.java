package org.isolab.compress.fit;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Gathers linear equations into normal equations, and solves them. */
final class LeastSquares {
    private final int size;
    private final double[] products;
    private final double[] sides;

    LeastSquares(int unknowns) {
        size = unknowns;
        products = new double[size * size];
        sides = new double[size];
    }

    void add(double[] row, double value, double weight) {
        for (int i = 0; i < size; i++) {
            double factor = weight * row[i];
            if (factor != 0) {
                sides[i] += factor * value;
                for (int j = 0; j < size; j++) {
                    products[i * size + j] += factor * row[j];
                }
            }
        }
    }

    /** Asks, with some weight, that one unknown be 0. */
    void restrain(int unknown, double weight) {
        products[unknown * size + unknown] += weight;
    }

    /** Damping above 0 shortens the solution as Levenberg and Marquardt do. */
    double[] solve(double damping) {
        var matrix = new DMatrixRMaj(size, size, true, products);
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, damping * (matrix.get(i, i) + 1e-3) + 1e-9);
        }
        var solution = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(matrix, new DMatrixRMaj(sides), solution);
        return solution.getData();
    }
}
