package org.isolab.course.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.isolab.course.Reason;
import org.isolab.language.Show;
import org.isolab.language.Span;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** The checks' sentences, and numbers as a student would say them. */
final class Words {
    private static final Texts TEXTS = Texts.of("checks");
    private static final int LONGEST_NAME = 24;

    private Words() {}

    static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }

    static Reason note(String key, Object... arguments) {
        return said(get(key, arguments));
    }

    static Reason note(@Nullable Span place, String key, Object... arguments) {
        return new Reason(Reason.Kind.NOTE, get(key, arguments), place == null ? List.of() : List.of(place));
    }

    static Reason said(String sentence) {
        return new Reason(Reason.Kind.NOTE, sentence, List.of());
    }

    /** To so many significant digits. */
    static double digits(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** To the place that can be told apart in a thing of that size: hundredths, for a size from 1 to 10. */
    static double length(double value, double size) {
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(size)) - 2);
        return Math.round(value / unit) * unit;
    }

    static String point(Vec3 point, double size) {
        return get("point", length(point.x(), size), length(point.y(), size), length(point.z(), size));
    }

    static String axis(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    /** The end of an axis that a vector most nearly points to, as the last part of a key. */
    static String side(Vec3 vector) {
        int axis = Points.mainAxis(vector);
        return (vector.get(axis) > 0 ? "plus." : "minus.") + axis(axis);
    }

    /** A shown solid's name, or else its text. */
    static String name(Show show, String text) {
        String name = show.solid().name();
        String written = name != null ? name : show.solid().span().in(text);
        return written.length() <= LONGEST_NAME ? written : get("unnamed");
    }
}
