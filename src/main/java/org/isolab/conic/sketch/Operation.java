package org.isolab.conic.sketch;

import java.util.Locale;

/** The ways in which a thing comes into a sketch. */
public enum Operation {
    /** A given point: x y, or x y 0 for a direction. */
    POINT("", 2, 3),
    /** A given tangent: a b c. */
    TANGENT("", 3, 3),
    /** A feature of the conic that is supplied ready-made; which one, from 1. */
    KNOWN("", 1, 1),
    FREE("", 2, 2),
    /** The point of a line or circle that is nearest to x y. */
    ON("k", 2, 2),
    LINE("pp", 0, 0),
    CIRCLE("pp", 0, 0),
    /** Where two curves cross; with a circle, crossing 1 or 2. */
    MEET("kk", 0, 1),
    /** The crossing of two curves that is not the named point. */
    OTHER("kkp", 0, 0),
    PARALLEL("lp", 0, 0),
    PERPENDICULAR("lp", 0, 0),
    MIDPOINT("pp", 0, 0);

    /** A letter for each input: p for a point, l for a line, k for a line or a circle. */
    final String inputs;

    final int fewestNumbers;
    final int mostNumbers;

    Operation(String inputs, int fewestNumbers, int mostNumbers) {
        this.inputs = inputs;
        this.fewestNumbers = fewestNumbers;
        this.mostNumbers = mostNumbers;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isGiven() {
        return this == POINT || this == TANGENT;
    }
}
