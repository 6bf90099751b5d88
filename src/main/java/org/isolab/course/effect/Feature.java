package org.isolab.course.effect;

import java.util.Locale;

/** Something that a rubric can ask of a scene. */
public enum Feature {
    /** Different non-trivial surfaces. */
    SURFACES,
    /** Unions, intersections, subtractions and blends in which both operands matter. */
    COMBINED,
    TRANSFORM,
    LIGHT,
    REFLECTION,
    REFRACTION,
    UNION,
    INTERSECTION,
    SUBTRACTION,
    NEGATION,
    BLEND,
    OFFSET,
    OFFSET_NORMAL,
    OFFSET_RADIUS,
    PRODUCT,
    TRIVIAL_SOLID,
    SWEEP_OR_TEXTURE;

    /** Its name in a lab's files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a scene can have several; the others it has or has not. */
    public boolean isCounted() {
        return this == SURFACES || this == COMBINED || this == TRANSFORM;
    }
}
