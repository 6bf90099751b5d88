package org.isolab.course.surface;

import java.util.List;

/**
 * A formula with its sums and products flattened and sorted. {@link Forms} makes each only once, so equal forms are
 * the same object.
 */
final class Form {
    enum Kind {
        /** The coordinate on axis {@code constant}. */
        AXIS,
        /** {@code constant} plus each part times its number. With no parts, a constant. */
        SUM,
        /** Each part to the power of its number. */
        PRODUCT,
        /** The function {@code name} of the parts. */
        CALL
    }

    final int id;
    final Kind kind;
    final String name;
    final List<Form> parts;
    final List<Double> numbers;
    final double constant;
    final int depth;

    /** Infinite unless it is a polynomial. */
    final double degree;

    Form(int id, Kind kind, String name, List<Form> parts, List<Double> numbers, double constant) {
        this.id = id;
        this.kind = kind;
        this.name = name;
        this.parts = parts;
        this.numbers = numbers;
        this.constant = constant;
        this.depth = 1 + parts.stream().mapToInt(part -> part.depth).max().orElse(0);
        double total = kind == Kind.AXIS ? 1 : kind == Kind.CALL ? Double.POSITIVE_INFINITY : 0;
        for (int i = 0; i < numbers.size(); i++) {
            double number = numbers.get(i);
            double power = number > 0 && number % 1 == 0 ? number : Double.POSITIVE_INFINITY;
            total = kind == Kind.SUM ? Math.max(total, parts.get(i).degree) : total + power * parts.get(i).degree;
        }
        this.degree = total;
    }

    boolean isConstant() {
        return kind == Kind.SUM && parts.isEmpty();
    }

    boolean isLinear() {
        return kind == Kind.AXIS
                || (kind == Kind.SUM && !parts.isEmpty() && parts.stream().allMatch(part -> part.kind == Kind.AXIS));
    }

    boolean isCall(String function) {
        return kind == Kind.CALL && name.equals(function);
    }

    boolean isSingle(Kind wanted) {
        return kind == wanted && parts.size() == 1;
    }

    /** Whether its top few levels show that it is never negative. */
    boolean isNonNegative(int levels) {
        if (kind == Kind.AXIS || levels == 0) {
            return false;
        }
        if (kind == Kind.CALL) {
            return isCall("ABS") || isCall("EXP");
        }
        for (int i = 0; i < parts.size(); i++) {
            double number = numbers.get(i);
            boolean fine = kind == Kind.SUM
                    ? number > 0 && parts.get(i).isNonNegative(levels - 1)
                    : Math.abs(number % 2) != 1 || parts.get(i).isNonNegative(levels - 1);
            if (!fine) {
                return false;
            }
        }
        return constant >= 0;
    }
}
