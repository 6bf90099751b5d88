package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.isolab.compress.fit.Goals.Goal;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.compress.model.Term;
import org.isolab.compress.model.Term.Side;
import org.isolab.render.scene.Vec3;

/**
 * Finds set operations that put every goal on its right side, as a decision list (Rivest 1987). The last operation is
 * found first: an intersection of sides that holds goals of one kind only. It settles those, and so on with the rest.
 */
final class Joiner {
    private static final int SEEDS = 24;
    private static final int MOST_TERMS = 250;
    /** A fence is chosen over a face only if it is clearly better: where it shows, it is a flaw. */
    private static final double FENCE_DISCOUNT = 0.85;

    private final List<Shape> shapes;
    private final List<Quadric> quadrics = new ArrayList<>();
    private final List<Shape> walls;
    private final int faceCount;
    private final Set<Integer> used = new LinkedHashSet<>();
    private final List<Term> terms = new ArrayList<>();
    private final Runnable checkpoint;
    private final Random random = new Random(1);
    private Crowd inner;
    private Crowd outer;

    /** Goals of one kind, with a bit for each of them and each shape: whether the shape holds it. */
    private record Crowd(List<Vec3> points, List<long[]> bits) {
        static Crowd of(List<Vec3> points, List<Quadric> quadrics) {
            return new Crowd(
                    points,
                    new ArrayList<>(
                            quadrics.parallelStream().map(q -> held(points, q)).toList()));
        }

        static long[] held(List<Vec3> points, Quadric quadric) {
            long[] bits = new long[(points.size() + 63) / 64];
            for (int i = 0; i < points.size(); i++) {
                bits[i / 64] |= quadric.at(points.get(i)) >= 0 ? 1L << i : 0;
            }
            return bits;
        }

        Subset all() {
            long[] words = new long[(points.size() + 63) / 64];
            Arrays.setAll(words, i -> 64 * i + 64 <= points.size() ? -1L : (1L << points.size()) - 1);
            return new Subset(this, IntStream.range(0, words.length).toArray(), words, points.size());
        }
    }

    /** Some of a crowd, as the words of bits that are not empty. */
    private record Subset(Crowd crowd, int[] places, long[] words, int size) {
        int count(Side side) {
            long[] bits = crowd.bits.get(side.part());
            int inside = 0;
            for (int i = 0; i < places.length; i++) {
                inside += Long.bitCount(words[i] & bits[places[i]]);
            }
            return side.inside() ? inside : size - inside;
        }

        Subset within(Side side) {
            long[] bits = crowd.bits.get(side.part());
            int[] keptPlaces = new int[places.length];
            long[] kept = new long[places.length];
            int length = 0;
            for (int i = 0; i < places.length; i++) {
                keptPlaces[length] = places[i];
                kept[length] = words[i] & (side.inside() ? bits[places[i]] : ~bits[places[i]]);
                length += kept[length] == 0 ? 0 : 1;
            }
            return new Subset(crowd, Arrays.copyOf(keptPlaces, length), kept, count(side));
        }

        Subset within(List<Side> sides) {
            Subset subset = this;
            for (Side side : sides) {
                subset = subset.within(side);
            }
            return subset;
        }
    }

    /** A term round one goal. It is pure if it holds no goal of the other kind. */
    private record Attempt(Term term, Vec3 seed, boolean pure, double merit) {}

    /** The walls are the planes of a box that holds the solid: low then high, along each axis. */
    Joiner(List<Goal> goals, List<Shape> walls, List<Shape> faces, Collection<Shape> fences, Runnable checkpoint) {
        this.walls = walls;
        this.checkpoint = checkpoint;
        Set<Shape> distinct = new LinkedHashSet<>(walls);
        distinct.addAll(faces);
        faceCount = distinct.size();
        distinct.addAll(fences);
        shapes = new ArrayList<>(distinct);
        shapes.forEach(shape -> quadrics.add(shape.quadric()));
        inner = crowd(goals, 1);
        outer = crowd(goals, -1);
    }

    private Crowd crowd(List<Goal> goals, int sign) {
        return Crowd.of(
                goals.stream()
                        .filter(goal -> goal.sign() == sign)
                        .map(Goal::point)
                        .toList(),
                quadrics);
    }

    Model join() {
        for (int wall = 0; wall < walls.size(); wall++) {
            settle(new Term(false, List.of(new Side(shapes.indexOf(walls.get(wall)), wall % 2 == 0))));
        }
        while (!inner.points.isEmpty() && !outer.points.isEmpty() && terms.size() < MOST_TERMS) {
            checkpoint.run();
            double[] seeds = random.doubles(SEEDS).toArray();
            Attempt best = IntStream.range(0, SEEDS)
                    .parallel()
                    .mapToObj(i -> attempt(i % 2 == 0, seeds[i]))
                    .max(Comparator.comparing(Attempt::pure).thenComparingDouble(Attempt::merit))
                    .orElseThrow();
            settle(best.pure ? best.term : ballRound(best));
        }
        if (!inner.points.isEmpty()) {
            terms.add(new Term(true, List.of()));
        }
        return model();
    }

