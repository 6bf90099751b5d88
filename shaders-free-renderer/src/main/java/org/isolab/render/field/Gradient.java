package org.isolab.render.field;

import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.ZERO;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The gradient of a field, as three more fields. */
final class Gradient {
    /** The step of the differences taken where there is no formula, as a share of the ball's radius. */
    private static final double STEP = 0.02;

    /** @param finite whether the field is sure to have a finite value, short of overflow */
    private record Known(Point gradient, boolean finite) {}

    private final IdentityHashMap<Field, Known> known = new IdentityHashMap<>();

    private Gradient() {}

    /** The gradient; 0 where the field is infinite or has no value. */
    static Point of(Field field) {
        return new Gradient().walk(field.solid());
    }

    /** The unit gradient; 0 where the gradient vanishes or has no direction. */
    static Point unit(Field field) {
        Point unit = of(field).unit();
        Field usable = unit.x().plus(unit.y()).plus(unit.z()).solid().plus(Terms.HUGE);
        return choose(usable, unit, Point.ORIGIN);
    }

    private Point walk(Field root) {
        Deque<Field> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Field field = pending.peek();
            int waiting = pending.size();
            field.operands().stream()
                    .filter(operand -> !known.containsKey(operand))
                    .forEach(pending::push);
            if (pending.size() == waiting) {
                pending.pop();
                if (!known.containsKey(field)) {
                    known.put(field, new Known(differentiate(field), staysFinite(field)));
                }
            }
        }
        return gradient(root);
    }

    private Point gradient(Field field) {
        return Objects.requireNonNull(known.get(field)).gradient;
    }

    private boolean isFinite(Field field) {
        return Objects.requireNonNull(known.get(field)).finite;
    }

    private boolean staysFinite(Field field) {
        List<Field> operands = field.operands();
        boolean total =
                switch (field.op()) {
                    case CONSTANT -> Double.isFinite(field.value());
                    case SQRT, EXP, LOG, ASIN, ACOS -> false;
                    case DIV -> operands.get(1).isConstant() && operands.get(1).value() != 0;
                    case POW ->
                        operands.get(1).isConstant()
                                && isSmallWhole(operands.get(1).value());
                    default -> true;
                };
        return total && operands.stream().allMatch(this::isFinite);
    }

    private static boolean isSmallWhole(double exponent) {
        return exponent >= 0 && exponent <= 16 && exponent == Math.rint(exponent);
    }

    private Point differentiate(Field f) {
        List<Field> operands = f.operands();
        Field a = operands.isEmpty() ? ZERO : operands.get(0);
        Field b = operands.size() < 2 ? ZERO : operands.get(1);
        Field c = operands.size() < 3 ? ZERO : operands.get(2);
        return switch (f.op()) {
            case CONSTANT, FLOOR -> Point.ORIGIN;
            case X -> Point.of(1, 0, 0);
            case Y -> Point.of(0, 1, 0);
            case Z -> Point.of(0, 0, 1);
            case NEG -> gradient(a).times(-1);
            case ABS -> choose(a, gradient(a), gradient(a).times(-1));
            case SQRT -> gradient(a).times(Terms.overOrZero(Field.constant(0.5), f));
            case CBRT -> gradient(a).times(Terms.overOrZero(Field.constant(1.0 / 3), f.square()));
            case EXP -> gradient(a).times(f);
            case LOG -> gradient(a).times(ONE.over(a));
            case SIN -> gradient(a).times(a.cos());
            case COS -> gradient(a).times(a.sin().negate());
            case TAN -> gradient(a).times(f.square().plus(1));
            case ASIN ->
                gradient(a).times(Terms.overOrZero(ONE, ONE.minus(a.square()).sqrt()));
            case ACOS ->
                gradient(a)
                        .times(Terms.overOrZero(
                                ONE.negate(), ONE.minus(a.square()).sqrt()));
            case ATAN -> gradient(a).times(ONE.over(a.square().plus(1)));
            case SOLID -> isFinite(a) ? gradient(a) : choose(Terms.HUGE.minus(f.abs()), gradient(a), Point.ORIGIN);
            case ADD -> gradient(a).plus(gradient(b));
            case SUB -> gradient(a).minus(gradient(b));
            case MUL -> a.equals(b) ? gradient(a).times(a.times(2)) : chain(operands, b, a);
            case DIV -> gradient(a).minus(gradient(b).times(f)).times(ONE.over(b));
            case DIV_OR_ZERO -> gradient(a).minus(gradient(b).times(f)).times(Terms.overOrZero(ONE, b));
            case POW -> power(f, a, b);
            case ATAN2 ->
                chain(operands, b, a.negate())
                        .times(Terms.overOrZero(ONE, a.square().plus(b.square())));
            case MIN -> choose(excess(b, a), gradient(a), gradient(b));
            case MAX -> choose(excess(a, b), gradient(a), gradient(b));
            case SAME_SIGN -> gradient(a);
            case LENGTH -> ofLength(a, b, c);
            case DIRECTION ->
                gradient(a).minus(ofLength(a, b, c).times(f)).times(Terms.overOrZero(ONE, Field.length(a, b, c)));
            case R_UNION -> union(f, a, b, c);
            case SELECT -> choose(a, gradient(b), gradient(c));
            case NOISE -> chain(operands, noiseSlope(f, 0), noiseSlope(f, 1), noiseSlope(f, 2));
            case BALL_EXTREME -> differences(f, b.abs().times(STEP));
            case NORMAL -> differences(f, b.abs().times(STEP));
            case SUBSTITUTE -> substituted(a, new Point(b, c, operands.get(3)));
        };
    }

    /** The sum of the operands' gradients, each times its factor. */
    private Point chain(List<Field> operands, Field... factors) {
        Point sum = Point.ORIGIN;
        for (int i = 0; i < factors.length; i++) {
            sum = sum.plus(gradient(operands.get(i)).times(factors[i]));
        }
        return sum;
    }

    private static Point choose(Field condition, Point atLeastZero, Point belowZero) {
        return new Point(
                Terms.select(condition, atLeastZero.x(), belowZero.x()),
                Terms.select(condition, atLeastZero.y(), belowZero.y()),
                Terms.select(condition, atLeastZero.z(), belowZero.z()));
    }

    /** {@code a - b}, with a value also where both are the same infinity. */
    private Field excess(Field a, Field b) {
        Field difference = Terms.difference(a, b);
        return isFinite(a) || isFinite(b) ? difference : difference.solid();
    }

    private Field bounded(Field a) {
        return isFinite(a) ? a : Terms.clamp(a, Terms.HUGE.negate(), Terms.HUGE);
    }

    private Point ofLength(Field a, Field b, Field c) {
        List<Field> sources = List.of(unclamped(a), unclamped(b), unclamped(c));
        if (!sources.equals(List.of(a, b, c))) {
            // Beside a box's face only one term is left, and as a direction it is exactly 1.
            Point unit = new Point(a, b, c).unit();
            return chain(sources, unit.x(), unit.y(), unit.z());
        }
        return chain(sources, a, b, c).times(Terms.overOrZero(ONE, Field.length(a, b, c)));
    }

    /** A term that is clamped at 0 is multiplied by itself, so its jump in slope there can be left out. */
    private static Field unclamped(Field a) {
        boolean clamps = a.op() == Op.MIN || a.op() == Op.MAX;
        return clamps && Terms.is(a.operands().get(1), 0) ? a.operands().get(0) : a;
    }

    private Point power(Field f, Field base, Field exponent) {
        Field lowered;
        if (exponent.isConstant() && exponent.value() >= 1) {
            lowered = Terms.is(exponent, 2) ? base : base.pow(exponent.value() - 1);
        } else {
            lowered = Terms.overOrZero(f, base);
        }
        Field logarithm = Field.of(Op.LOG, base.abs().max(Field.constant(Double.MIN_NORMAL)));
        return chain(List.of(base, exponent), Terms.product(lowered, exponent), f.times(logarithm));
    }

    private Point union(Field f, Field first, Field second, Field givenAlpha) {
        if (givenAlpha.isConstant() && !(givenAlpha.value() < 1)) {
            return choose(excess(first, second), gradient(first), gradient(second));
        }
        Field a = bounded(first);
        Field b = bounded(second);
        // An alpha with no value makes the maximum, as 1 does.
        Field alpha = givenAlpha.negate().solid().negate().min(ONE).max(Field.constant(-1 + 1e-9));
        Field across = ONE.minus(alpha.square()).sqrt();
        Field alongA = Terms.difference(a, Terms.product(b, alpha));
        Field alongB = Terms.difference(b, Terms.product(a, alpha));
        Field perRoot = Terms.overOrZero(ONE, Field.length(alongA, Terms.product(b, across)));
        Field weightA = alongA.times(perRoot).plus(1);
        Field weightB = alongB.times(perRoot).plus(1);
        Point sum = chain(List.of(first, second), weightA, weightB);
        if (!givenAlpha.isConstant()) {

            Field free = ONE.minus(givenAlpha.abs())
                    .min(Terms.HUGE.minus(Field.length(first, second)))
                    .solid();
            Point byAlpha = gradient(givenAlpha).times(a.times(b).times(perRoot).plus(f));
            sum = sum.minus(choose(free, byAlpha, Point.ORIGIN));
        }
        return sum.times(ONE.over(alpha.plus(1)));
    }

    /** Along one axis, noise fades from its value on one lattice plane to that on the next. */
    private static Field noiseSlope(Field noise, int axis) {
        List<Field> operands = noise.operands();
        Point at = new Point(operands.get(0), operands.get(1), operands.get(2));
        Field plane = at.get(axis).floor();
        Field t = at.get(axis).minus(plane);
        Field rise = noise(at.with(axis, plane.plus(1))).minus(noise(at.with(axis, plane)));
        return rise.times(t.minus(t.square()).times(6));
    }

    private static Field noise(Point at) {
        return Field.of(Op.NOISE, at.x(), at.y(), at.z());
    }

    private static Point differences(Field f, Field step) {
        Point gradient = Point.ORIGIN;
        for (int axis = 0; axis < 3; axis++) {
            Point shift = Point.ORIGIN.with(axis, step);
            Field rise = Point.HERE
                    .plus(shift)
                    .sample(f)
                    .minus(Point.HERE.minus(shift).sample(f));
            gradient = gradient.with(axis, Terms.overOrZero(rise, step.times(2)));
        }
        return gradient;
    }

    private Point substituted(Field inner, Point at) {
        Point slopes = gradient(inner);
        return chain(
                List.of(at.x(), at.y(), at.z()), at.sample(slopes.x()), at.sample(slopes.y()), at.sample(slopes.z()));
    }
}
