package org.isolab.render.tape;

import java.util.Arrays;

/**
 * Which buffer holds each instruction's result. Buffers are reused as soon as they are dead, to stay in the cache, but
 * an instruction never writes to one of its own operands.
 */
final class Registers {
    private final int[] assigned;
    private final int count;
    private final int cost;

    Registers(Tape tape) {
        int size = tape.size();
        int[] lastUse = new int[size];
        int work = 0;
        for (int i = Tape.INPUTS; i < size; i++) {
            Instruction instruction = tape.get(i);
            lastUse[instruction.a().node()] = i;
            lastUse[instruction.b().node()] = i;
            lastUse[instruction.c().node()] = i;
            work += instruction.code() == Code.CALL ? instruction.callee().cost() : 1;
        }
        Arrays.fill(lastUse, 0, Tape.INPUTS, size);
        assigned = new int[size];
        int[] free = new int[size];
        int freeCount = 0;
        int used = 0;
        for (int i = 0; i < size; i++) {
            assigned[i] = freeCount > 0 ? free[--freeCount] : used++;
            Instruction instruction = tape.get(i);
            for (Operand operand : new Operand[] {instruction.a(), instruction.b(), instruction.c()}) {
                if (lastUse[operand.node()] == i) {
                    lastUse[operand.node()] = size;
                    free[freeCount++] = assigned[operand.node()];
                }
            }
        }
        count = used;
        cost = work;
    }

    int of(int instruction) {
        return assigned[instruction];
    }

    int of(Operand operand) {
        return assigned[operand.node()];
    }

    int count() {
        return count;
    }

    int cost() {
        return cost;
    }
}
