package org.isolab.conic.board;

import java.util.Locale;

/** All that may happen on the board. */
public enum Move {
    GIVEN,
    /** An arbitrary point. */
    PICK,
    /** The line through two points. */
    JOIN,
    /** The point common to two lines. */
    MEET,
    /** About a centre, through a point. */
    CIRCLE,
    /** A point common to a circle and a line or circle. */
    CUT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
