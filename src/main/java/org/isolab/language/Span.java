package org.isolab.language;

import java.io.Serializable;

/**
 * A stretch of a scene's text.
 *
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param line the line on which it starts, from 1
 * @param column the column in which it starts, from 1
 */
public record Span(int start, int end, int line, int column) implements Serializable {
    static final Span BEGINNING = new Span(0, 0, 1, 1);

    /** The stretch's own text. */
    public String in(String text) {
        return text.substring(start, end);
    }

    /** From the start of this one to the end of the other. */
    Span to(Span last) {
        return new Span(start, last.end, line, column);
    }

    boolean holds(Span other) {
        return start <= other.start && other.end <= end;
    }
}
