package org.isolab.render.trace;

import org.isolab.render.scene.Box;
import org.isolab.render.tape.BoxRanges;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/** Shrinks a box to the cells of it that ranges cannot prove empty. */
final class Hull {
    /** Below this length a tape costs more to shorten than to run. */
    static final int WORTH_SHORTENING = 40;

    private static final long BUDGET = 3_000_000;

    private @Nullable Box found;
    private long work;

    private Hull() {}

    /**
     * Null if the whole box is empty.
     *
     * @param halvings how often each side is halved
     */
    static @Nullable Box of(Tape signs, Box box, int halvings) {
        Hull hull = new Hull();
        hull.visit(signs, box, 3 * halvings);
        return hull.found;
    }

    private void visit(Tape tape, Box cell, int splitsLeft) {
        if (found != null && Boxes.holds(found, cell)) {
            return;
        }
        work += tape.size();
        BoxRanges ranges = tape.over(cell);
        if (ranges.isOutside()) {
            return;
        }
        if (splitsLeft == 0 || ranges.isInside() || work > BUDGET) {
            found = Boxes.hull(found, cell);
            return;
        }
        // Axes take turns, whatever their length: a twisted bar is only pinned down in slabs that are thin in z.
        Tape within = tape.size() > WORTH_SHORTENING ? ranges.shortened() : tape;
        visit(within, Boxes.half(cell, splitsLeft % 3, false), splitsLeft - 1);
        visit(within, Boxes.half(cell, splitsLeft % 3, true), splitsLeft - 1);
    }
}
