package org.isolab.render.tape;

import org.jspecify.annotations.Nullable;

/** Finds a field's unit gradients at a few sets of points in one go, since a long batch costs less than short ones. */
final class NormalSampler {
    private static final int MOST_SETS = 4;

    /** The sets stand one after another: first their points, then their normals. */
    final double[][] vectors = new double[3][MOST_SETS * Tape.LANES];

    private final AdjointEvaluator backwards = new AdjointEvaluator();
    private @Nullable GradientEvaluator forwards;
    private final Affine scratch = new Affine(new Lanes(3));

    /** Sets one coordinate of a set of n points to {@code a + share*b + shift}. */
    void place(int set, int axis, double[] a, double share, double[] b, double shift, int n) {
        ValueKernels.add(a, 1, b, share, shift, scratch.c, n);
        System.arraycopy(scratch.c, 0, vectors[axis], set * n, n);
    }

    /** Replaces the first points by the normals there: 0 where the gradient vanishes or has no direction. */
    void run(Tape tape, int count) {
        for (int first = 0; first < count; first += Tape.LANES) {
            int n = Math.min(Tape.LANES, count - first);
            if (tape.size() <= AdjointEvaluator.LONGEST_TAPE) {
                load(first, backwards.x, backwards.y, backwards.z, n);
                backwards.run(tape, n);
                store(backwards.slope(0), backwards.slope(1), backwards.slope(2), first, n);
            } else {
                forwards = forwards == null ? new GradientEvaluator() : forwards;
                load(first, forwards.x, forwards.y, forwards.z, n);
                Dual result = forwards.run(tape, n);
                store(result.x, result.y, result.z, first, n);
            }
        }
    }

    private void load(int first, double[] x, double[] y, double[] z, int n) {
        System.arraycopy(vectors[0], first, x, 0, n);
        System.arraycopy(vectors[1], first, y, 0, n);
        System.arraycopy(vectors[2], first, z, 0, n);
    }

    private void store(double[] x, double[] y, double[] z, int first, int n) {
        double[] inverses = scratch.d;
        GradientEvaluator.inverseLengths(x, y, z, inverses, n);
        for (int axis = 0; axis < 3; axis++) {
            ValueKernels.scaledProduct(inverses, axis == 0 ? x : axis == 1 ? y : z, 1, scratch.c, n);
            System.arraycopy(scratch.c, 0, vectors[axis], first, n);
        }
        for (int i = 0; i < n; i++) {
            if (!(inverses[i] > 0)) {
                for (double[] component : vectors) {
                    component[first + i] = 0;
                }
            }
        }
    }
}
