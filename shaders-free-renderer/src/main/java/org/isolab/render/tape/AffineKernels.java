package org.isolab.render.tape;

/**
 * The arithmetic of reduced affine forms (Fryazinov, Pasko and Comninos 2010), one loop an instruction. The loops
 * have no branches, or HotSpot would not vectorize them.
 */
final class AffineKernels {
    private AffineKernels() {}

    static void copy(Affine a, Operand p, Affine out, int n) {
        ValueKernels.copy(a.c, p.scale(), p.shift(), 0, out.c, n);
        ValueKernels.copy(a.d, p.scale(), 0, 0, out.d, n);
        ValueKernels.copy(a.e, Math.abs(p.scale()), 0, 0, out.e, n);
    }

    static void add(Affine a, Operand p, Affine b, Operand q, Affine out, int n) {
        double scaleA = p.scale();
        double scaleB = q.scale();
        double shift = p.shift() + q.shift();
        double sizeA = Math.abs(scaleA);
        double sizeB = Math.abs(scaleB);
        for (int i = 0; i < n; i++) {
            out.c[i] = scaleA * a.c[i] + scaleB * b.c[i] + shift;
            out.d[i] = scaleA * a.d[i] + scaleB * b.d[i];
            out.e[i] = sizeA * a.e[i] + sizeB * b.e[i];
        }
    }

    /** {@code a + k*b²}. */
    static void addSquare(Affine a, Operand p, double k, Affine b, Operand q, Affine out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double sizeA = Math.abs(scaleA);
        double shiftB = q.isConstant() ? 0 : q.shift() / q.scale();
        double weight = k * q.scale() * q.scale();
        double shift = q.isConstant() ? shiftA + k * q.shift() * q.shift() : shiftA;
        double size = Math.abs(weight);
        for (int i = 0; i < n; i++) {
            double c = b.c[i] + shiftB;
            double d = b.d[i];
            double e = b.e[i];
            double radius = Math.abs(d) + e;
            double bend = 0.5 * radius * radius;
            double twice = c + c;
            out.c[i] = scaleA * a.c[i] + shift + weight * (c * c + bend);
            out.d[i] = scaleA * a.d[i] + weight * (twice * d);
            out.e[i] = sizeA * a.e[i] + size * (Math.abs(twice) * e + bend);
        }
    }

    /** {@code a + b*f}. */
    static void addProduct(Affine a, Operand p, Affine b, Operand q, Affine f, Operand r, Affine out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double sizeA = Math.abs(scaleA);
        double scaleB = q.scale();
        double shiftB = q.shift();
        double sizeB = Math.abs(scaleB);
        double scaleF = r.scale();
        double shiftF = r.shift();
        double sizeF = Math.abs(scaleF);
        for (int i = 0; i < n; i++) {
            double bc = scaleB * b.c[i] + shiftB;
            double bd = scaleB * b.d[i];
            double be = sizeB * b.e[i];
            double fc = scaleF * f.c[i] + shiftF;
            double fd = scaleF * f.d[i];
            double fe = sizeF * f.e[i];
            double bend = 0.5 * bd * fd;
            double error = (Math.abs(bc) + Math.abs(bd) + be) * fe + (Math.abs(fc) + Math.abs(fd)) * be;
            out.c[i] = scaleA * a.c[i] + shiftA + bc * fc + bend;
            out.d[i] = scaleA * a.d[i] + bc * fd + fc * bd;
            out.e[i] = sizeA * a.e[i] + error + Math.abs(bend);
        }
    }

    static void abs(Affine a, Operand p, Affine out, int n) {
        double scale = p.scale();
        double shift = p.shift();
        double size = Math.abs(scale);
        for (int i = 0; i < n; i++) {
            double c = scale * a.c[i] + shift;
            double d = scale * a.d[i];
            double e = size * a.e[i];
            double reach = Math.max(Math.abs(c), Math.abs(d) + e) + Double.MIN_NORMAL;
            double slope = c / reach;
            double gap = 0.5 * (reach - slope * c);
            out.c[i] = slope * c + gap;
            out.d[i] = slope * d;
            out.e[i] = Math.abs(slope) * e + gap;
        }
    }

    /** Encloses the root where the operand is not negative. */
    static void sqrt(Affine a, Operand p, Affine out, int n) {
        double scale = p.scale();
        double shift = p.shift();
        double size = Math.abs(scale);
        for (int i = 0; i < n; i++) {
            double c = scale * a.c[i] + shift;
            double d = scale * a.d[i];
            double e = size * a.e[i];
            double radius = Math.abs(d) + e;
            double low = positive(c - radius);
            double first = Math.sqrt(low);
            double last = Math.sqrt(positive(c + radius));
            double slope = last / ((first + last) * last + Double.MIN_NORMAL);
            double gap = 0.125 * (last - first) * (last - first) * slope;
            out.c[i] = first + slope * (c - low) + gap;
            out.d[i] = slope * d;
            out.e[i] = slope * e + gap;
        }
    }

