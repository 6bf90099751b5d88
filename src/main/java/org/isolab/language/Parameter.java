package org.isolab.language;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a built-in or of a scene's own function.
 *
 * @param optional whether it may be left out
 * @param fallback what stands for it then, as a scene would write it; null if nothing does
 */
public record Parameter(
        String name, Type type, boolean optional, @Nullable String fallback) {
    /** What a parameter takes. */
    public enum Type {
        /** A field that is operated on. */
        SOLID,
        /** A number; outside a scene statement it may be a field. */
        NUMBER,
        /** Three numbers. */
        VECTOR,
        /** A list of points of two numbers. */
        POINTS2,
        /** A list of points of three numbers. */
        POINTS3,
        COLOR,
        /** A list of colours. */
        COLORS,
        /** A number, or a function of two values. */
        ALPHA,
        ANY
    }

    /** Reads {@code name[:type][?][=fallback]}; the type is a number unless it is given. */
    static Parameter declared(String declaration) {
        String[] sides = declaration.split("=", 2);
        boolean marked = sides[0].endsWith("?");
        String[] words = sides[0].replace("?", "").split(":", 2);
        Type type = words.length == 1 ? Type.NUMBER : Type.valueOf(words[1].toUpperCase(Locale.ROOT));
        return new Parameter(words[0], type, marked || sides.length == 2, sides.length == 2 ? sides[1] : null);
    }

    @Override
    public String toString() {
        return fallback == null ? name : name + " = " + fallback;
    }
}
