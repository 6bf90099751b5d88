package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int SEEDS = 12;
    private static final double TOO_CLOSE = 0.3;
    private static final double PROVEN_BONUS = 1.3;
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

    /**
     * A term round one goal. It is pure if it holds no goal of the other kind.
     *
     * @param merit the goals that it settles for what it costs; if it is not pure, the distance to the nearest such goal
     */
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

    /** Terms of an earlier model that still hold are preferred, so that mending one flaw does not make another. */
    Model join(Model earlier) {
        earlier.parts().stream()
                .map(Part::base)
                .filter(shape -> !shapes.contains(shape))
                .forEachOrdered(this::offer);
        List<Term> proven = earlier.terms().stream()
                .map(term -> renumbered(
                        term, part -> shapes.indexOf(earlier.parts().get(part).base())))
                .toList();
        for (int wall = 0; wall < walls.size(); wall++) {
            settle(new Term(false, List.of(new Side(shapes.indexOf(walls.get(wall)), wall % 2 == 0))));
        }
        for (int round = 0; round < MOST_TERMS && inner.size() > 0 && outer.size() > 0; round++) {
            checkpoint.run();
            List<Vec3> seeds = new ArrayList<>();
            for (List<Vec3> points : List.of(inner.points(), outer.points())) {
                random.ints(SEEDS, 0, points.size()).forEach(i -> seeds.add(points.get(i)));
            }
            Stream<Attempt> fresh = IntStream.range(0, seeds.size()).mapToObj(i -> attempt(i < SEEDS, seeds.get(i)));
            Stream<Attempt> again = proven.stream()
                    .filter(term ->
                            (term.adds() ? outer : inner).within(term.sides()).size() == 0)
                    .map(term -> new Attempt(term, Vec3.ORIGIN, true, PROVEN_BONUS * merit(term)))
                    .filter(attempt -> attempt.merit > 0);
            Attempt best = Stream.concat(fresh, again)
                    .parallel()
                    .max(Comparator.comparing(Attempt::pure).thenComparingDouble(Attempt::merit))
                    .orElseThrow();
            if (best.pure) {
                settle(best.term);
            } else {
                force(best);
            }
        }
        if (inner.size() > outer.size()) {
            terms.add(new Term(true, List.of()));
        }
        return model();
    }

    /** Narrows all space round a goal, each time by the side that gains most information (Quinlan 1990). */
    private Attempt attempt(boolean adds, Vec3 seed) {
        Crowd allOthers = adds ? outer : inner;
        Crowd own = adds ? inner : outer;
        Crowd others = allOthers;
        List<Side> sides = new ArrayList<>();
        while (others.size() > 0) {
            Side side = bestSide(seed, own, others);
            if (others.count(side) == others.size()) {
                double clearance = others.points().stream()
                        .mapToDouble(p -> p.minus(seed).length())
                        .min()
                        .orElseThrow();
                return new Attempt(new Term(adds, sides), seed, false, clearance);
            }
            sides.add(side);
            own = own.within(List.of(side));
            others = others.within(List.of(side));
        }
        for (Side side : List.copyOf(sides)) {
            List<Side> fewer =
                    sides.stream().filter(other -> !other.equals(side)).toList();
            sides = allOthers.within(fewer).size() == 0 ? fewer : sides;
        }
        var term = new Term(adds, sides);
        return new Attempt(term, seed, true, merit(term));
    }

    private double merit(Term term) {
        double cost = 1
                + term.sides().stream()
                        .mapToDouble(side -> isFence(side.part()) ? 4 : 1)
                        .sum();
        return (term.adds() ? inner : outer).within(term.sides()).size() / cost;
    }

    private Side bestSide(Vec3 seed, Crowd own, Crowd others) {
        double purity = StrictMath.log((double) own.size() / (own.size() + others.size()));
        Side best = new Side(0, quadrics.get(0).at(seed) >= 0);
        double most = Double.NEGATIVE_INFINITY;
        for (int shape = 0; shape < quadrics.size(); shape++) {
            var side = new Side(shape, quadrics.get(shape).at(seed) >= 0);
            int wrong = others.count(side);
            if (wrong < others.size()) {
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

    /**
     * No shape tells this goal from some of the other kind. A plane halfway to the nearest of them does, unless they are
     * too close to matter, and are given up.
     */
    private void force(Attempt attempt) {
        Vec3 seed = attempt.seed;
        Vec3 rival = Collections.min(
                (attempt.term.adds() ? outer : inner)
                        .within(attempt.term.sides())
                        .points(),
                Comparator.comparingDouble(point -> point.minus(seed).length()));
        if (attempt.merit < TOO_CLOSE) {
            drop(attempt.term.sides());
            return;
        }
        offer(Shape.plane(seed.plus(rival).times(0.5), rival.minus(seed), attempt.merit));
    }

    private void offer(Shape shape) {
        shapes.add(shape);
        quadrics.add(shape.quadric());
        inner = inner.packed(quadrics);
        outer = outer.packed(quadrics);
    }

    private void settle(Term term) {
        terms.add(term);
        term.sides().forEach(side -> used.add(side.part()));
        drop(term.sides());
    }

    private void drop(List<Side> sides) {
        inner = inner.outside(sides).packed(quadrics);
        outer = outer.outside(sides).packed(quadrics);
    }

    /** The terms in the order of doing them, with parts numbered as they are first met. */
    private Model model() {
        Collections.reverse(terms);
        List<Integer> order = new ArrayList<>();
        List<Term> ordered = new ArrayList<>();
        for (Term term : terms.stream().dropWhile(term -> !term.adds()).toList()) {
            term.sides().stream()
                    .map(Side::part)
                    .filter(part -> !order.contains(part))
                    .forEachOrdered(order::add);
            ordered.add(renumbered(term, order::indexOf));
        }
        return new Model(order.stream().map(shape -> Part.of(shapes.get(shape))).toList(), ordered);
    }

    private static Term renumbered(Term term, IntUnaryOperator number) {
        return new Term(
                term.adds(),
                term.sides().stream()
                        .map(side -> new Side(number.applyAsInt(side.part()), side.inside()))
                        .toList());
    }
}
