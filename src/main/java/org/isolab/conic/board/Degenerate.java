package org.isolab.conic.board;

/** A move has no single result, such as the join of a point with itself. The solver then takes another way. */
public final class Degenerate extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Degenerate() {
        super(null, null, false, false);
    }
}
