package org.isolab.render.tape;

import java.util.concurrent.CancellationException;
import org.isolab.render.field.Interval;
import org.jspecify.annotations.Nullable;

/** The range of every instruction of a tape over one box. */
public final class BoxRanges {
    private final Tape tape;
    private final Interval[] ranges;

    BoxRanges(Tape tape, Interval x, Interval y, Interval z) {
        // Every search of space comes through here, so this is where they all can be stopped.
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        this.tape = tape;
        ranges = new Interval[tape.size()];
        ranges[0] = x;
        ranges[1] = y;
        ranges[2] = z;
        for (int i = Tape.INPUTS; i < ranges.length; i++) {
            ranges[i] = tape.get(i).range(ranges);
        }
    }

    public Interval result() {
        return ranges[ranges.length - 1];
    }

    public boolean isOutside() {
        return result().high() < 0;
    }

    public boolean isInside() {
        return result().low() >= 0;
    }

    /** The widest range among the operands of sines and floors: how often the field may repeat within the box. */
    public double repetition() {
        double widest = 0;
        for (int i = Tape.INPUTS; i < ranges.length; i++) {
            Code code = tape.get(i).code();
            if (code == Code.SIN || code == Code.FLOOR) {
                Interval operand = range(tape.get(i).a());
                widest = Math.max(widest, operand.high() - operand.low());
            }
        }
        return widest;
    }

    /** A tape that agrees with this one within the box, without the branches that never decide there (Keeter 2020). */
    public Tape shortened() {
        int size = ranges.length;
        if (tape.get(size - 1).code().isLogic() && (isOutside() || isInside())) {
            Instruction input = Instruction.INPUT;
            Instruction answer = Instruction.of(Code.TEST, Operand.constant(isInside() ? 1 : -1));
            return Tape.of(new Instruction[] {input, input, input, answer}, Tape.INPUTS);
        }
        Operand[] alias = new Operand[size];
        boolean[] needed = new boolean[size];
        needed[size - 1] = true;
        boolean changed = false;
        for (int i = size - 1; i >= Tape.INPUTS; i--) {
            if (!needed[i]) {
                continue;
            }
            Operand replacement = replacement(i);
            if (replacement == null) {
                needed[tape.get(i).a().node()] = true;
                needed[tape.get(i).b().node()] = true;
                needed[tape.get(i).c().node()] = true;
            } else {
                alias[i] = replacement;
                needed[replacement.node()] = true;
                changed = true;
            }
        }
        return changed ? rewritten(needed, alias) : tape;
    }

    private Tape rewritten(boolean[] needed, Operand[] alias) {
        int last = ranges.length - 1;
        Instruction[] all = new Instruction[last + 1];
        for (int i = 0; i <= last; i++) {
            Instruction old = tape.get(i);
            if (i < Tape.INPUTS) {
                all[i] = old;
            } else if (alias[i] != null) {
                alias[i] = resolved(alias[i], alias);
                all[i] = Instruction.of(Code.COPY, alias[i]);
            } else if (needed[i]) {
                // An oracle takes plain operands, so it goes on reading the copies.
                all[i] = old.code() == Code.CALL
                        ? old
                        : old.withOperands(
                                resolved(old.a(), alias), resolved(old.b(), alias), resolved(old.c(), alias));
            }
        }
        return Tape.of(all, alias[last] != null && tape.get(last).code().isLogic() ? alias[last].node() : last);
    }

    private static Operand resolved(Operand operand, Operand[] alias) {
        Operand source = alias[operand.node()];
        return source == null ? operand : operand.reading(source);
    }

    /** What can stand for an instruction everywhere in the box. */
    private @Nullable Operand replacement(int index) {
        Instruction instruction = tape.get(index);
        Code code = instruction.code();
        if (!code.isLogic() && ranges[index].low() == ranges[index].high() && Double.isFinite(ranges[index].low())) {
            return Operand.constant(ranges[index].low());
        }
        Operand a = instruction.a();
        Operand b = instruction.b();
        return switch (code) {
            case ALL -> range(a).low() >= 0 ? b : range(b).low() >= 0 ? a : null;
            case ANY -> range(a).high() < 0 ? b : range(b).high() < 0 ? a : null;
            case MAX -> range(a).low() >= range(b).high() ? a : range(b).low() >= range(a).high() ? b : null;
            case ABS -> range(a).low() >= 0 ? a : range(a).high() <= 0 ? a.negated() : null;
            case ADD_SQUARE, ADD_PRODUCT -> range(b).low() == 0 && range(b).high() == 0 ? a : null;
            case CALL ->
                instruction.oracle() != Jumps.SELECT
                        ? null
                        : range(a).low() >= 0 ? b : range(a).high() < 0 ? instruction.c() : null;
            default -> null;
        };
    }

    private Interval range(Operand operand) {
        return operand.range(ranges[operand.node()]);
    }
}
