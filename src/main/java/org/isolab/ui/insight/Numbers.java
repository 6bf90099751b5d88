package org.isolab.ui.insight;

import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Numbers for reading off a view. */
final class Numbers {
    /** Sampled fields give about this where they have no value. */
    static final double NO_VALUE = -1e90;

    private Numbers() {}

    /** To the place that is so many digits below a size's first. */
    static double rounded(double value, double size, int digits) {
        if (!(size > 0) || !Double.isFinite(value)) {
            return value;
        }
        double unit = Math.pow(10, Math.floor(Math.log10(size)) - digits);
        return Math.rint(value / unit) * unit + 0.0;
    }

    static String text(double value) {
        return Texts.fill("{0}", value);
    }

    static String point(Vec3 point, double size) {
        return Insight.TEXTS.get(
                "point", rounded(point.x(), size, 2), rounded(point.y(), size, 2), rounded(point.z(), size, 2));
    }

    /** The multiples of a step between two numbers. */
    static double[] multiples(double step, double low, double high) {
        double first = Math.ceil(low / step);
        return IntStream.range(0, 40)
                .mapToDouble(count -> (first + count) * step + 0.0)
                .filter(value -> value <= high)
                .toArray();
    }
}
