package org.isolab.render.tape;

import java.util.Arrays;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.jspecify.annotations.Nullable;

/** A field as a straight list of instructions, the last of which is the result. Immutable. */
public final class Tape {
    /** The most points or rays that an evaluator takes at once. */
    public static final int LANES = 512;

    /** Stands for infinity, which would turn affine forms into NaN. Its square and cube are still finite. */
    static final double HUGE = 1e100;

    /** Moves an exact zero to one side of a test, and changes no other value. */
    static final double HAIR = 1e-250;

    static final int INPUTS = 3;

    private final Instruction[] instructions;
    private volatile @Nullable Registers registers;

    private Tape(Instruction[] instructions) {
        this.instructions = instructions;
    }

    /** A tape for the field's values. Where it has none, the tape gives a huge negative number. */
    public static Tape ofValues(Field field) {
        return ofValues(new Expansion(field));
    }

    public static Tape ofValues(Expansion field) {
        return Compiler.values(field);
    }

    /** A tape whose result is at least 0 just where the field's is. It is shorter, and its ranges are tighter. */
    public static Tape ofSigns(Field field) {
        return Compiler.signs(new Expansion(field));
    }

    /** As {@link #ofSigns}, but with normals as formulas, which are slower to trace and can be written out. */
    public static Tape ofFormulaSigns(Field field) {
        return Compiler.formulaSigns(new Expansion(field));
    }

    /** A sign tape for the points at which some formula within the field has no real value. */
    public static Tape ofUndefined(Field field) {
        return Compiler.undefined(new Expansion(field));
    }

    /** Keeps the instructions that the result needs. */
    static Tape of(Instruction[] all, int result) {
        boolean[] needed = new boolean[result + 1];
        Arrays.fill(needed, 0, INPUTS, true);
        needed[result] = true;
        for (int i = result; i >= INPUTS; i--) {
            if (needed[i]) {
                needed[all[i].a().node()] = true;
                needed[all[i].b().node()] = true;
                needed[all[i].c().node()] = true;
            }
        }
        Instruction[] kept = new Instruction[result + 1];
        int[] moved = new int[result + 1];
        int count = 0;
        for (int i = 0; i <= result; i++) {
            if (needed[i]) {
                Instruction old = all[i];
                kept[count] = old.withOperands(
                        old.a().withNode(moved[old.a().node()]),
                        old.b().withNode(moved[old.b().node()]),
                        old.c().withNode(moved[old.c().node()]));
                moved[i] = count++;
            }
        }
        return new Tape(Arrays.copyOf(kept, count));
    }

    /** This sign tape, with nothing inside beyond the box. */
    public Tape cutTo(Box box) {
        Instruction[] all = Arrays.copyOf(instructions, size() + 12);
        int last = size() - 1;
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            Operand depth = face % 2 == 0
                    ? new Operand(axis, 1, -box.low().get(axis))
                    : new Operand(axis, -1, box.high().get(axis));
            all[last + 1] = Instruction.of(Code.TEST, depth, Operand.NONE, HAIR);
            all[last + 2] = Instruction.of(Code.ALL, Operand.of(last), Operand.of(last + 1), 0);
            last += 2;
        }
        return new Tape(all);
    }

    public int size() {
        return instructions.length;
    }

    /** The work of evaluating one lane, in plain instructions. */
    public int cost() {
        return registers().cost();
    }

    public BoxRanges over(Box box) {
        return over(
                new Interval(box.low().x(), box.high().x()),
                new Interval(box.low().y(), box.high().y()),
                new Interval(box.low().z(), box.high().z()));
    }

    public BoxRanges over(Interval x, Interval y, Interval z) {
        return new BoxRanges(this, x, y, z);
    }

    Instruction get(int index) {
        return instructions[index];
    }

    /** Allocated on first use: most shortened tapes only ever see boxes. */
    Registers registers() {
        Registers known = registers;
        if (known == null) {
            known = new Registers(this);
            registers = known;
        }
        return known;
    }
}
