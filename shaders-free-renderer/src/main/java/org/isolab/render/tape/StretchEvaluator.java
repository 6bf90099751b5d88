package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs tapes along up to {@link Tape#LANES} stretches of rays. Holds scratch buffers, so each thread has its own. */
public final class StretchEvaluator {
    private final Lanes lanes = new Lanes();
    private final Affine spare = new Affine(lanes);
    private final AffineDirections directions = new AffineDirections(lanes);
    private final SampledNormals normals = new SampledNormals();

    public final Affine x = new Affine(lanes);
    public final Affine y = new Affine(lanes);
    public final Affine z = new Affine(lanes);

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
            buffers.add(new Affine(lanes));
        }
        Arrays.fill(valid, 0, n, 1);
        directions.forget();
        normals.forget();
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            Instruction instruction = tape.get(i);
            Affine a = buffers.get(registers.of(instruction.a()));
            Affine b = buffers.get(registers.of(instruction.b()));
            Affine out = buffers.get(registers.of(i));
            if (instruction.code().isLogic()) {
                decide(tape, instruction, complement, a, b, out, n);
            } else {
                enclose(instruction, a, b, buffers.get(registers.of(instruction.c())), out, n);
            }
        }
        return closed(buffers.get(registers.of(tape.size() - 1)), tape.get(tape.size() - 1), complement, n);
    }

    private static void decide(
            Tape tape, Instruction instruction, boolean complement, Affine a, Affine b, Affine out, int n) {
        Operand p = instruction.a();
        if (instruction.code() == Code.TEST) {
            double sign = complement ? -1 : 1;
            SpanKernels.test(a, sign * p.scale(), sign * p.shift(), sign * instruction.k(), out, n);
        } else if (isAll(instruction, complement)) {
            SpanKernels.all(a, b, out, n);
        } else {
            SpanKernels.any(
                    closed(a, tape.get(p.node()), complement, n),
                    closed(b, tape.get(instruction.b().node()), complement, n),
                    out,
                    n);
        }
    }

    private static Affine closed(Affine result, Instruction source, boolean complement, int n) {
        if (isAll(source, complement)) {
            SpanKernels.close(result, n);
        }
        return result;
    }

    private static boolean isAll(Instruction instruction, boolean complement) {
        return instruction.code() == (complement ? Code.ANY : Code.ALL);
    }

    private void enclose(Instruction instruction, Affine a, Affine b, Affine c, Affine out, int n) {
        Operand p = instruction.a();
        Operand q = instruction.b();
        switch (instruction.code()) {
            case COPY -> AffineArithmetic.copy(a, p, out, n);
            case ADD -> AffineArithmetic.add(a, p, b, q, out, n);
            case MUL -> AffineArithmetic.addProduct(x, Operand.NONE, a, p, b, q, out, n);
            case SQUARE -> AffineArithmetic.addSquare(x, Operand.NONE, 1, a, p, out, n);
            case ADD_SQUARE -> AffineArithmetic.addSquare(a, p, instruction.k(), b, q, out, n);
            case ADD_PRODUCT -> AffineArithmetic.addProduct(a, p, b, q, c, instruction.c(), out, n);
            case ABS -> AffineMaxima.max(a, p, a, p.negated(), spare, out, n);
            case SQRT -> AffineCurves.sqrt(a, p, spare, out, n);
            case SIN -> AffineCurves.sin(a, p, spare, out, n);
            case FLOOR -> AffineCurves.floor(a, p, out, valid, n);
            case MAX -> AffineMaxima.max(a, p, b, q, spare, out, n);
            case UNION -> AffineMaxima.union(a, p, b, q, instruction.k(), spare, out, n);
            case CALL -> {
                if (instruction.oracle() == Direction.INSTANCE) {
                    directions.enclose(instruction, a, b, c, out, n);
                } else if (instruction.oracle() instanceof UnitNormal.Component) {
                    normals.enclose(instruction, a, b, c, out, n);
                } else {
                    instruction.callee().enclose(a, b, c, out, n);
                }
            }
            case INPUT, TEST, ALL, ANY -> throw new IllegalStateException(instruction.code() + " has no affine form");
        }
    }
}
