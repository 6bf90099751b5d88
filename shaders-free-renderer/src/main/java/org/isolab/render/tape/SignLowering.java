package org.isolab.render.tape;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.isolab.render.field.Interval;
import org.isolab.render.field.Op;
import org.isolab.render.tape.Expansion.Step;

/**
 * Turns the claim "this field is at least 0" into logic over simpler claims. An R-function has the sign of min or max,
 * and a root that of its square, so most of a scene needs no true values: it cannot overflow, the size of a field stops
 * mattering, and whole branches can be dropped from a region.
 */
final class SignLowering {
    private static final int TRUE = -1;
    private static final int FALSE = -2;

    /** The step's value is above, or below, the level. */
    private record Claim(int step, boolean above, boolean strict, double level) {
        Claim about(int other) {
            return new Claim(other, above, strict, level);
        }

        Claim about(int other, double otherLevel) {
            return new Claim(other, above, strict, otherLevel + 0.0);
        }

        /** For a step that falls as this one rises. */
        Claim opposed(int other, double otherLevel) {
            return new Claim(other, !above, strict, otherLevel + 0.0);
        }
    }

    private final Expansion expansion;
    private final Algebra algebra;
    private final ValueLowering values;
    private final BitSet avoided = new BitSet();
    private final Map<Claim, Integer> known = new HashMap<>();

    SignLowering(Expansion expansion, Algebra algebra) {
        this.expansion = expansion;
        this.algebra = algebra;
        values = new ValueLowering(expansion, algebra);
    }

    SignLowering avoidingSampledNormals() {
        for (int i = Tape.INPUTS; i < expansion.size(); i++) {
            Step step = expansion.get(i);
            boolean throughB = step.op() != Op.SAME_SIGN && avoided.get(step.b());
            avoided.set(i, step.op() == Op.NORMAL || avoided.get(step.a()) || throughB || avoided.get(step.c()));
        }
        return this;
    }

    /** The instruction that tests for the inside of the field. */
    int inside() {
        return instruction(ofSolid(new Claim(expansion.result(), true, false, 0)));
    }

    /** The instruction that tests whether any formula has no value. */
    int undefined() {
        int anywhere = test(values.margin(expansion.result()).negate(), true);
        for (int i = 0; i < expansion.result() + 1; i++) {
            if (expansion.get(i).op() == Op.SOLID) {
                anywhere =
                        any(anywhere, test(values.margin(expansion.get(i).a()).negate(), true));
            }
        }
        return instruction(anywhere);
    }

    private int instruction(int truth) {
        return truth >= 0 ? truth : algebra.emit(Instruction.of(Code.TEST, Operand.constant(truth == TRUE ? 1 : -1)));
    }

    private int truth(Claim claim) {
        Integer earlier = known.get(claim);
        if (earlier != null) {
            return earlier;
        }
        // Each absolute value doubles the claims below it, so a fractal's folds are soon left as values.
        int truth = known.size() > 4 * expansion.size() ? plain(claim) : split(claim);
        known.put(claim, truth);
        return truth;
    }

    private int split(Claim claim) {
        Step step = expansion.get(claim.step);
        double level = claim.level;
        if (!Double.isFinite(level)) {
            return (level < 0) == claim.above ? TRUE : FALSE;
        }
        return switch (step.op()) {
            case SOLID -> ofSolid(claim.about(step.a()));
            case NEG -> truth(claim.opposed(step.a(), -level));
            case MAX -> ofMax(claim, claim.about(step.a()), claim.about(step.b()));
            case MIN -> join(claim.above, truth(claim.about(step.a())), truth(claim.about(step.b())));
            case R_UNION -> level == 0 ? ofMax(claim, claim.about(step.a()), claim.about(step.b())) : plain(claim);
            case SAME_SIGN -> truth(claim.about(level == 0 && !avoided.get(step.b()) ? step.b() : step.a()));
            case ABS -> ofMax(claim, claim.about(step.a()), claim.opposed(step.a(), -level));
            case SQRT -> level > 0 ? truth(claim.about(step.a(), level * level)) : plain(claim);
            case LENGTH -> level > 0 ? compare(values.squaredLength(step).plus(-level * level), claim) : plain(claim);
            case CBRT -> truth(claim.about(step.a(), level * level * level));
            case EXP -> truth(claim.about(step.a(), StrictMath.log(Math.max(level, 0))));
            case POW -> ofPower(claim, step);
            case ADD, SUB -> ofSum(claim, step);
            case MUL, DIV -> ofProduct(claim, step);
            case BALL_EXTREME ->
                level == 0 ? compare(values.call(step.asLookup().signs(), step), claim) : plain(claim);
            default -> plain(claim);
        };
    }

