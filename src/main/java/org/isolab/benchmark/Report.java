package org.isolab.benchmark;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints figures, one a line, beside their targets. */
final class Report {
    private final PrintWriter out;

    Report(PrintWriter out) {
        this.out = out;
    }

    void figure(String name, double value, String unit) {
        row(name, value, unit, "");
    }

    void atMost(String name, double value, String unit, double limit) {
        row(name, value, unit, "at most " + rounded(limit) + (value <= limit ? "" : "  MISSED"));
    }

    void atLeast(String name, double value, String unit, double limit) {
        row(name, value, unit, "at least " + rounded(limit) + (value >= limit ? "" : "  MISSED"));
    }

    void note(String text) {
        out.println("  " + text);
    }

    private void row(String name, double value, String unit, String target) {
        note(String.format(Locale.ROOT, "%-52s %9s %-8s %s", name, rounded(value), unit, target)
                .stripTrailing());
    }

    private static String rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
