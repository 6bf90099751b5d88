package org.isolab.render.field;

import java.util.List;
import java.util.function.BinaryOperator;

/** Small formulas that the library shares. Its sums and products leave out terms that are 0 and factors that are 1. */
final class Terms {
    /** Larger than any value that matters, and small enough to square. */
    static final Field HUGE = Field.constant(1e90);

    private Terms() {}

    static boolean is(Field field, double value) {
        return field.isConstant() && field.value() == value;
    }

    static boolean same(Field a, Field b) {
        return a.equals(b) || (b.isConstant() && is(a, b.value()));
    }

    static Field sum(Field a, Field b) {
        return is(a, 0) ? b : is(b, 0) ? a : a.plus(b);
    }

    static Field difference(Field a, Field b) {
        return is(b, 0) ? a : is(a, 0) ? negated(b) : a.minus(b);
    }

    static Field negated(Field a) {
        return a.op() == Op.NEG ? a.operands().get(0) : a.negate();
    }

    static Field product(Field a, Field b) {
        if (is(a, 0) || is(b, 0)) {
            return Field.ZERO;
        }
        if (a.isConstant() && !b.isConstant()) {
            return product(b, a);
        }
        return is(b, 1) ? a : is(b, -1) ? negated(a) : a.times(b);
    }

    static Field overOrZero(Field a, Field b) {
        return b.isConstant() && b.value() != 0 ? a.over(b) : Field.of(Op.DIV_OR_ZERO, a, b);
    }

    static Field direction(Field a, Field b, Field c) {
        return is(a, 0) ? Field.ZERO : Field.of(Op.DIRECTION, a, b, c);
    }

    static Field sign(Field a) {
        return direction(a, Field.ZERO, Field.ZERO);
    }

    static Field select(Field condition, Field atLeastZero, Field belowZero) {
        if (same(atLeastZero, belowZero)) {
            return atLeastZero;
        }
        if (condition.isConstant() && !Double.isNaN(condition.value())) {
            return condition.value() >= 0 ? atLeastZero : belowZero;
        }
        return Field.of(Op.SELECT, condition, atLeastZero, belowZero);
    }

    static Field ifZero(Field tested, Field then, Field otherwise) {
        return select(tested.abs().negate(), then, otherwise);
    }

    static Field clamp(Field a, Field low, Field high) {
        return a.max(low).min(high);
    }

    static Field sameSign(Field value, Field cheaper) {
        return Field.of(Op.SAME_SIGN, value, cheaper);
    }

    /** Gives a distance the sign of another field. */
    static Field signed(Field distance, Field side) {
        return sameSign(select(side, distance, distance.negate()), side);
    }

    /** The distance from a point to the segment between two others. */
    static Field toSegment(Point point, Point from, Point to) {
        Point along = to.minus(from);
        Point relative = point.minus(from);
        Field share = clamp(overOrZero(relative.dot(along), along.dot(along)), Field.ZERO, Field.ONE);
        return relative.minus(along.times(share)).length();
    }

    /** Joins fields by an associative operation in a balanced tree, so that whole branches can be pruned. */
    static Field join(List<Field> fields, BinaryOperator<Field> operation) {
        int half = fields.size() / 2;
        return half == 0
                ? fields.get(0)
                : operation.apply(
                        join(fields.subList(0, half), operation), join(fields.subList(half, fields.size()), operation));
    }

    static Field radians(Field degrees) {
        return degrees.times(Math.PI / 180);
    }

    /** The sine of an angle in degrees, exact at the multiples of 90. */
    static Field sinDegrees(Field degrees) {
        return isRightAngles(degrees)
                ? quarterSine(degrees.value() % 360 / 90)
                : radians(degrees).sin();
    }

    /** The cosine of an angle in degrees, exact at the multiples of 90. */
    static Field cosDegrees(Field degrees) {
        return isRightAngles(degrees)
                ? quarterSine(degrees.value() % 360 / 90 + 1)
                : radians(degrees).cos();
    }

    private static boolean isRightAngles(Field degrees) {
        return degrees.isConstant() && degrees.value() % 90 == 0;
    }

    private static Field quarterSine(double quarters) {
        int turn = Math.floorMod((int) quarters, 4);
        return Field.constant(turn == 1 ? 1 : turn == 3 ? -1 : 0);
    }
}
