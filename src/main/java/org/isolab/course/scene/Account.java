package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isolab.course.Reason;
import org.isolab.course.budget.Budget;
import org.isolab.language.Span;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Notice;

/** Tells how a wrong shape differs from its target: by one slip if one explains it, or else by its material. */
final class Account {
    /** A guess from the two extents is rough, so it is tried with this many times the tolerance. */
    private static final double LENIENCE = 1.5;

    private static final int[][] AXIS_ORDERS = {{0, 1, 2}, {1, 0, 2}, {2, 1, 0}, {0, 2, 1}};

    private final Pair pair;
    private final double tolerance;
    private final Box wanted;
    private final Box made;

    Account(Pair pair, double tolerance) {
        this.pair = pair;
        this.tolerance = tolerance;
        wanted = pair.targetSurvey().extent;
        made = pair.yourSurvey().extent;
    }

    /** A fault that leaves nothing to compare: no solid, or one that fills space. */
    Optional<Reason> grossFault() {
        Span show = pair.yours().program().shows().get(0).span();
        if (pair.yourSurvey().isEmpty() && pair.yours().has(Notice.Kind.EMPTY)) {
            return Optional.of(Words.note(show, "shape.empty"));
        } else if (isInsideOut()) {
            return Optional.of(Words.note(show, "shape.inside-out"));
        } else if (pair.yours().has(Notice.Kind.ENDLESS) && !pair.target().has(Notice.Kind.ENDLESS)) {
            return Optional.of(Words.note(show, "shape.endless"));
        }
        return Optional.empty();
    }

    private boolean isInsideOut() {
        Survey survey = pair.targetSurvey();
        boolean fillsSpace =
                pair.yours().has(Notice.Kind.INSIDE_OUT) && !pair.target().has(Notice.Kind.INSIDE_OUT);
        return fillsSpace && heldShare(pair.yours(), survey.air) > 0.5;
    }

    /** The right shape in a wrong place, size or attitude. Guessing has a budget of its own, and may be given up. */
    Optional<Reason> slip() {
        var share = new Budget(pair.budget().left() / 4, pair.budget()::isCancelled);
        try {
            return new Account(new Pair(pair.yours(), pair.target(), share), tolerance).guess();
        } catch (Budget.Exhausted tooHeavy) {
            return Optional.empty();
        }
    }

    private Optional<Reason> guess() {
        Vec3 shift = made.centre().minus(wanted.centre());
        Vec3 ratios = Points.of(axis -> made.size().get(axis) / wanted.size().get(axis));
        if (pair.yourSurvey().isEmpty() || !ratios.isFinite() || !(ratios.x() * ratios.y() * ratios.z() > 0)) {
            return Optional.empty();
        }
        double size = pair.size();
        double ratio = made.diagonal() / wanted.diagonal();
        boolean inPlace = shift.length() < tolerance;
        Vec3 excess = made.size().minus(wanted.size());
        if (excess.length() < 2 * tolerance) {
            if (!inPlace && fits(new Vec3(1, 1, 1))) {
                return Optional.of(Words.note("shape.moved", Words.point(shift.times(-1), size)));
            }
        } else if (fits(new Vec3(ratio, ratio, ratio))) {
            String key = ratio > 1 ? "shape.larger" : "shape.smaller";
            return Optional.of(Words.note(key, Math.round(100 * Math.abs(ratio - 1))));
        }
        if (isTurned()) {
            return Optional.of(Words.note("shape.turned"));
        } else if (excess.length() >= 2 * tolerance && fits(ratios)) {
            int axis = Points.mainAxis(excess);
            return Optional.of(Words.note(
                    excess.get(axis) > 0 ? "shape.long" : "shape.short",
                    Words.axis(axis),
                    Words.length(length(pair.yours(), pair.yourSurvey(), axis), size),
                    Words.length(length(pair.target(), pair.targetSurvey(), axis), size)));
        }
        return Optional.empty();
    }

    private double length(Specimen specimen, Survey survey, int axis) {
        Vec3 forward = Points.with(Vec3.ORIGIN, axis, 1);
        return reach(specimen, survey, forward) + reach(specimen, survey, forward.times(-1));
    }

