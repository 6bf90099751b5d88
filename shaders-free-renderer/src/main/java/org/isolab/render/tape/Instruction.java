package org.isolab.render.tape;

import java.util.Objects;
import org.isolab.render.field.Interval;
import org.jspecify.annotations.Nullable;

/** One step of a tape. Its operands name earlier steps. */
record Instruction(
        Code code,
        Operand a,
        Operand b,
        Operand c,
        double k,
        @Nullable Oracle oracle) {
    static final Instruction INPUT = of(Code.INPUT, Operand.NONE);

    static Instruction of(Code code, Operand a) {
        return of(code, a, Operand.NONE, 0);
    }

    static Instruction of(Code code, Operand a, Operand b, double k) {
        return new Instruction(code, a, b, Operand.NONE, k, null);
    }

    Oracle callee() {
        return Objects.requireNonNull(oracle);
    }

    Instruction withOperands(Operand first, Operand second, Operand third) {
        return new Instruction(code, first, second, third, k, oracle);
    }

    Interval range(Interval[] earlier) {
        return Ranges.of(this, a.range(earlier[a.node()]), b.range(earlier[b.node()]), c.range(earlier[c.node()]));
    }
}
