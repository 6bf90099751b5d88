package org.isolab.measure;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;

/** The points whose dot product with a unit normal is the offset. */
public record Plane(Vec3 normal, double offset) {
    private static final Pattern ACROSS_AXIS =
            Pattern.compile("(?i)\\s*([xyz])\\s*(?:=\\s*([-+]?\\d*\\.?\\d+(?:e[-+]?\\d+)?))?\\s*");

    /** The plane on which a coordinate, 0 to 2, has a value. */
    public static Plane across(int axis, double offset) {
        return new Plane(new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0), offset);
    }

    /** Reads {@code x=12.5}; {@code x} alone is the plane through the origin. */
    public static Optional<Plane> parse(String text) {
        Matcher written = ACROSS_AXIS.matcher(text);
        if (!written.matches()) {
            return Optional.empty();
        }
        double offset = written.group(2) == null ? 0 : Double.parseDouble(written.group(2));
        return Optional.of(across("xyz".indexOf(written.group(1).toLowerCase(Locale.ROOT)), offset))
                .filter(plane -> Double.isFinite(offset));
    }

    public double height(Vec3 point) {
        return normal.dot(point) - offset;
    }

    public Vec3 reflect(Vec3 point) {
        return point.minus(normal.times(2 * height(point)));
    }

    /** The axis that the normal lies nearest to. */
    public int axis() {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> Math.abs(normal.get(axis))))
                .orElseThrow();
    }

    /** Such as {@code x = 12}, or {@code 0.999 x - 0.04 y = 12}. */
    public String equation() {
        StringBuilder sum = new StringBuilder();
        for (int axis = 0; axis < 3; axis++) {
            double factor = Math.round(1000 * normal.get(axis)) / 1000.0;
            if (factor != 0) {
                sum.append(sum.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ");
                sum.append(Math.abs(factor) == 1 ? "" : Math.abs(factor) + " ").append("xyz".charAt(axis));
            }
        }
        return sum + " = " + Figures.rounded(Math.abs(offset) < 1e-9 ? 0 : offset, 4);
    }
}
