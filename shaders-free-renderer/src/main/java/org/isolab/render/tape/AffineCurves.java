package org.isolab.render.tape;

import static org.isolab.render.tape.LaneMath.positive;

/** Roots, sines and steps of affine forms. The spare form is scratch space. */
final class AffineCurves {
    /** The largest radius, as a share of the centre, for which {@link #reciprocal} holds. */
    static final double CLEAR_OF_POLE = 0.6;

    private AffineCurves() {}

    /** Between the chord and the tangent parallel to it. */
    static void reciprocal(Affine a, Affine out, int n) {
        double[] slope = out.d;
        double[] bulge = out.c;
        reciprocalSlope(a.c, a.d, a.e, slope, n);
        reciprocalBulge(a.c, a.d, a.e, slope, bulge, n);
        reciprocalError(a.e, slope, bulge, out.e, n);
        subtractProduct(slope, a.c, out.c, n);
        ValueKernels.scaledProduct(slope, a.d, 1, out.d, n);
    }

    /** Between the chord and the tangent parallel to it. Holds where the operand is not negative. */
    static void sqrt(Affine a, Operand p, Affine spare, Affine out, int n) {
        double[] first = spare.c;
        double[] last = spare.e;
        double[] slope = spare.d;
        double size = Math.abs(p.scale());
        rootOfEnd(a.c, p.scale(), p.shift(), a.d, a.e, -size, first, n);
        rootOfEnd(a.c, p.scale(), p.shift(), a.d, a.e, size, last, n);
        chordSlope(first, last, slope, n);
        rootCentre(a.c, p.scale(), p.shift(), first, last, slope, out.c, n);
        ValueKernels.scaledProduct(slope, a.d, p.scale(), out.d, n);
        rootError(a.e, size, first, last, slope, out.e, n);
    }

    /** {@code sin(c + δ) = sin c·cos δ + cos c·sin δ}, with the best constant for one and the best line for the other. */
    static void sin(Affine a, Operand p, Affine spare, Affine out, int n) {
        double[] radius = spare.c;
        double[] trust = spare.d;
        double[] cosine = spare.e;
        double size = Math.abs(p.scale());
        ValueKernels.sin(a.c, p.scale(), p.shift(), out.c, n);
        ValueKernels.sin(a.c, p.scale(), p.shift() + Math.PI / 2, cosine, n);
        radiusOf(a.d, a.e, size, radius, n);
        trustOf(radius, trust, n);
        cosineError(cosine, radius, a.e, size, out.e, n);
        sineError(out.c, radius, out.e, n);
        distrust(trust, out.e, n);
        damped(out.c, radius, 0.25, trust, out.c, n);
        damped(cosine, radius, 0.125, trust, cosine, n);
        ValueKernels.scaledProduct(cosine, a.d, p.scale(), out.d, n);
    }

    /**
     * Follows the step on which a stretch starts, and cuts {@code valid} back to the share of the stretch that stays on
     * it. A ray then crosses a cell of a repeat in one evaluation, instead of halving its way down to each jump.
     */
    static void floor(Affine a, Operand p, Affine out, double[] valid, int n) {
        for (int i = 0; i < n; i++) {
            double c = p.scale() * a.c[i] + p.shift();
            double d = p.scale() * a.d[i];
            double e = Math.abs(p.scale()) * a.e[i];
            double step = Math.floor(c - d - e);
            double room = d > 0 ? step + 1 - (c - d + e) : c - d - e - step;
            if (c - d + e < step + 1 && room > 4 * e) {
                valid[i] = Math.min(valid[i], room / (2 * Math.abs(d)));
                out.set(i, step, 0, 0);
            } else {
                double low = Math.floor(c - Math.abs(d) - e);
                double high = Math.floor(c + Math.abs(d) + e);
                out.set(i, 0.5 * (low + high), 0, 0.5 * (high - low));
            }
        }
    }

    private static void reciprocalSlope(double[] c, double[] d, double[] e, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double radius = Math.abs(d[i]) + e[i];
            out[i] = 1 / (radius * radius - c[i] * c[i]);
        }
    }

    private static void reciprocalBulge(double[] c, double[] d, double[] e, double[] slope, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double radius = Math.abs(d[i]) + e[i];
            out[i] = 0.56 * radius * radius * slope[i] / c[i];
        }
    }

    private static void reciprocalError(double[] e, double[] slope, double[] bulge, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(bulge[i]) - slope[i] * e[i];
        }
    }

    private static void subtractProduct(double[] a, double[] b, double[] from, int n) {
        for (int i = 0; i < n; i++) {
            from[i] -= a[i] * b[i];
        }
    }

    private static void rootOfEnd(
            double[] c, double scale, double shift, double[] d, double[] e, double outwards, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(positive(scale * c[i] + shift + outwards * (Math.abs(d[i]) + e[i])));
        }
    }

    private static void chordSlope(double[] first, double[] last, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = last[i] / ((first[i] + last[i]) * last[i] + Double.MIN_NORMAL);
        }
    }

    private static void rootCentre(
            double[] c,
            double scale,
            double shift,
            double[] first,
            double[] last,
            double[] slope,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double low = first[i];
            double rise = last[i] - low;
            out[i] = low + slope[i] * (scale * c[i] + shift - low * low + 0.125 * rise * rise);
        }
    }

    private static void rootError(
            double[] e, double size, double[] first, double[] last, double[] slope, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double rise = last[i] - first[i];
            out[i] = slope[i] * (size * e[i] + 0.125 * rise * rise);
        }
    }

    private static void radiusOf(double[] d, double[] e, double size, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = size * (Math.abs(d[i]) + e[i]);
        }
    }

    /** Past a radius of about 2 the plain range [-1, 1] is tighter, and any mix of two enclosures is one too. */
    private static void trustOf(double[] radius, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = positive(1 - positive(2 * radius[i] - 3.4));
        }
    }

    private static void cosineError(double[] cosine, double[] radius, double[] e, double size, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double r = radius[i];
            double squared = r * r;
            out[i] = Math.abs(cosine[i]) * ((1 - 0.125 * squared) * size * e[i] + r * squared * (1 / 22.5));
        }
    }

    private static void sineError(double[] sine, double[] radius, double[] error, int n) {
        for (int i = 0; i < n; i++) {
            error[i] += 0.25 * Math.abs(sine[i]) * radius[i] * radius[i];
        }
    }

    private static void distrust(double[] trust, double[] error, int n) {
        for (int i = 0; i < n; i++) {
            error[i] = trust[i] * error[i] + (1 - trust[i]);
        }
    }

    private static void damped(double[] wave, double[] radius, double rate, double[] trust, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double r = radius[i];
            out[i] = trust[i] * wave[i] * (1 - rate * r * r);
        }
    }
}
