package org.isolab.render.tape;

import static org.isolab.render.tape.LaneMath.positive;

/**
 * Logic on stretches of rays. A truth reuses an affine buffer for three shares of the stretch: it is proven false on
 * the first c and on the last d of it, and proven true from e to its end. Joining these loses nothing at a crease,
 * where an affine min or max would.
 */
final class SpanKernels {
    private static final double TINY = 1e-300;

    private SpanKernels() {}

    static void test(Affine a, double scale, double shift, double bias, Affine out, int n) {
        double size = Math.abs(scale);
        falseAtEnd(a.c, scale, shift, bias, a.d, scale, a.e, size, out.c, n);
        falseAtEnd(a.c, scale, shift, bias, a.d, -scale, a.e, size, out.d, n);
        trueFrom(a.c, scale, shift, bias, a.d, a.e, size, out.e, n);
    }

    static void all(Affine a, Affine b, Affine out, int n) {
        ValueKernels.max(a.c, b.c, out.c, n);
        ValueKernels.max(a.d, b.d, out.d, n);
        ValueKernels.max(a.e, b.e, out.e, n);
    }

    static void any(Affine a, Affine b, Affine out, int n) {
        ValueKernels.min(a.c, b.c, out.c, n);
        ValueKernels.min(a.d, b.d, out.d, n);
        ValueKernels.min(a.e, b.e, out.e, n);
    }

    /** Where the proofs from the two ends overlap, makes each cover the whole stretch. Only {@link #all} needs it. */
    static void close(Affine truth, int n) {
        extend(truth.c, truth.d, n);
        extend(truth.d, truth.c, n);
    }

    /** A negative slope scale turns the stretch round, for its far end. */
    private static void falseAtEnd(
            double[] c,
            double scale,
            double shift,
            double bias,
            double[] d,
            double slopeScale,
            double[] e,
            double size,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double slope = slopeScale * d[i];
            out[i] = positive(slope - (scale * c[i] + shift + bias) - size * e[i]) / (Math.abs(slope) + slope + TINY);
        }
    }

    private static void trueFrom(
            double[] c,
            double scale,
            double shift,
            double bias,
            double[] d,
            double[] e,
            double size,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double slope = scale * d[i];
            double steep = Math.abs(slope);
            out[i] = positive(steep - (scale * c[i] + shift + bias) + size * e[i]) / (steep + slope + TINY);
        }
    }

    private static void extend(double[] share, double[] other, int n) {
        for (int i = 0; i < n; i++) {
            share[i] += 1e12 * positive(share[i] + other[i] - 1);
        }
    }
}
