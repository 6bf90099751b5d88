package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.List;

/** Runs tapes at up to {@link Tape#LANES} points. Holds scratch buffers, so each thread has its own. */
public final class ValueEvaluator {
    private final Lanes lanes = new Lanes();
    private final Affine spare = new Affine(lanes);

    public final double[] x = lanes.next();
    public final double[] y = lanes.next();
    public final double[] z = lanes.next();

    private final List<double[]> buffers = new ArrayList<>(List.of(x, y, z));

    /** The values at the first n points; the array is reused by the next call. */
    public double[] run(Tape tape, int n) {
        Registers registers = tape.registers();
        while (buffers.size() < registers.count()) {
            buffers.add(lanes.next());
        }
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            Instruction instruction = tape.get(i);
            ValueKernels.run(
                    instruction,
                    buffers.get(registers.of(instruction.a())),
                    buffers.get(registers.of(instruction.b())),
                    buffers.get(registers.of(instruction.c())),
                    spare,
                    buffers.get(registers.of(i)),
                    n);
        }
        return buffers.get(registers.of(tape.size() - 1));
    }
}