    /** Narrows all space round a goal, each time by the side that gains most information (Quinlan 1990). */
    private Attempt attempt(boolean adds, double share) {
        Subset allOwn = (adds ? inner : outer).all();
        Subset allOthers = (adds ? outer : inner).all();
        Vec3 seed = allOwn.crowd.points.get((int) (share * allOwn.size));
        Subset own = allOwn;
        Subset others = allOthers;
        List<Side> sides = new ArrayList<>();
        while (others.size > 0) {
            Side side = bestSide(seed, own, others);
            if (others.count(side) == others.size) {
                return new Attempt(new Term(adds, sides), seed, false, 0);
            }
            sides.add(side);
            own = own.within(side);
            others = others.within(side);
        }
        for (Side side : List.copyOf(sides)) {
            List<Side> fewer =
                    sides.stream().filter(other -> !other.equals(side)).toList();
            sides = allOthers.within(fewer).size == 0 ? fewer : sides;
        }
        double cost = 1
                + sides.stream()
                        .mapToDouble(side -> isFence(side.part()) ? 4 : 1)
                        .sum();
        return new Attempt(new Term(adds, sides), seed, true, allOwn.within(sides).size / cost);
    }

    private Side bestSide(Vec3 seed, Subset own, Subset others) {
        double purity = StrictMath.log((double) own.size / (own.size + others.size));
        Side best = new Side(0, quadrics.get(0).at(seed) >= 0);
        double most = Double.NEGATIVE_INFINITY;
        for (int shape = 0; shape < quadrics.size(); shape++) {
            var side = new Side(shape, quadrics.get(shape).at(seed) >= 0);
            int wrong = others.count(side);
            if (wrong < others.size) {
                int right = own.count(side);
                double gain = right * (StrictMath.log((double) right / (right + wrong)) - purity);
                gain *= isFence(shape) && gain > 0 ? FENCE_DISCOUNT : 1;
                best = gain > most ? side : best;
                most = Math.max(most, gain);
            }
        }
        return best;
    }

    private boolean isFence(int shape) {
        return shape >= faceCount && !used.contains(shape);
    }

    /** Where no shape tells a goal from those of the other kind, a ball that stops short of them does. */
    private Term ballRound(Attempt attempt) {
        boolean adds = attempt.term.adds();
        double nearest = (adds ? outer : inner)
                .points.stream()
                        .mapToDouble(p -> p.minus(attempt.seed).length())
                        .min()
                        .orElseThrow();
        Shape ball = Shape.ball(attempt.seed, Math.max(2 * Shape.STEP, nearest - 2 * Shape.STEP));
        shapes.add(ball);
        quadrics.add(ball.quadric());
        inner.bits.add(Crowd.held(inner.points, ball.quadric()));
        outer.bits.add(Crowd.held(outer.points, ball.quadric()));
        return new Term(adds, List.of(new Side(shapes.size() - 1, true)));
    }

    private void settle(Term term) {
        terms.add(term);
        term.sides().forEach(side -> used.add(side.part()));
        inner = without(inner, term);
        outer = without(outer, term);
    }

    private Crowd without(Crowd crowd, Term term) {
        int[] kept = IntStream.range(0, crowd.points.size())
                .filter(i -> term.sides().stream()
                        .anyMatch(side -> side.inside() == ((crowd.bits.get(side.part())[i / 64] >> i & 1) == 0)))
                .toArray();
        if (kept.length == crowd.points.size()) {
            return crowd;
        }
        List<long[]> bits = new ArrayList<>();
        for (long[] all : crowd.bits) {
            long[] packed = new long[(kept.length + 63) / 64];
            for (int i = 0; i < kept.length; i++) {
                packed[i >> 6] |= (all[kept[i] >> 6] >> kept[i] & 1) << i;
            }
            bits.add(packed);
        }
        return new Crowd(Arrays.stream(kept).mapToObj(crowd.points::get).toList(), bits);
    }

    /** The terms in the order of doing them, with parts numbered as they are first met. */
    private Model model() {
        Collections.reverse(terms);
        List<Integer> order = new ArrayList<>();
        List<Term> renumbered = new ArrayList<>();
        for (Term term : terms.stream().dropWhile(term -> !term.adds()).toList()) {
            term.sides().stream()
                    .map(Side::part)
                    .filter(part -> !order.contains(part))
                    .forEachOrdered(order::add);
            renumbered.add(new Term(
                    term.adds(),
                    term.sides().stream()
                            .map(side -> new Side(order.indexOf(side.part()), side.inside()))
                            .toList()));
        }
        return new Model(order.stream().map(shape -> Part.of(shapes.get(shape))).toList(), renumbered);
    }
}
