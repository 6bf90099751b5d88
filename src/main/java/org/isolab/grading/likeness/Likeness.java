package org.isolab.grading.likeness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Compares every two works. A part weighs less the more of the class has it. */
public final class Likeness {
    private static final int FEWEST_PARTS = 5;
    private static final double ALIKE = 0.6;

    /** A copy may be padded out, so a work of this many parts is also flagged for lying inside another. */
    private static final int PARTS_TO_HIDE = 12;

    private static final double HIDDEN = 0.8;
    private static final double SAME_SOLID = 0.88;

    /** Keeps the list short when many copy one work: each is then paired with a few of the others. */
    private static final int MOST_FOR_ONE = 3;

    private static final Comparator<Flag> STRONGEST_FIRST = Comparator.comparingDouble((Flag flag) -> -flag.likeness())
            .thenComparingInt(flag -> flag.second() - flag.first())
            .thenComparingInt(Flag::first);

    private final Supplied supplied;
    private final List<Work> works = new ArrayList<>();
    private final Map<Silhouette, Double> ordinariness = new HashMap<>();

    private Likeness(List<Fingerprint> prints, Supplied supplied) {
        this.supplied = supplied;
        Map<Long, Integer> holders = new HashMap<>();
        prints.forEach(print -> Arrays.stream(print.parts()).forEach(part -> holders.merge(part, 1, Integer::sum)));
        prints.forEach(print -> works.add(new Work(print, holders, prints.size())));
    }

    /** The strongest first. */
    public static List<Flag> flags(List<Fingerprint> prints, Supplied supplied) {
        var likeness = new Likeness(prints, supplied);
        List<List<Flag>> best = IntStream.range(0, prints.size())
                .<List<Flag>>mapToObj(i -> new ArrayList<>())
                .toList();
        for (int first = 0; first < prints.size(); first++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            for (int second = first + 1; second < prints.size(); second++) {
                likeness.compare(first, second).ifPresent(flag -> {
                    keep(flag, best.get(flag.first()));
                    keep(flag, best.get(flag.second()));
                });
            }
        }
        return best.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(STRONGEST_FIRST)
                .toList();
    }

    private static void keep(Flag flag, List<Flag> best) {
        best.add(flag);
        best.sort(STRONGEST_FIRST);
        if (best.size() > MOST_FOR_ONE) {
            best.remove(MOST_FOR_ONE);
        }
    }

    private Optional<Flag> compare(int first, int second) {
        Work one = works.get(first);
        Work other = works.get(second);
        int fewer = Math.min(one.parts.length, other.parts.length);
        if (fewer >= FEWEST_PARTS) {
            double common = one.weightInCommon(other);
            double ofBoth = common / (one.weight + other.weight - common);
            double ofSmaller = common / Math.min(one.weight, other.weight);
            if (ofBoth >= ALIKE || (fewer >= PARTS_TO_HIDE && ofSmaller >= HIDDEN)) {
                return Optional.of(new Flag(
                        first,
                        second,
                        one.print.kind(),
                        hundredths(ofBoth >= ALIKE ? ofBoth : (ofBoth + ofSmaller) / 2)));
            }
        }
        return one.print
                .silhouette()
                .flatMap(solid -> other.print.silhouette().map(that -> alike(solid, that)))
                .filter(likeness -> likeness >= SAME_SOLID)
                .map(likeness -> new Flag(first, second, Flag.Kind.GEOMETRY, hundredths(likeness)));
    }

    /** Two solids count as alike only if they are much nearer each other than to anything that everyone has. */
    private double alike(Silhouette first, Silhouette second) {
        double likeness = first.likeness(second);
        if (likeness < SAME_SOLID) {
            return 0;
        }
        double given = Math.max(
                ordinariness.computeIfAbsent(first, supplied::likeness),
                ordinariness.computeIfAbsent(second, supplied::likeness));
        return 3 * (1.02 - likeness) < 1 - given ? likeness : 0;
    }

    private static double hundredths(double share) {
        return Math.round(100 * share) / 100.0;
    }

    private static final class Work {
        final Fingerprint print;
        final long[] parts;
        final double[] weights;
        final double weight;

        Work(Fingerprint print, Map<Long, Integer> holders, int classSize) {
            this.print = print;
            // A number that much of the class has follows from the task.
            int mostHolders = print.kind() == Flag.Kind.NUMBERS ? Math.max(4, classSize / 5) : classSize;
            parts = Arrays.stream(print.parts())
                    .filter(part -> holders.getOrDefault(part, 0) <= mostHolders)
                    .toArray();
            // A part that only one has weighs as one that a pair has, or a copy's small changes would outweigh the
            // rest.
            weights = Arrays.stream(parts)
                    .mapToDouble(part -> Math.log1p((double) classSize / Math.max(2, holders.getOrDefault(part, 0))))
                    .toArray();
            weight = Arrays.stream(weights).sum();
        }

        double weightInCommon(Work other) {
            double common = 0;
            int there = 0;
            for (int here = 0; here < parts.length; here++) {
                while (there < other.parts.length && other.parts[there] < parts[here]) {
                    there++;
                }
                common += there < other.parts.length && other.parts[there] == parts[here] ? weights[here] : 0;
            }
            return common;
        }
    }
}
