package org.isolab.render.field;

import java.util.List;

/**
 * An immutable function of x, y and z, and the solid in which it is at least 0. Fields share their operands, so a field
 * is a graph; two are equal only when they are the same object.
 */
public final class Field {
    public static final Field X = new Field(Op.X, List.of(), Double.NaN);
    public static final Field Y = new Field(Op.Y, List.of(), Double.NaN);
    public static final Field Z = new Field(Op.Z, List.of(), Double.NaN);
    public static final Field ZERO = constant(0);
    public static final Field ONE = constant(1);

    private final Op op;
    private final List<Field> operands;
    private final double value;

    private Field(Op op, List<Field> operands, double value) {
        this.op = op;
        this.operands = operands;
        this.value = value;
    }

    public static Field constant(double value) {
        return new Field(Op.CONSTANT, List.of(), value);
    }

    /** Applies an operation. On constants the result is a constant. */
    public static Field of(Op op, Field... operands) {
        if (op.arity() == 0 || operands.length != op.arity()) {
            throw new IllegalArgumentException(op + " does not take " + operands.length + " operands");
        }
        if (!op.isPointwise()) {
            return operands[0].isConstant() ? operands[0] : new Field(op, List.of(operands), Double.NaN);
        }
        double[] values = new double[3];
        for (int i = 0; i < operands.length; i++) {
            if (!operands[i].isConstant()) {
                return new Field(op, List.of(operands), Double.NaN);
            }
            values[i] = operands[i].value;
        }
        return constant(op.apply(values[0], values[1], values[2]));
    }

    /** The length of a vector. Prefer it to a root of squares: its derivative is bounded at the origin. */
    public static Field length(Field a, Field b, Field c) {
        return of(Op.LENGTH, a, b, c);
    }

    public static Field length(Field a, Field b) {
        return length(a, b, ZERO);
    }

    public Op op() {
        return op;
    }

    public List<Field> operands() {
        return operands;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** The value of a constant field. */
    public double value() {
        if (!isConstant()) {
            throw new IllegalStateException("not a constant: " + op);
        }
        return value;
    }

    /** This field with its coordinates replaced. Every space transform is this. */
    public Field at(Field x, Field y, Field z) {
        return of(Op.SUBSTITUTE, this, x, y, z);
    }

    /** This field as an operand of a set operation: minus infinity, outside, where it has no value. */
    public Field solid() {
        return op == Op.SOLID ? this : of(Op.SOLID, this);
    }

    public Field plus(Field other) {
        return of(Op.ADD, this, other);
    }

    public Field plus(double other) {
        return plus(constant(other));
    }

    public Field minus(Field other) {
        return of(Op.SUB, this, other);
    }

    public Field minus(double other) {
        return minus(constant(other));
    }

    public Field times(Field other) {
        return of(Op.MUL, this, other);
    }

    public Field times(double other) {
        return times(constant(other));
    }

    public Field over(Field other) {
        return of(Op.DIV, this, other);
    }

    public Field over(double other) {
        return over(constant(other));
    }

    public Field pow(Field exponent) {
        return of(Op.POW, this, exponent);
    }

    public Field pow(double exponent) {
        return pow(constant(exponent));
    }

    /** The arithmetic minimum, which has no value where an operand has none. */
    public Field min(Field other) {
        return of(Op.MIN, this, other);
    }

    /** The arithmetic maximum, which has no value where an operand has none. */
    public Field max(Field other) {
        return of(Op.MAX, this, other);
    }

    /** {@code a - b*floor(a/b)}. */
    public Field mod(Field divisor) {
        return minus(divisor.times(over(divisor).floor()));
    }

    public Field negate() {
        return of(Op.NEG, this);
    }

    public Field square() {
        return times(this);
    }

    public Field sqrt() {
        return of(Op.SQRT, this);
    }

    public Field abs() {
        return of(Op.ABS, this);
    }

    public Field sin() {
        return of(Op.SIN, this);
    }

    public Field cos() {
        return of(Op.COS, this);
    }

    public Field floor() {
        return of(Op.FLOOR, this);
    }
}
