package org.isolab.conic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;

/** Equations and coordinates as people write them. */
public final class Equations {
    private static final String MINUS = "−";

    private Equations() {}

    /** In the conic's own frame, u along the focal axis and v across. */
    public static String canonical(Conic conic, int digits) {
        if (conic.type() == Conic.Type.PARABOLA) {
            return "v² = " + number(4 * conic.a(), digits) + "u";
        }
        String sign = conic.type() == Conic.Type.ELLIPSE ? "+" : MINUS;
        return "u²/" + number(conic.a(), digits) + "² " + sign + " v²/" + number(conic.b(), digits) + "² = 1";
    }

    /** Scaled so that the largest coefficient of the second degree is 1 or -1. */
    public static String general(Conic conic, int digits) {
        double[] all = conic.coefficients();
        double largest = Math.max(Math.abs(all[0]), Math.max(Math.abs(all[1]), Math.abs(all[2])));
        return sum(Arrays.stream(all).map(value -> value / largest).toArray(), digits, "x²", "xy", "y²", "x", "y", "");
    }

    public static String line(Line line, int digits) {
        double largest =
                Math.copySign(Math.max(Math.abs(line.a()), Math.abs(line.b())), line.a() != 0 ? line.a() : line.b());
        return sum(new double[] {line.a() / largest, line.b() / largest, line.c() / largest}, digits, "x", "y", "");
    }

    public static String point(Point point, int digits) {
        Point plain = point.plain();
        return "(" + number(plain.x(), digits) + ", " + number(plain.y(), digits) + ")";
    }

    public static String number(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        String text = size != 0 && (size < 1e-6 || size > 1e12) ? rounded.toString() : rounded.toPlainString();
        return text.replace("-", MINUS);
    }

    private static String sum(double[] coefficients, int digits, String... powers) {
        var text = new StringBuilder();
        for (int term = 0; term < powers.length; term++) {
            double value = coefficients[term];
            if (value != 0) {
                String size = number(Math.abs(value), digits);
                String sign = value < 0 ? MINUS : text.isEmpty() ? "" : "+";
                text.append(text.isEmpty() ? sign : " " + sign + " ")
                        .append(size.equals("1") && !powers[term].isEmpty() ? "" : size)
                        .append(powers[term]);
            }
        }
        return text + " = 0";
    }
}
