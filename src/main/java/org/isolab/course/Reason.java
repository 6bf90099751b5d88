package org.isolab.course;

import java.util.List;
import org.isolab.language.Span;

/**
 * A sentence about an item, in a student's words.
 *
 * @param spans the places that it speaks of, the main one first; none for a hint
 */
public record Reason(Kind kind, String text, List<Span> spans) {
    /** What a reason tells. */
    public enum Kind {
        /** Something that counts. */
        FOUND,
        /** Why something in the work does not count, or not yet. */
        NOTE,
        /** What to do next. */
        HINT
    }

    public Reason {
        spans = List.copyOf(spans);
    }
}
