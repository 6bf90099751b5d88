package org.isolab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Points as people write and read them. */
public final class Points {
    /** The size of the largest number of points. */
    public static final double MOST = 1e6;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Points() {}

    /** 25 and 2.5, never 25.0 or 1E+2. */
    public static BigDecimal rounded(double points, int decimals) {
        return new BigDecimal(BigDecimal.valueOf(points)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    public static String text(double points) {
        return rounded(points, 4).toString();
    }

    /** Takes a decimal point or comma, and a typographer's minus. */
    public static OptionalDouble parse(String text) {
        String plain = text.replaceAll("[\\s\\p{Z}]", "").replace(',', '.').replace('−', '-');
        return NUMBER.matcher(plain).matches() && Math.abs(Double.parseDouble(plain)) <= MOST
                ? OptionalDouble.of(Double.parseDouble(plain))
                : OptionalDouble.empty();
    }
}
