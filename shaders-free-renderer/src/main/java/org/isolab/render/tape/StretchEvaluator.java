package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs tapes along up to {@link Tape#LANES} stretches of rays. Holds scratch buffers, so each thread has its own. */
public final class StretchEvaluator {
    public final Affine x = new Affine();
    public final Affine y = new Affine();
    public final Affine z = new Affine();

    /** The share of each stretch for which the last result holds. It ends early at a jump. */
    public final double[] valid = new double[Tape.LANES];

    private final List<Affine> buffers = new ArrayList<>(List.of(x, y, z));

    /**
     * For a value tape, an enclosure of the values. For a sign tape, three shares of each stretch: its first c and its
     * last d are proven outside, and from e on it is proven inside. NaN proves nothing. The next call overwrites them.
     *
     * @param complement whether to swap inside and outside, for rays that travel within the solid
     */
    public Affine run(Tape tape, boolean complement, int n) {
        Registers registers = tape.registers();
        while (buffers.size() < registers.count()) {
            buffers.add(new Affine());
        }
        Arrays.fill(valid, 0, n, 1);
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            Instruction instruction = tape.get(i);
            Affine a = buffers.get(registers.of(instruction.a()));
            Affine b = buffers.get(registers.of(instruction.b()));
            Affine out = buffers.get(registers.of(i));
            if (instruction.code().isLogic()) {
                decide(instruction, complement, a, b, out, n);
            } else {
                enclose(instruction, a, b, buffers.get(registers.of(instruction.c())), out, n);
            }
        }
        return buffers.get(registers.of(tape.size() - 1));
    }

    private static void decide(Instruction instruction, boolean complement, Affine a, Affine b, Affine out, int n) {
        if (instruction.code() == Code.TEST) {
            double sign = complement ? -1 : 1;
            Operand p = instruction.a();
            SpanKernels.test(a, sign * p.scale(), sign * p.shift(), sign * instruction.k(), out, n);
        } else if ((instruction.code() == Code.ALL) != complement) {
            SpanKernels.all(a, b, out, n);
        } else {
            SpanKernels.any(a, b, out, n);
        }
    }

    private void enclose(Instruction instruction, Affine a, Affine b, Affine c, Affine out, int n) {
        Operand p = instruction.a();
        Operand q = instruction.b();
        switch (instruction.code()) {
            case COPY -> AffineKernels.copy(a, p, out, n);
            case ADD -> AffineKernels.add(a, p, b, q, out, n);
            case MUL -> AffineKernels.addProduct(x, Operand.NONE, a, p, b, q, out, n);
            case SQUARE -> AffineKernels.addSquare(x, Operand.NONE, 1, a, p, out, n);
            case ADD_SQUARE -> AffineKernels.addSquare(a, p, instruction.k(), b, q, out, n);
            case ADD_PRODUCT -> AffineKernels.addProduct(a, p, b, q, c, instruction.c(), out, n);
            case ABS -> AffineKernels.abs(a, p, out, n);
            case SQRT -> AffineKernels.sqrt(a, p, out, n);
            case SIN -> AffineKernels.sin(a, p, out, n);
            case FLOOR -> AffineKernels.floor(a, p, out, valid, n);
            case MAX -> AffineKernels.max(a, p, b, q, out, n);
            case UNION -> AffineKernels.union(a, p, b, q, instruction.k(), out, n);
            case CALL -> instruction.callee().enclose(a, b, c, out, n);
            case INPUT, TEST, ALL, ANY -> throw new IllegalStateException(instruction.code() + " has no affine form");
        }
    }
}
