package org.isolab.conic.board;

import java.math.BigDecimal;

/**
 * A number of about 32 digits, the sum of two doubles (Dekker 1971). Hundreds of moves then lose nothing that a double
 * could show, and a coincidence is told from a near miss. Forty-digit BigDecimal would be too slow to follow a drag.
 */
record Wide(double high, double low) {
    static final Wide ZERO = of(0);
    static final Wide ONE = of(1);
    private static final double SPLITTER = 0x1p27 + 1;

    static Wide of(double value) {
        return new Wide(value, 0);
    }

    /** The decimal that was written, so that 0.1 is a tenth. */
    static Wide asWritten(double value) {
        return value == Math.rint(value)
                ? of(value)
                : new Wide(
                        value,
                        BigDecimal.valueOf(value)
                                .subtract(new BigDecimal(value))
                                .doubleValue());
    }

    Wide plus(Wide other) {
        double sum = high + other.high;
        double taken = sum - high;
        return tidy(sum, (high - (sum - taken)) + (other.high - taken) + low + other.low);
    }

    Wide minus(Wide other) {
        return plus(other.scaled(-1));
    }

    /** Splits the factors, because Math.fma is very slow on processors that lack it. */
    Wide times(Wide other) {
        double product = high * other.high;
        double top = upperHalf(high);
        double rest = high - top;
        double otherTop = upperHalf(other.high);
        double otherRest = other.high - otherTop;
        double error = ((top * otherTop - product) + top * otherRest + rest * otherTop) + rest * otherRest;
        return tidy(product, error + (high * other.low + low * other.high));
    }

    Wide over(Wide other) {
        double first = high / other.high;
        return tidy(first, minus(other.times(of(first))).high / other.high);
    }

    /** Exact for a power of two. */
    Wide scaled(double factor) {
        return new Wide(high * factor, low * factor);
    }

    Wide squared() {
        return times(this);
    }

    Wide root() {
        double first = Math.sqrt(high);
        return first == 0 ? ZERO : tidy(first, minus(of(first).squared()).high / (2 * first));
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }

    private static Wide tidy(double large, double small) {
        double sum = large + small;
        return new Wide(sum, small - (sum - large));
    }
}
