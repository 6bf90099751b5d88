package org.isolab.course;

import java.util.List;

/**
 * What a piece of work gets under a lab's rubric.
 *
 * @param score the sum of the items, but at most the lab's cap
 * @param items one for each of the rubric's, whatever the status
 * @param cause why the status is not {@code GRADED}, with {@code line:column:} first if it has a place; else empty
 */
public record Marks(Status status, double score, List<Mark> items, String cause) {
    /** How the marking ended. */
    public enum Status {
        GRADED,
        /** The work, or that of a step, cannot be read; what the other steps earn stands. */
        ERROR,
        /** The work limit was reached; what had been earned by then stands. */
        TIMEOUT
    }

    public Marks {
        items = List.copyOf(items);
    }
}