    static void sin(Affine a, Operand p, Affine out, int n) {
        double scale = p.scale();
        double size = Math.abs(scale);
        ValueKernels.sin(a.c, scale, p.shift(), out.c, n);
        ValueKernels.sin(a.c, scale, p.shift() + Math.PI / 2, out.d, n);
        for (int i = 0; i < n; i++) {
            double sine = out.c[i];
            double e = size * a.e[i];
            double d = scale * a.d[i];
            double radius = Math.abs(d) + e;
            // Past a radius of about 2 the plain range [-1, 1] is tighter, and any mix of two enclosures is one too.
            double trust = Math.min(positive(4.4 - 2 * radius), 1);
            double squared = radius * radius;
            double cosine = trust * out.d[i];
            double slope = cosine * (1 - 0.125 * squared);
            double sag = trust * sine * 0.25 * squared;
            double cubic = radius * squared * (1 / 24.0 + squared * (1 / 2000.0));
            out.c[i] = trust * sine - sag;
            out.d[i] = slope * d;
            out.e[i] = Math.abs(slope) * e + Math.abs(sag) + Math.abs(cosine) * cubic + (1 - trust);
        }
    }

    /** The maximum is convex and rises with both operands: below its chord, above the operand ahead in the middle. */
    static void max(Affine a, Operand p, Affine b, Operand q, Affine out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double sizeA = Math.abs(scaleA);
        double scaleB = q.scale();
        double shiftB = q.shift();
        double sizeB = Math.abs(scaleB);
        for (int i = 0; i < n; i++) {
            double ac = scaleA * a.c[i] + shiftA;
            double ad = scaleA * a.d[i];
            double ae = sizeA * a.e[i];
            double bc = scaleB * b.c[i] + shiftB;
            double bd = scaleB * b.d[i];
            double be = sizeB * b.e[i];
            double start = Math.max(ac + ae - ad, bc + be - bd);
            double end = Math.max(ac + ae + ad, bc + be + bd);
            double ahead = (ac - ae) - (bc - be);
            double half = 0.5 * ahead / (Math.abs(ahead) + Double.MIN_NORMAL);
            double d = 0.5 * (end - start);
            double high = 0.5 * (end + start);
            double low = Math.max(ac - ae, bc - be) - Math.abs((0.5 + half) * ad + (0.5 - half) * bd - d);
            out.c[i] = 0.5 * (high + low);
            out.d[i] = d;
            out.e[i] = Affine.HALF_OUTWARDS * Math.abs(high - low);
        }
    }

    /** Convex and rising too, so the same holds with its middle tangent. One form keeps chains of them tight. */
    static void union(Affine a, Operand p, Affine b, Operand q, double alpha, Affine out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double sizeA = Math.abs(scaleA);
        double scaleB = q.scale();
        double shiftB = q.shift();
        double sizeB = Math.abs(scaleB);
        double gain = 1 / (1 + alpha);
        unionAlongTop(a, p, b, q, alpha, -1, out.c, n);
        unionAlongTop(a, p, b, q, alpha, 1, out.d, n);
        for (int i = 0; i < n; i++) {
            double u = scaleA * a.c[i] + shiftA - sizeA * a.e[i];
            double v = scaleB * b.c[i] + shiftB - sizeB * b.e[i];
            double ad = scaleA * a.d[i];
            double bd = scaleB * b.d[i];
            double root = ValueKernels.root(u, v, alpha);
            double turn = ((u - alpha * v) * ad + (v - alpha * u) * bd) / (root + Double.MIN_NORMAL);
            double d = 0.5 * (out.d[i] - out.c[i]);
            double high = 0.5 * (out.d[i] + out.c[i]);
            double low = ValueKernels.union(u, v, root, gain) - Math.abs(gain * (ad + bd + turn) - d);
            out.c[i] = 0.5 * (high + low);
            out.d[i] = d;
            out.e[i] = Affine.HALF_OUTWARDS * Math.abs(high - low);
        }
    }

    private static void unionAlongTop(
            Affine a, Operand p, Affine b, Operand q, double alpha, double end, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double sizeA = Math.abs(scaleA);
        double scaleB = q.scale();
        double shiftB = q.shift();
        double sizeB = Math.abs(scaleB);
        double gain = 1 / (1 + alpha);
        for (int i = 0; i < n; i++) {
            double u = scaleA * (a.c[i] + end * a.d[i]) + shiftA + sizeA * a.e[i];
            double v = scaleB * (b.c[i] + end * b.d[i]) + shiftB + sizeB * b.e[i];
            out[i] = ValueKernels.union(u, v, ValueKernels.root(u, v, alpha), gain);
        }
    }

    /**
     * Follows the step on which a stretch starts, and cuts {@code valid} back to the share of the stretch that stays on
     * it. A ray then crosses a cell of a repeat in one evaluation, where halving down to the jump took some forty.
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

    /** {@code max(x, 0)}, in a third of the machine instructions. */
    static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }
}
