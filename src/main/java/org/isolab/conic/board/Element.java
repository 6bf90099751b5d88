package org.isolab.conic.board;

import java.util.List;

/** A point, line or circle on the board. Its coordinates are the board's secret, so a solver cannot compute. */
public final class Element {
    enum Kind {
        POINT,
        LINE,
        CIRCLE
    }

    /** How an element came to be. The variant tells apart the picks, the givens, and the two points of a cut. */
    record Origin(Move move, List<Element> inputs, int variant) {}

    /** A stage as the solver announces it: its text's key, and the elements that the text names. */
    record Heading(String key, List<Element> mentioned) {}

    final Kind kind;
    final Triple place;
    final Origin origin;
    final Heading heading;
    final int serial;

    /** Empty for a helper. */
    String letter = "";

    Element(Kind kind, Triple place, Origin origin, Heading heading, int serial) {
        this.kind = kind;
        this.place = place;
        this.origin = origin;
        this.heading = heading;
        this.serial = serial;
    }

    public String letter() {
        return letter;
    }

    public boolean isPoint() {
        return kind == Kind.POINT;
    }

    public boolean isFinite() {
        return kind == Kind.LINE
                ? place.x().high() != 0 || place.y().high() != 0
                : place.z().high() != 0;
    }

    /** Marks the element as one to keep in sight. Elements that share a letter get indices. */
    public Element named(String name) {
        if (letter.isEmpty()) {
            letter = name;
        }
        return this;
    }
}
