package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/**
 * {@code scale * node + shift}. Loops are bound by memory, so scaling on the way in is free, and saves a pass for every
 * move, size and sign. A constant has scale 0.
 */
record Operand(int node, double scale, double shift) {
    static final Operand NONE = constant(0);

    static Operand of(int node) {
        return new Operand(node, 1, 0);
    }

    static Operand constant(double value) {
        return new Operand(0, 0, value);
    }

    boolean isConstant() {
        return scale == 0;
    }

    /** This operand with its node replaced by another operand. */
    Operand reading(Operand source) {
        return isConstant() ? this : new Operand(source.node, scale * source.scale, scale * source.shift + shift);
    }

    Operand negated() {
        return new Operand(node, -scale, -shift);
    }

    Operand withNode(int other) {
        return other == node ? this : new Operand(other, scale, shift);
    }

    Interval range(Interval ofNode) {
        if (scale == 0) {
            return new Interval(shift, shift);
        }
        double first = scale * ofNode.low() + shift;
        double last = scale * ofNode.high() + shift;
        return scale > 0 ? new Interval(first, last) : new Interval(last, first);
    }
}
