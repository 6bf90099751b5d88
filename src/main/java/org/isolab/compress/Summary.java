package org.isolab.compress;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.isolab.text.Texts;

/** A compression's figures in words, the same on the command line and in the window. */
public final class Summary {
    private static final Texts TEXTS = Texts.of("compress");

    /** A figure, and a sentence on what it means. */
    public record Row(String name, String value, String meaning) {}

    private Summary() {}

    /** For a file of the given size. */
    public static List<Row> of(Compression compression, PaperMeasures measures, int bytes) {
        long raw = Compression.rawSize(compression.original());
        return List.of(
                row("functions", compression.functions()),
                row("bytes", bytes),
                row("ratio", rounded((double) raw / bytes, RoundingMode.DOWN)),
                row("deviation", percent(compression.maxDeviation())),
                row("vertices", percent(measures.vertexDeviation())),
                row("normals", rounded(measures.normalDeviation(), RoundingMode.UP)),
                row("depth", percent(measures.depthDifference())));
    }

    public static String verdict(Compression compression) {
        return TEXTS.get(
                compression.isWithinTolerance() ? "met" : "not.met",
                100 * compression.tolerance(),
                percent(compression.maxDeviation()));
    }

    /** Rounded up, so that an error never looks smaller than it is. */
    public static double percent(double share) {
        return rounded(100 * share, RoundingMode.UP);
    }

    private static double rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode)).doubleValue();
    }

    private static Row row(String key, Object value) {
        return new Row(
                TEXTS.get("row." + key),
                TEXTS.get("row." + key + ".value", value),
                TEXTS.get("row." + key + ".meaning"));
    }
}
