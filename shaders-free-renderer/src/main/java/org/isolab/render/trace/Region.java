package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.isolab.render.scene.Box;
import org.isolab.render.tape.BoxRanges;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/** A tree of boxes that hold all surfaces. Each leaf has a tape shortened for it, which makes many solids cheap. */
sealed interface Region {
    /** Splitting further makes batches too small to gain from it. */
    int SHORT_ENOUGH = 64;

    /** How many splits in a row may fail to shorten a tape. */
    int PATIENCE = 4;

    int MAX_DEPTH = 18;

    /** From this length on, another core takes half of the splitting. */
    int WORTH_SHARING = 400;

    Box box();

    /** A piece of one solid's surface. Its two numbers are given by {@link #numbered}. */
    record Leaf(Box box, Tape tape, int solid, int part) implements Region {
        Leaf(Box box, Tape tape) {
            this(box, tape, -1, -1);
        }
    }

    record Fork(Box box, int axis, Region lower, Region upper) implements Region {}

    /** The tree for one solid, or null if it has no surface in the box. */
    static @Nullable Region of(Tape signs, Box box) {
        Box tight = Hull.of(signs, box, signs.size() > 4 * SHORT_ENOUGH ? 2 : 4);
        return tight == null ? null : split(signs, tight, 1e-3 * tight.diagonal(), 0, PATIENCE);
    }

    /** This tree for a solid's place in a scene. Its leaves are added to the list, and numbered by it. */
    default Region numbered(int solid, List<Leaf> leaves) {
        if (this instanceof Fork fork) {
            return new Fork(
                    fork.box, fork.axis, fork.lower.numbered(solid, leaves), fork.upper.numbered(solid, leaves));
        }
        Leaf leaf = new Leaf(box(), ((Leaf) this).tape, solid, leaves.size());
        leaves.add(leaf);
        return leaf;
    }

    /** One tree over those of several solids. */
    static Region over(List<Region> regions) {
        if (regions.size() == 1) {
            return regions.get(0);
        }
        Box all = regions.stream().map(Region::box).reduce(Box::hull).orElseThrow();
        int axis = Boxes.longestAxis(all);
        List<Region> sorted = new ArrayList<>(regions);
        sorted.sort(Comparator.comparingDouble(region -> region.box().centre().get(axis)));
        int half = sorted.size() / 2;
        return new Fork(all, axis, over(sorted.subList(0, half)), over(sorted.subList(half, sorted.size())));
    }

    private static @Nullable Region split(Tape outer, Box cell, double margin, int depth, int patience) {
        Box padded = cell.grown(margin);
        BoxRanges ranges = outer.over(padded);
        if (ranges.isOutside() || ranges.isInside()) {
            return null;
        }
        Tape tape = ranges.shortened();

        int tries = tape.size() < 0.85 * outer.size() ? PATIENCE : patience - 1;
        if (tape.size() <= SHORT_ENOUGH || depth == MAX_DEPTH || tries == 0) {
            Box tight = depth == 0 ? padded : Hull.of(tape, padded, 2);
            return tight == null ? null : new Leaf(tight, tape);
        }
        int axis = Boxes.longestAxis(cell);
        ForkJoinTask<@Nullable Region> second =
                ForkJoinTask.adapt(() -> split(tape, Boxes.half(cell, axis, true), margin, depth + 1, tries));
        boolean shared = tape.size() > WORTH_SHARING;
        if (shared) {
            second.fork();
        }
        Region lower = split(tape, Boxes.half(cell, axis, false), margin, depth + 1, tries);
        Region upper = shared ? second.join() : second.invoke();
        if (lower == null || upper == null) {
            return lower == null ? upper : lower;
        }
        Box both = lower.box().hull(upper.box());
        boolean futile = lower instanceof Leaf first
                && upper instanceof Leaf other
                && first.tape.size() + other.tape.size() > 1.7 * tape.size();
        return futile ? new Leaf(both, tape) : new Fork(both, axis, lower, upper);
    }
}
