package org.isolab.render.trace;

import org.isolab.render.scene.Box;
import org.isolab.render.tape.BoxRanges;
import org.isolab.render.tape.Tape;

/** Looks for a place where a surface folds more finely than any ray resolves, as that of {@code sin(1/x)} does. */
final class Fineness {
    /** Cells end at about a millionth of the box. */
    private static final int SPLITS = 60;

    private static final double MANY_FOLDS = 100;
    private static final int BUDGET = 2000;

    private int visited;

    private Fineness() {}

    static boolean isEndless(Tape signs, Box box) {
        return new Fineness().folds(signs.over(box), box, SPLITS);
    }

    private boolean folds(BoxRanges ranges, Box cell, int splitsLeft) {
        if (++visited > BUDGET || ranges.isOutside() || ranges.isInside() || !(ranges.repetition() > MANY_FOLDS)) {
            return false;
        }
        if (splitsLeft == 0) {
            return true;
        }
        Tape within = ranges.shortened();
        Box[] halves = {Boxes.half(cell, splitsLeft % 3, false), Boxes.half(cell, splitsLeft % 3, true)};
        BoxRanges[] inHalves = {within.over(halves[0]), within.over(halves[1])};
        int finer = inHalves[0].repetition() >= inHalves[1].repetition() ? 0 : 1;
        return folds(inHalves[finer], halves[finer], splitsLeft - 1)
                || folds(inHalves[1 - finer], halves[1 - finer], splitsLeft - 1);
    }
}
