package org.isolab.render.tape;

/**
 * Sums and products of reduced affine forms (Fryazinov, Pasko and Comninos 2010).
 *
 * <p>Here and in the other kernels, each loop is a method of its own with one output and no branch. HotSpot 17 does not
 * vectorize a longer body: as one loop an operation, these ran five times slower.
 */
final class AffineArithmetic {
    private AffineArithmetic() {}

    static void copy(Affine a, Operand p, Affine out, int n) {
        ValueKernels.copy(a.c, p.scale(), p.shift(), 0, out.c, n);
        ValueKernels.copy(a.d, p.scale(), 0, 0, out.d, n);
        ValueKernels.copy(a.e, Math.abs(p.scale()), 0, 0, out.e, n);
    }

    static void add(Affine a, Operand p, Affine b, Operand q, Affine out, int n) {
        ValueKernels.add(a.c, p.scale(), b.c, q.scale(), p.shift() + q.shift(), out.c, n);
        ValueKernels.add(a.d, p.scale(), b.d, q.scale(), 0, out.d, n);
        ValueKernels.add(a.e, Math.abs(p.scale()), b.e, Math.abs(q.scale()), 0, out.e, n);
    }

    /** {@code a + k*b²}. */
    static void addSquare(Affine a, Operand p, double k, Affine b, Operand q, Affine out, int n) {
        double weight = k * q.scale() * q.scale();
        double shift = p.shift() + (q.isConstant() ? k * q.shift() * q.shift() : 0);
        double shiftB = q.isConstant() ? 0 : q.shift() / q.scale();
        squareCentre(a.c, p.scale(), shift, weight, b.c, shiftB, b.d, b.e, out.c, n);
        squareSlope(a.d, p.scale(), 2 * weight, b.c, shiftB, b.d, out.d, n);
        squareError(a.e, Math.abs(p.scale()), 2 * Math.abs(weight), b.c, shiftB, b.d, b.e, out.e, n);
    }

    /** {@code a + b*f}. */
    static void addProduct(Affine a, Operand p, Affine b, Operand q, Affine f, Operand r, Affine out, int n) {
        if (q.isConstant() || r.isConstant()) {
            Operand factor = new Operand(0, q.isConstant() ? q.shift() : r.shift(), 0);
            add(a, p, q.isConstant() ? f : b, factor.reading(q.isConstant() ? r : q), out, n);
            return;
        }
        double weight = q.scale() * r.scale();
        double shiftB = q.shift() / q.scale();
        double shiftF = r.shift() / r.scale();
        products(b.c, shiftB, f.c, shiftF, b.d, f.d, 0, 0.5, out.c, n);
        ValueKernels.add(a.c, p.scale(), out.c, weight, p.shift(), out.c, n);
        products(b.c, shiftB, f.d, 0, b.d, f.c, shiftF, 1, out.d, n);
        ValueKernels.add(a.d, p.scale(), out.d, weight, 0, out.d, n);
        firstProductError(b.c, shiftB, b.d, b.e, f.d, f.e, out.e, n);
        lastProductError(a.e, Math.abs(p.scale()), Math.abs(weight), f.c, shiftF, f.d, b.e, out.e, n);
    }

    private static void squareCentre(
            double[] a,
            double scale,
            double shift,
            double weight,
            double[] c,
            double by,
            double[] d,
            double[] e,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double centre = c[i] + by;
            double radius = Math.abs(d[i]) + e[i];
            out[i] = scale * a[i] + shift + weight * (centre * centre + 0.5 * radius * radius);
        }
    }

    private static void squareSlope(
            double[] a, double scale, double weight, double[] c, double by, double[] d, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scale * a[i] + weight * (c[i] + by) * d[i];
        }
    }

    private static void squareError(
            double[] a,
            double scale,
            double weight,
            double[] c,
            double by,
            double[] d,
            double[] e,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double error = e[i];
            double radius = Math.abs(d[i]) + error;
            out[i] = scale * a[i] + weight * (Math.abs(c[i] + by) * error + 0.25 * radius * radius);
        }
    }

    private static void products(
            double[] a,
            double byA,
            double[] b,
            double byB,
            double[] c,
            double[] d,
            double byD,
            double share,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (a[i] + byA) * (b[i] + byB) + share * c[i] * (d[i] + byD);
        }
    }

    private static void firstProductError(
            double[] c, double by, double[] d, double[] e, double[] otherD, double[] otherE, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double slope = Math.abs(d[i]);
            out[i] = (Math.abs(c[i] + by) + slope + e[i]) * otherE[i] + 0.5 * slope * Math.abs(otherD[i]);
        }
    }

    private static void lastProductError(
            double[] a,
            double scale,
            double weight,
            double[] c,
            double by,
            double[] d,
            double[] otherE,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scale * a[i] + weight * (out[i] + (Math.abs(c[i] + by) + Math.abs(d[i])) * otherE[i]);
        }
    }
}
