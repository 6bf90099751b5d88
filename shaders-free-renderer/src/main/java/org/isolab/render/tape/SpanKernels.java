package org.isolab.render.tape;

import static org.isolab.render.tape.AffineKernels.positive;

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
        for (int i = 0; i < n; i++) {
            double c = scale * a.c[i] + shift + bias;
            double d = scale * a.d[i];
            double e = size * a.e[i];
            double steep = Math.abs(d);
            double perRise = 1 / (steep + d + TINY);
            out.c[i] = positive(d - c - e) * perRise;
            out.d[i] = positive(-d - c - e) / (steep - d + TINY);
            out.e[i] = positive(steep - c + e) * perRise;
        }
    }

    static void all(Affine a, Affine b, Affine out, int n) {
        for (int i = 0; i < n; i++) {
            double lead = Math.max(a.c[i], b.c[i]);
            double trail = Math.max(a.d[i], b.d[i]);
            // Where the two proofs overlap, each covers the whole stretch; a later union must see that.
            double overlap = positive(lead + trail - 1) * 1e12;
            out.c[i] = lead + overlap;
            out.d[i] = trail + overlap;
            out.e[i] = Math.max(a.e[i], b.e[i]);
        }
    }

    static void any(Affine a, Affine b, Affine out, int n) {
        for (int i = 0; i < n; i++) {
            out.c[i] = Math.min(a.c[i], b.c[i]);
            out.d[i] = Math.min(a.d[i], b.d[i]);
            out.e[i] = Math.min(a.e[i], b.e[i]);
        }
    }
}
