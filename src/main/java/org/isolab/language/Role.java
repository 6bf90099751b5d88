package org.isolab.language;

/** What a built-in or an operator does, in the terms in which work is graded. */
public enum Role {
    /** A part of a formula: a number, a coordinate, arithmetic, {@code sin}. */
    MATHS,
    /** A plane, a box or a quadric. */
    TRIVIAL_SOLID,
    /** Any other solid of the library. */
    SURFACE,
    PLANE_FIGURE,
    /** {@code |}, {@code union} and {@code max}, and the smooth R-function. */
    UNION,
    /** {@code &}, {@code intersect} and {@code min}, and the smooth R-function. */
    INTERSECTION,
    SUBTRACTION,
    NEGATION,
    BLEND_UNION,
    BLEND_INTERSECTION,
    BLEND_SUBTRACTION,
    OFFSET_CONSTANT,
    OFFSET_NORMAL,
    OFFSET_RADIUS,
    PRODUCT,
    /** A solid swept out by a figure or along a spline: {@code revolve}, {@code lathe}, {@code tube}. */
    SWEEP,
    /** A library transform or {@code f(X, Y, Z)}. */
    TRANSFORM,
    /** Makes a solid of others in some other way: {@code shell}, {@code morph}, {@code perturb}. */
    MODIFIER,
    /** A colour that may change from point to point. */
    TEXTURE,
    /** A plain colour, a vector, a list or a function for alpha. */
    DATA,
    /** A statement such as {@code show}; no term has this role. */
    SCENE
}
