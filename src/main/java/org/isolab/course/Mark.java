package org.isolab.course;

import java.util.List;

/**
 * What a piece of work gets for one item.
 *
 * @param points what it scores now
 * @param pending what it will score once the item that it waits for is met
 * @param worth the item's points: for all of it, or for each thing if {@code forEach}
 * @param why the reasons as one text, with their lines
 */
public record Mark(
        String id,
        String title,
        State state,
        double points,
        double pending,
        double worth,
        boolean forEach,
        List<Reason> reasons,
        String why) {
    /** How an item stands. */
    public enum State {
        MET,
        /** Done, but at 0 until another item is met. */
        PENDING,
        MISSING
    }

    public Mark {
        reasons = List.copyOf(reasons);
    }
}
