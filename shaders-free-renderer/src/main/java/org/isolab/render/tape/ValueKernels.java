package org.isolab.render.tape;

import org.isolab.render.field.Op;

/** Plain loops over points, short and free of branches so that HotSpot vectorizes them. */
final class ValueKernels {
    private ValueKernels() {}

    /** The spare form is scratch space; a union leaves its two operands and their root there. */
    static void run(Instruction instruction, double[] a, double[] b, double[] c, Affine spare, double[] out, int n) {
        Operand p = instruction.a();
        Operand q = instruction.b();
        double k = instruction.k();
        switch (instruction.code()) {
            case INPUT -> throw new IllegalStateException("inputs are not computed");
            case COPY, TEST -> copy(a, p.scale(), p.shift(), k, out, n);
            case ADD -> add(a, p.scale(), b, q.scale(), p.shift() + q.shift(), out, n);
            case MUL -> addProduct(a, Operand.NONE, 1, a, p, b, q, out, n);
            case SQUARE -> addProduct(a, Operand.NONE, 1, a, p, a, p, out, n);
            case ADD_SQUARE -> addProduct(a, p, k, b, q, b, q, out, n);
            case ADD_PRODUCT -> addProduct(a, p, 1, b, q, c, instruction.c(), out, n);
            case ABS -> abs(a, p.scale(), p.shift(), out, n);
            case SQRT -> sqrt(a, p.scale(), p.shift(), out, n);
            case SIN -> sin(a, p.scale(), p.shift(), out, n);
            case FLOOR -> floor(a, p.scale(), p.shift(), out, n);
            case MAX -> max(a, p, b, q, out, n);
            case ALL -> min(a, b, out, n);
            case ANY -> max(a, b, out, n);
            case UNION -> union(a, p, b, q, k, spare, out, n);
            case CALL -> instruction.callee().values(a, b, c, out, n);
        }
    }

    static void copy(double[] a, double scale, double shift, double bias, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scale * a[i] + shift + bias;
        }
    }

    static void add(double[] a, double scaleA, double[] b, double scaleB, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scaleA * a[i] + scaleB * b[i] + shift;
        }
    }

    static void scaledProduct(double[] a, double[] b, double scale, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = scale * a[i] * b[i];
        }
    }

    static void min(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    static void max(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    static void sin(double[] a, double scale, double shift, double[] out, int n) {
        reduce(a, scale, shift, out, n);
        sineOfReduced(out, n);
    }

    static void unionRoot(double[] u, double[] v, double alpha, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(Math.abs(u[i] * u[i] + v[i] * v[i] - (alpha + alpha) * (u[i] * v[i])));
        }
    }

    /** {@code (u + v + root)/(1 + alpha)}, in a form that does not cancel when one operand dwarfs the other. */
    static void union(double[] u, double[] v, double[] root, double alpha, double[] out, int n) {
        double gain = 1 / (1 + alpha);
        for (int i = 0; i < n; i++) {
            double sum = u[i] + v[i];
            out[i] = (sum + Math.abs(sum)) * gain - 2 * u[i] * v[i] / (root[i] + Math.abs(sum) + Double.MIN_NORMAL);
        }
    }

    private static void union(
            double[] a, Operand p, double[] b, Operand q, double alpha, Affine spare, double[] out, int n) {
        copy(a, p.scale(), p.shift(), 0, spare.c, n);
        copy(b, q.scale(), q.shift(), 0, spare.d, n);
        unionRoot(spare.c, spare.d, alpha, spare.e, n);
        union(spare.c, spare.d, spare.e, alpha, out, n);
        for (int i = 0; i < n; i++) {
            if (!(spare.e[i] < Double.MAX_VALUE)) {
                out[i] = Op.R_UNION.apply(spare.c[i], spare.d[i], alpha);
            }
        }
    }

    private static void reduce(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = LaneMath.reduce(scale * a[i] + shift);
        }
    }

    private static void sineOfReduced(double[] angles, int n) {
        for (int i = 0; i < n; i++) {
            angles[i] = LaneMath.sineOfReduced(angles[i]);
        }
    }

    private static void addProduct(
            double[] a, Operand p, double k, double[] b, Operand q, double[] c, Operand r, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double scaleB = k * q.scale();
        double shiftB = k * q.shift();
        double scaleC = r.scale();
        double shiftC = r.shift();
        for (int i = 0; i < n; i++) {
            out[i] = scaleA * a[i] + shiftA + (scaleB * b[i] + shiftB) * (scaleC * c[i] + shiftC);
        }
    }

    private static void sqrt(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(Math.max(scale * a[i] + shift, 0));
        }
    }

    private static void abs(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(scale * a[i] + shift);
        }
    }

    private static void floor(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.floor(scale * a[i] + shift);
        }
    }

    private static void max(double[] a, Operand p, double[] b, Operand q, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double scaleB = q.scale();
        double shiftB = q.shift();
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(scaleA * a[i] + shiftA, scaleB * b[i] + shiftB);
        }
    }
}
