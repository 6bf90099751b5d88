package org.isolab.render.tape;

import org.isolab.render.field.Op;

/** One plain loop an instruction, over points. HotSpot vectorizes these as long as they stay free of branches. */
final class ValueKernels {
    private ValueKernels() {}

    static void run(Instruction instruction, double[] a, double[] b, double[] c, double[] out, int n) {
        Operand p = instruction.a();
        Operand q = instruction.b();
        double k = instruction.k();
        switch (instruction.code()) {
            case INPUT -> throw new IllegalStateException("inputs are not computed");
            case COPY, TEST -> copy(a, p.scale(), p.shift(), k, out, n);
            case ADD -> add(a, p.scale(), b, q.scale(), p.shift() + q.shift(), out, n);
            case MUL -> multiply(a, p, b, q, out, n);
            case SQUARE -> multiply(a, p, a, p, out, n);
            case ADD_SQUARE -> addProduct(a, p, k, b, q, b, q, out, n);
            case ADD_PRODUCT -> addProduct(a, p, 1, b, q, c, instruction.c(), out, n);
            case ABS -> abs(a, p.scale(), p.shift(), out, n);
            case SQRT -> sqrt(a, p.scale(), p.shift(), out, n);
            case SIN -> sin(a, p.scale(), p.shift(), out, n);
            case FLOOR -> floor(a, p.scale(), p.shift(), out, n);
            case MAX, ANY -> max(a, p, b, q, out, n);
            case ALL -> min(a, b, out, n);
            case UNION -> union(a, p, b, q, k, out, n);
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

    static void sin(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Trig.reduce(scale * a[i] + shift);
        }
        for (int i = 0; i < n; i++) {
            out[i] = Trig.sineOfReduced(out[i]);
        }
    }

    private static void multiply(double[] a, Operand p, double[] b, Operand q, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double scaleB = q.scale();
        double shiftB = q.shift();
        for (int i = 0; i < n; i++) {
            out[i] = (scaleA * a[i] + shiftA) * (scaleB * b[i] + shiftB);
        }
    }

    private static void addProduct(
            double[] a, Operand p, double k, double[] b, Operand q, double[] c, Operand r, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double scaleB = q.scale();
        double shiftB = q.shift();
        double scaleC = r.scale();
        double shiftC = r.shift();
        for (int i = 0; i < n; i++) {
            out[i] = scaleA * a[i] + shiftA + k * ((scaleB * b[i] + shiftB) * (scaleC * c[i] + shiftC));
        }
    }

    private static void abs(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(scale * a[i] + shift);
        }
    }

    private static void sqrt(double[] a, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(Math.max(scale * a[i] + shift, 0));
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

    private static void min(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void union(double[] a, Operand p, double[] b, Operand q, double alpha, double[] out, int n) {
        double scaleA = p.scale();
        double shiftA = p.shift();
        double scaleB = q.scale();
        double shiftB = q.shift();
        double gain = 1 / (1 + alpha);
        for (int i = 0; i < n; i++) {
            double u = scaleA * a[i] + shiftA;
            double v = scaleB * b[i] + shiftB;
            out[i] = union(u, v, root(u, v, alpha), gain);
        }
        for (int i = 0; i < n; i++) {
            if (!(Math.abs(out[i]) < Double.MAX_VALUE)) {
                out[i] = Op.R_UNION.apply(scaleA * a[i] + shiftA, scaleB * b[i] + shiftB, alpha);
            }
        }
    }

    static double root(double u, double v, double alpha) {
        return Math.sqrt(Math.abs(u * u + v * v - (alpha + alpha) * (u * v)));
    }

    /** {@code (u + v + root) * gain}, in a form that does not cancel when one operand dwarfs the other. */
    static double union(double u, double v, double root, double gain) {
        double sum = u + v;
        return (sum + Math.abs(sum)) * gain - (u + u) * v / (root + Math.abs(sum) + Double.MIN_NORMAL);
    }
}
