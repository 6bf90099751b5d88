package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs tapes with exact gradients, by the chain rule. On a sign tape each test is scaled to a distance first, so the
 * result is the unit gradient of the nearest face, however steep or flat the fields are.
 */
public final class GradientEvaluator {
    private static final double TINY = 1e-300;

    private final Lanes lanes = new Lanes();
    private final Affine spare = new Affine(lanes);
    private final SampledNormals normals = new SampledNormals();
    private final List<Dual> buffers = new ArrayList<>(List.of(new Dual(lanes), new Dual(lanes), new Dual(lanes)));

    public final double[] x = buffers.get(0).value;
    public final double[] y = buffers.get(1).value;
    public final double[] z = buffers.get(2).value;

    /** The current instruction's partial derivatives by its operands a, b and c. */
    private final Dual partials = new Dual(lanes);

    private final double[] byA = partials.x;
    private final double[] byB = partials.y;
    private final double[] byC = partials.z;

    public GradientEvaluator() {
        Arrays.fill(buffers.get(0).x, 1);
        Arrays.fill(buffers.get(1).y, 1);
        Arrays.fill(buffers.get(2).z, 1);
    }

    /** The results at the first n points; they are overwritten by the next call. */
    public Dual run(Tape tape, int n) {
        Registers registers = tape.registers();
        while (buffers.size() < registers.count()) {
            buffers.add(new Dual(lanes));
        }
        normals.forget();
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            Instruction instruction = tape.get(i);
            step(
                    instruction,
                    buffers.get(registers.of(instruction.a())),
                    buffers.get(registers.of(instruction.b())),
                    buffers.get(registers.of(instruction.c())),
                    buffers.get(registers.of(i)),
                    n);
        }
        return buffers.get(registers.of(tape.size() - 1));
    }

    private void step(Instruction instruction, Dual a, Dual b, Dual c, Dual out, int n) {
        if (instruction.code() == Code.CALL) {
            if (instruction.oracle() instanceof UnitNormal.Component) {
                normals.gradients(instruction, a.value, b.value, c.value, partials, n);
            } else {
                instruction.callee().gradients(a.value, b.value, c.value, partials, n);
            }
            System.arraycopy(partials.value, 0, out.value, 0, n);
            chain(a, b, c, out, n);
            return;
        }
        ValueKernels.run(instruction, a.value, b.value, c.value, spare, out.value, n);
        switch (findPartials(instruction, a.value, b.value, c.value, out.value, n)) {
            case 1 -> chain(a, out, n);
            case 2 -> chain(a, b, out, n);
            default -> chain(a, b, c, out, n);
        }
        if (instruction.code() == Code.TEST) {
            normalize(out, n);
        }
    }

    /** Returns the number of operands. */
    private int findPartials(Instruction instruction, double[] a, double[] b, double[] c, double[] value, int n) {
        Operand p = instruction.a();
        Operand q = instruction.b();
        switch (instruction.code()) {
            case COPY, TEST, ADD, ADD_SQUARE, ADD_PRODUCT -> Arrays.fill(byA, 0, n, p.scale());
            case MUL -> scaled(b, q, p.scale(), byA, n);
            case SQUARE -> scaled(a, p, 2 * p.scale(), byA, n);
            case ABS -> {
                halfSigns(a, p.scale(), a, 0, p.shift(), n);
                ValueKernels.copy(byA, 2 * p.scale(), 0, 0, byA, n);
            }
            case SQRT -> halfInverses(value, p.scale(), n);
            case SIN -> {
                ValueKernels.sin(a, p.scale(), p.shift() + Math.PI / 2, byA, n);
                ValueKernels.copy(byA, p.scale(), 0, 0, byA, n);
            }
            case MAX, ANY -> choices(a, p, b, q, 1, n);
            case ALL -> choices(a, p, b, q, -1, n);
            case UNION -> {
                unionPartial(spare.c, spare.d, spare.e, instruction.k(), p.scale(), byA, n);
                unionPartial(spare.d, spare.c, spare.e, instruction.k(), q.scale(), byB, n);
            }
            default -> Arrays.fill(byA, 0, n, 0);
        }
        switch (instruction.code()) {
            case ADD -> Arrays.fill(byB, 0, n, q.scale());
            case MUL -> scaled(a, p, q.scale(), byB, n);
            case ADD_SQUARE -> scaled(b, q, 2 * instruction.k() * q.scale(), byB, n);
            case ADD_PRODUCT -> {
                scaled(c, instruction.c(), q.scale(), byB, n);
                scaled(b, q, instruction.c().scale(), byC, n);
                return 3;
            }
            case MAX, ANY, ALL, UNION -> {}
            default -> {
                return 1;
            }
        }
        return 2;
    }

    private static void scaled(double[] source, Operand operand, double factor, double[] out, int n) {
        ValueKernels.copy(source, operand.scale() * factor, operand.shift() * factor, 0, out, n);
    }

    private void halfSigns(double[] a, double scaleA, double[] b, double scaleB, double shift, int n) {
        double[] out = byA;
        for (int i = 0; i < n; i++) {
            double u = scaleA * a[i] + scaleB * b[i] + shift;
            out[i] = 0.5 * u / (Math.abs(u) + TINY);
        }
    }

    private void halfInverses(double[] roots, double scale, int n) {
        double[] out = byA;
        for (int i = 0; i < n; i++) {
            out[i] = 0.5 * scale * roots[i] / (roots[i] * roots[i] + TINY);
        }
    }

    private void choices(double[] a, Operand p, double[] b, Operand q, double direction, int n) {
        halfSigns(a, direction * p.scale(), b, -direction * q.scale(), direction * (p.shift() - q.shift()), n);
        ValueKernels.copy(byA, -q.scale(), 0.5 * q.scale(), 0, byB, n);
        ValueKernels.copy(byA, p.scale(), 0.5 * p.scale(), 0, byA, n);
    }

    static void unionPartial(
            double[] own, double[] other, double[] root, double alpha, double scale, double[] out, int n) {
        double gain = scale / (1 + alpha);
        for (int i = 0; i < n; i++) {
            out[i] = gain * (1 + (own[i] - alpha * other[i]) / (root[i] + TINY));
        }
    }

    private void chain(Dual a, Dual out, int n) {
        ValueKernels.scaledProduct(byA, a.x, 1, out.x, n);
        ValueKernels.scaledProduct(byA, a.y, 1, out.y, n);
        ValueKernels.scaledProduct(byA, a.z, 1, out.z, n);
    }

    private void chain(Dual a, Dual b, Dual out, int n) {
        combine(byA, a.x, byB, b.x, out.x, n);
        combine(byA, a.y, byB, b.y, out.y, n);
        combine(byA, a.z, byB, b.z, out.z, n);
    }

    private void chain(Dual a, Dual b, Dual c, Dual out, int n) {
        chain(a, b, out, n);
        accumulate(byC, c.x, out.x, n);
        accumulate(byC, c.y, out.y, n);
        accumulate(byC, c.z, out.z, n);
    }

    private void normalize(Dual test, int n) {
        inverseLengths(test.x, test.y, test.z, byA, n);
        ValueKernels.scaledProduct(byA, test.value, 1, test.value, n);
        chain(test, test, n);
    }

    static void inverseLengths(double[] x, double[] y, double[] z, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 1 / Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + TINY);
        }
    }

    private static void combine(double[] p, double[] a, double[] q, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = p[i] * a[i] + q[i] * b[i];
        }
    }

    private static void accumulate(double[] p, double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += p[i] * a[i];
        }
    }
}