    /** A grid stops short of a sharp tip, so finer and finer ones follow it from there. */
    private double reach(Specimen specimen, Survey survey, Vec3 direction) {
        Vec3 tip = Collections.max(survey.underSkin, Comparator.comparingDouble(direction::dot));
        for (int round = 0; round < 10; round++) {
            double radius = survey.extent.diagonal() / 30 * StrictMath.pow(0.65, round);
            List<Vec3> around = Points.grid(new Box(tip, tip).grown(radius), 6);
            boolean[] inside = specimen.holds(around, pair.budget());
            for (int i = 0; i < inside.length; i++) {
                tip = inside[i] && direction.dot(around.get(i)) > direction.dot(tip) ? around.get(i) : tip;
            }
        }
        return direction.dot(tip);
    }

    private boolean fits(Vec3 ratios) {
        Vec3 inverse = Points.of(axis -> 1 / ratios.get(axis));
        return fits(offset -> Points.scaled(offset, ratios), offset -> Points.scaled(offset, inverse));
    }

    /** Tries the mirror images, and the exchanges of two axes. */
    private boolean isTurned() {
        for (int[] order : AXIS_ORDERS) {
            UnaryOperator<Vec3> swap = point -> Points.of(axis -> point.get(order[axis]));
            boolean sizesAgree = swap.apply(made.size()).minus(wanted.size()).length() < 4 * tolerance;
            for (int flipped = order[0] == 0 && order[1] == 1 ? 0 : -1; sizesAgree && flipped < 3; flipped++) {
                int mirrored = flipped;
                Vec3 signs = Points.of(axis -> axis == mirrored ? -1 : 1);
                if (fits(
                        offset -> Points.scaled(swap.apply(offset), signs),
                        offset -> swap.apply(Points.scaled(offset, signs)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a map between offsets from the two centres makes the shapes agree. */
    private boolean fits(UnaryOperator<Vec3> there, UnaryOperator<Vec3> back) {
        UnaryOperator<Vec3> toYours =
                point -> there.apply(point.minus(wanted.centre())).plus(made.centre());
        UnaryOperator<Vec3> toTarget =
                point -> back.apply(point.minus(made.centre())).plus(wanted.centre());
        // Most guesses fail on a few points.
        return IntStream.of(20, 200, 2000)
                .allMatch(most -> Mismatch.of(pair, LENIENCE * tolerance, most, toYours, toTarget)
                        .isNone());
    }

    /** How much is missing and how much is surplus, and where. */
    List<Reason> material(Mismatch mismatch) {
        List<Reason> reasons = new ArrayList<>();
        if (!mismatch.missing().isEmpty()) {
            reasons.add(told("shape.missing", missingShare(), mismatch.missing()));
        }
        if (!mismatch.surplus().isEmpty()) {
            reasons.add(told("shape.surplus", surplusShare(), mismatch.surplus()));
        }
        return reasons;
    }

    /** As a share of the target's volume. */
    double missingShare() {
        return 1 - heldShare(pair.yours(), pair.targetSurvey().bulk);
    }

    /** As a share of the target's volume. */
    double surplusShare() {
        Survey survey = pair.yourSurvey();
        return (1 - heldShare(pair.target(), survey.bulk)) * survey.volume / pair.targetSurvey().volume;
    }

    private double heldShare(Specimen specimen, List<Vec3> all) {
        List<Vec3> points = Points.thinned(all, 4000);
        int[] owners = specimen.owners(points, pair.budget());
        return points.isEmpty()
                ? 1
                : (double) Arrays.stream(owners).filter(owner -> owner >= 0).count() / owners.length;
    }

    private Reason told(String key, double share, List<Vec3> points) {
        Vec3 mean = Points.mean(points);
        Vec3 example = points.stream()
                .min(Comparator.comparingDouble(point -> point.minus(mean).length()))
                .orElseThrow();
        return Words.note(key, Overlay.percent(share), place(points), Words.point(example, pair.size()));
    }

    private String place(List<Vec3> points) {
        Vec3 perHalf = Points.of(axis -> 2 / Math.max(tolerance, wanted.size().get(axis)));
        List<Vec3> relative = Points.mapped(points, point -> Points.scaled(point.minus(wanted.centre()), perHalf));
        Vec3 mean = Points.mean(relative);
        if (Math.abs(mean.get(Points.mainAxis(mean))) > 0.35) {
            return Words.get("place." + Words.side(mean));
        }
        // Central on two axes is enough: a bore runs the whole length of the third.
        Vec3 spread = Points.mean(Points.mapped(relative, point -> Points.of(axis -> Math.abs(point.get(axis)))));
        long central =
                IntStream.range(0, 3).filter(axis -> spread.get(axis) < 0.33).count();
        return Words.get(central >= 2 ? "place.middle" : "place.spread");
    }
}
