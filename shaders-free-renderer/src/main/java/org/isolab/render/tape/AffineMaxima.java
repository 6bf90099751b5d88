package org.isolab.render.tape;

/**
 * Maxima and R-unions of affine forms. Each is enclosed as one operation: composed of sums and roots, the error would
 * double at every link of a chain. The spare forms are scratch space.
 */
final class AffineMaxima {
    private AffineMaxima() {}

    /** A mix of the operands, by how far each is ahead, plus the most that the maximum can rise above that mix. */
    static void max(Affine a, Operand p, Affine b, Operand q, Affine spare, Affine out, int n) {
        double[] lead = spare.c;
        double[] radius = spare.d;
        double[] gap = spare.e;
        double sizeA = Math.abs(p.scale());
        double sizeB = Math.abs(q.scale());
        ValueKernels.add(a.c, p.scale(), b.c, -q.scale(), p.shift() - q.shift(), lead, n);
        radiusOfDifference(a.d, p.scale(), b.d, q.scale(), a.e, sizeA, b.e, sizeB, radius, n);
        halfLead(lead, radius, n);
        gapOf(lead, radius, gap, n);
        mix(lead, a.c, p.scale(), p.shift(), b.c, q.scale(), q.shift(), gap, 1, out.c, n);
        mix(lead, a.d, p.scale(), 0, b.d, q.scale(), 0, gap, 0, out.d, n);
        mix(lead, a.e, sizeA, 0, b.e, sizeB, 0, gap, 2 * Affine.HALF_OUTWARDS, out.e, n);
    }

    /** The union is convex and rises with both operands: it lies below its upper chord and above its lower tangent. */
    static void union(Affine a, Operand p, Affine b, Operand q, double alpha, Affine spare, Affine out, int n) {
        double[] u = spare.c;
        double[] v = spare.d;
        double[] root = spare.e;
        unionOfEdges(a, p, b, q, alpha, -1, 1, spare, out.e, n);
        unionOfEdges(a, p, b, q, alpha, 1, 1, spare, out.d, n);
        ValueKernels.add(out.d, 0.5, out.e, 0.5, 0, out.c, n);
        ValueKernels.add(out.d, 0.5, out.e, -0.5, 0, out.d, n);
        unionOfEdges(a, p, b, q, alpha, 0, -1, spare, out.e, n);
        turn(u, v, alpha, a.d, p.scale(), b.d, q.scale(), n);
        tangentSlope(u, root, a.d, p.scale(), b.d, q.scale(), n);
        lowerEdge(u, 1 / (1 + alpha), out.d, out.e, u, n);
        halfWidth(u, out.c, out.e, n);
        ValueKernels.add(out.c, 0.5, u, 0.5, 0, out.c, n);
    }

    /** The union of the operands' upper or lower edges at one ε. Leaves those, and their root, in the spare form. */
    private static void unionOfEdges(
            Affine a,
            Operand p,
            Affine b,
            Operand q,
            double alpha,
            double at,
            double side,
            Affine spare,
            double[] out,
            int n) {
        edge(a.c, a.d, a.e, p.scale(), p.shift(), at, side * Math.abs(p.scale()), spare.c, n);
        edge(b.c, b.d, b.e, q.scale(), q.shift(), at, side * Math.abs(q.scale()), spare.d, n);
        ValueKernels.unionRoot(spare.c, spare.d, alpha, spare.e, n);
        ValueKernels.union(spare.c, spare.d, spare.e, alpha, out, n);
    }

    private static void edge(
            double[] c,
            double[] d,
            double[] e,
            double scale,
            double shift,
            double at,
            double side,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scale * (c[i] + at * d[i]) + shift + side * e[i];
        }
    }

    /** The root's slope times the root, into u. */
    private static void turn(
            double[] u, double[] v, double alpha, double[] a, double scaleA, double[] b, double scaleB, int n) {
        for (int i = 0; i < n; i++) {
            double first = u[i];
            double second = v[i];
            u[i] = (first - alpha * second) * scaleA * a[i] + (second - alpha * first) * scaleB * b[i];
        }
    }

    private static void tangentSlope(
            double[] turn, double[] root, double[] a, double scaleA, double[] b, double scaleB, int n) {
        for (int i = 0; i < n; i++) {
            turn[i] = scaleA * a[i] + scaleB * b[i] + turn[i] / (root[i] + Double.MIN_NORMAL);
        }
    }

    private static void lowerEdge(double[] slope, double gain, double[] chord, double[] middle, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = middle[i] - Math.abs(gain * slope[i] - chord[i]);
        }
    }

    private static void halfWidth(double[] low, double[] high, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Affine.HALF_OUTWARDS * Math.abs(high[i] - low[i]);
        }
    }

    private static void radiusOfDifference(
            double[] ad,
            double scaleA,
            double[] bd,
            double scaleB,
            double[] ae,
            double sizeA,
            double[] be,
            double sizeB,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(scaleA * ad[i] - scaleB * bd[i]) + sizeA * ae[i] + sizeB * be[i];
        }
    }

    /** Turns a lead into a share from -1/2, where b is ahead all along, to 1/2. */
    private static void halfLead(double[] lead, double[] radius, int n) {
        for (int i = 0; i < n; i++) {
            lead[i] = 0.5 * lead[i] / (Math.max(Math.abs(lead[i]), radius[i]) + Double.MIN_NORMAL);
        }
    }

    private static void gapOf(double[] lead, double[] radius, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = radius[i] * (0.25 - lead[i] * lead[i]);
        }
    }

    private static void mix(
            double[] lead,
            double[] a,
            double scaleA,
            double shiftA,
            double[] b,
            double scaleB,
            double shiftB,
            double[] gap,
            double gaps,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double share = lead[i];
            out[i] =
                    (0.5 + share) * (scaleA * a[i] + shiftA) + (0.5 - share) * (scaleB * b[i] + shiftB) + gaps * gap[i];
        }
    }
}
