package org.isolab.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as they are shown. */
public final class Figures {
    private Figures() {}

    /** To so many digits, though never fewer than its whole part has; with an exponent only when very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : Double.toString(value);
        }
        double size = Math.abs(value);
        if (size < 1e-3 || size >= 1e9) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
                    .replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
        }
        int whole = (int) Math.floor(Math.log10(size)) + 1;
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits <= 2 ? digits : Math.max(digits, whole)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A message as it stands alone, rather than after a file's name. */
    public static String sentence(String message) {
        return message.substring(0, 1).toUpperCase(Locale.ROOT)
                + message.substring(1)
                + (message.endsWith("?") ? "" : ".");
    }

    /** With its sign, also if that is plus. */
    public static String signed(double value, int digits) {
        return (value > 0 ? "+" : "") + rounded(value, digits);
    }
}