    /** Where the step has no value it is below every level. */
    private int ofSolid(Claim claim) {
        Sum margin = values.margin(claim.step);
        return join(claim.above, claim.above ? test(margin, false) : test(margin.negate(), true), truth(claim));
    }

    private int ofMax(Claim claim, Claim first, Claim second) {
        return join(!claim.above, truth(first), truth(second));
    }

    private int ofSum(Claim claim, Step step) {
        boolean adds = step.op() == Op.ADD;
        if (isNumber(step.b())) {
            return truth(claim.about(step.a(), adds ? claim.level - number(step.b()) : claim.level + number(step.b())));
        }
        if (isNumber(step.a())) {
            double rest = claim.level - number(step.a());
            return truth(adds ? claim.about(step.b(), rest) : claim.opposed(step.b(), -rest));
        }
        WrittenRFunction written = claim.level == 0 ? WrittenRFunction.find(expansion, claim.step) : null;
        if (written == null) {
            return plain(claim);
        }
        Claim first = written.firstNegated() ? claim.opposed(written.first(), 0) : claim.about(written.first());
        Claim second = written.secondNegated() ? claim.opposed(written.second(), 0) : claim.about(written.second());
        return join(claim.above != written.isUnion(), truth(first), truth(second));
    }

    private int ofProduct(Claim claim, Step step) {
        boolean divides = step.op() == Op.DIV;
        boolean numberFirst = !divides && isNumber(step.a());
        int factor = numberFirst ? step.a() : step.b();
        int rest = numberFirst ? step.b() : step.a();
        if (!isNumber(factor) || number(factor) == 0) {
            return plain(claim);
        }
        double level = divides ? claim.level * number(factor) : claim.level / number(factor);
        return truth(number(factor) > 0 ? claim.about(rest, level) : claim.opposed(rest, level));
    }

    private int ofPower(Claim claim, Step step) {
        if (!isNumber(step.b()) || number(step.b()) <= 0) {
            return plain(claim);
        }
        double exponent = number(step.b());
        double root = Math.copySign(StrictMath.pow(Math.abs(claim.level), 1 / exponent), claim.level);
        if (exponent % 2 == 1 || (exponent % 2 != 0 && claim.level > 0)) {
            return truth(claim.about(step.a(), root));
        }
        return exponent % 2 == 0
                ? ofMax(claim, claim.about(step.a(), root), claim.opposed(step.a(), -root))
                : plain(claim);
    }

    private boolean isNumber(int index) {
        return expansion.get(index).op() == Op.CONSTANT && Double.isFinite(number(index));
    }

    private double number(int index) {
        return expansion.get(index).value();
    }

    private int plain(Claim claim) {
        return compare(values.value(claim.step).plus(-claim.level), claim);
    }

    private int compare(Sum excess, Claim claim) {
        return test(claim.above ? excess : excess.negate(), claim.strict);
    }

    private int test(Sum value, boolean strict) {
        double bias = strict ? -Tape.HAIR : Tape.HAIR;
        Interval range = algebra.range(value);
        if (range.low() + bias >= 0 || range.high() + bias < 0) {
            return range.low() + bias >= 0 ? TRUE : FALSE;
        }
        return algebra.emit(Instruction.of(Code.TEST, algebra.operand(value), Operand.NONE, bias));
    }

    private int any(int first, int second) {
        return join(false, first, second);
    }

    private int join(boolean both, int first, int second) {
        int deciding = both ? FALSE : TRUE;
        if (first == deciding || second == deciding) {
            return deciding;
        }
        if (first < 0 || second < 0 || first == second) {
            return Math.max(first, second);
        }
        return algebra.emit(Instruction.of(both ? Code.ALL : Code.ANY, Operand.of(first), Operand.of(second), 0));
    }
}
