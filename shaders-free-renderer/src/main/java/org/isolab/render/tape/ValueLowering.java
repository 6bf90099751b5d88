package org.isolab.render.tape;

import java.util.List;
import org.isolab.render.field.Op;
import org.isolab.render.tape.Expansion.Step;

/**
 * Turns steps into instructions for their values. No instruction deals in "no real value": each step has a margin,
 * which is negative where it has none, and its value there is never looked at. So ranges and points always agree.
 */
final class ValueLowering {
    private static final Sum ALWAYS = Sum.of(1);

    private final Expansion expansion;
    private final Algebra algebra;
    private final Sum[] values;
    private final Sum[] margins;

    ValueLowering(Expansion expansion, Algebra algebra) {
        this.expansion = expansion;
        this.algebra = algebra;
        values = new Sum[expansion.size()];
        margins = new Sum[expansion.size()];
    }

    Sum value(int index) {
        if (values[index] == null) {
            values[index] = index < Tape.INPUTS ? Sum.ofNode(index) : lower(expansion.get(index));
        }
        return values[index];
    }

    /** The value, or a stand-in for minus infinity where there is none. */
    Sum solid(int index) {
        return algebra.select(margin(index), value(index), Sum.of(-Tape.HUGE));
    }

    /** At least 0 just where the step has a real value. */
    Sum margin(int index) {
        if (margins[index] == null) {
            Step step = expansion.get(index);
            Sum margin = ownMargin(step);
            for (int operand : carriedFrom(step)) {
                margin = both(margin, margin(operand));
            }
            margins[index] = margin;
        }
        return margins[index];
    }

    Sum squaredLength(Step step) {
        return algebra.add(
                algebra.add(algebra.square(value(step.a())), algebra.square(value(step.b()))),
                algebra.square(value(step.c())));
    }

    Sum call(Oracle oracle, Step step) {
        return algebra.call(oracle, value(step.a()), value(step.b()), value(step.c()));
    }

    /** The operands whose lack of a value passes to the step. */
    private static List<Integer> carriedFrom(Step step) {
        int count =
                switch (step.op()) {
                    case SOLID -> 0;
                    case SAME_SIGN, SELECT -> 1;
                    case R_UNION -> 2;
                    case BALL_EXTREME -> 3;
                    default -> step.op().arity();
                };
        return List.of(step.a(), step.b(), step.c()).subList(0, count);
    }

    private Sum both(Sum margin, Sum other) {
        return ALWAYS.equals(margin) ? other : ALWAYS.equals(other) ? margin : algebra.min(margin, other);
    }

    private Sum ownMargin(Step step) {
        Sum margin =
                switch (step.op()) {
                    case CONSTANT -> Double.isNaN(step.value()) ? Sum.of(-1) : ALWAYS;
                    case SQRT, LOG -> value(step.a());
                    case ASIN, ACOS -> algebra.abs(value(step.a())).negate().plus(1);
                    case DIV -> isZero(step.b()) && isZero(step.a()) ? Sum.of(-1) : ALWAYS;
                    case POW -> powerMargin(step);
                    case SELECT -> algebra.select(value(step.a()), margin(step.b()), margin(step.c()));
                    default -> ALWAYS;
                };
        return algebra.range(margin).low() >= 0 ? ALWAYS : margin;
    }

    private boolean isZero(int index) {
        return value(index).isConstant() && value(index).constant() == 0;
    }

    /** A negative base needs a whole exponent. */
    private Sum powerMargin(Step step) {
        Sum exponent = value(step.b());
        if (exponent.isConstant()) {
            return exponent.constant() == Math.rint(exponent.constant()) ? ALWAYS : value(step.a());
        }
        return algebra.max(value(step.a()), algebra.add(algebra.unary(Code.FLOOR, exponent), exponent.negate()));
    }

    private Sum lower(Step step) {
        if (step.op() == Op.CONSTANT) {
            double value = step.value();
            return Sum.of(Double.isNaN(value) ? 0 : Double.isFinite(value) ? value : Math.copySign(Tape.HUGE, value));
        }
        Sum a = value(step.a());
        return switch (step.op()) {
            case NEG -> a.negate();
            case ABS -> algebra.abs(a);
            case SQRT -> algebra.unary(Code.SQRT, a);
            case CBRT -> algebra.call(Curve.Fixed.CBRT, a);
            case EXP -> algebra.call(Curve.Fixed.EXP, a);
            case LOG -> algebra.call(Curve.Fixed.LOG, a);
            case SIN -> algebra.unary(Code.SIN, a);
            case COS -> cosine(a);
            case TAN -> algebra.multiply(algebra.unary(Code.SIN, a), algebra.reciprocal(cosine(a)));
            case ASIN -> algebra.call(Curve.Fixed.ASIN, a);
            case ACOS -> algebra.call(Curve.Fixed.ASIN, a).negate().plus(Math.PI / 2);
            case ATAN -> algebra.call(Curve.Fixed.ATAN, a);
            case FLOOR -> algebra.unary(Code.FLOOR, a);
            case SOLID -> solid(step.a());
            case ADD -> algebra.add(a, value(step.b()));
            case SUB -> algebra.add(a, value(step.b()).negate());
            case MUL -> algebra.multiply(a, value(step.b()));
            case DIV -> algebra.multiply(a, algebra.reciprocal(value(step.b())));
            case DIV_OR_ZERO -> algebra.multiply(a, algebra.reciprocal(value(step.b()), 0));
            case POW -> power(a, value(step.b()));
            case ATAN2 -> algebra.call(Smooth.ATAN2, a, value(step.b()));
            case MIN -> algebra.min(a, value(step.b()));
            case MAX -> algebra.max(a, value(step.b()));
            case SAME_SIGN -> a;
            case LENGTH -> algebra.unary(Code.SQRT, squaredLength(step));
            case DIRECTION -> call(Direction.INSTANCE, step);
            case R_UNION -> union(a, value(step.b()), value(step.c()));
            case SELECT -> algebra.select(a, value(step.b()), value(step.c()));
            case NOISE -> call(Smooth.NOISE, step);
            case BALL_EXTREME, NORMAL -> call(step.asLookup().values(), step);
            case CONSTANT, X, Y, Z, SUBSTITUTE -> throw new IllegalStateException(step.op() + " was not expanded");
        };
    }

    private Sum cosine(Sum angle) {
        return algebra.unary(Code.SIN, angle.plus(Math.PI / 2));
    }

    private Sum power(Sum base, Sum exponent) {
        if (exponent.isConstant()) {
            return algebra.power(base, exponent.constant());
        }
        Sum logarithm = algebra.multiply(exponent, algebra.call(Curve.Fixed.LOG, algebra.abs(base)));
        return algebra.multiply(
                algebra.select(base, Sum.of(1), cosine(exponent.times(Math.PI))),
                algebra.call(Curve.Fixed.EXP, logarithm));
    }

    private Sum union(Sum a, Sum b, Sum givenAlpha) {
        if (givenAlpha.isConstant()) {
            return algebra.union(a, b, givenAlpha.constant());
        }
        Sum alpha = algebra.max(algebra.min(givenAlpha, Sum.of(1)), Sum.of(-1 + 1e-9));
        Sum mixed = algebra.multiply(alpha, algebra.multiply(a, b)).times(-2);
        Sum root = algebra.unary(Code.SQRT, algebra.add(algebra.add(algebra.square(a), algebra.square(b)), mixed));
        return algebra.multiply(algebra.add(algebra.add(a, b), root), algebra.reciprocal(alpha.plus(1)));
    }
}
