package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.isolab.compress.fit.Watch.Phase;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.gauge.Triangles;
import org.isolab.compress.model.Model;

/** Tries the ways to fit a mesh, from the most frugal to the most general, until one is measured to be safe. */
public final class Fitter {
    /** A frugal fit that needs more mending than this is the wrong kind of fit. */
    private static final int FEW_BALLS = 25;

    private static final int MOST_ROUND_PARTS = Model.LIMIT / 8;

    /** Round parts that keep the tolerance narrowly are still far smaller and sooner had than a fit of the whole. */
    private static final double NARROW = 0.95;

    private Fitter() {}

    public static Fit fit(Target target, Watch watch) {
        return byShells(target, watch)
                .filter(fit -> fit.deviation().largest() <= NARROW)
                .orElseGet(() -> whole(target, watch));
    }

    private static Fit whole(Target target, Watch watch) {
        Fit found = Machinist.fit(target, watch)
                .map(fit -> Mender.mend(target, fit, FEW_BALLS, watch))
                .filter(Fit::isSafe)
                .orElseGet(() -> Mender.mend(target, Sculptor.fit(target, watch), Model.LIMIT, watch));
        return Sweeper.sweep(target, found, watch);
    }

    /** Round shells become parts of their own, and the others are fitted together. Empty if none is round. */
    private static Optional<Fit> byShells(Target target, Watch watch) {
        Triangles mesh = target.mesh();
        List<List<Integer>> shells = shells(target);
        List<Segment> round = shells.parallelStream()
                .limit(MOST_ROUND_PARTS)
                .flatMap(shell -> {
                    watch.run();
                    return RoundParts.fit(mesh, shell).stream();
                })
                .toList();
        if (round.isEmpty()) {
            return Optional.empty();
        }
        Model model = Model.EMPTY;
        List<Segment> segments = new ArrayList<>(round);
        Optional<Fit> rest = Optional.empty();
        if (round.size() < shells.size()) {
            var left = new BitSet();
            shells.forEach(shell -> shell.forEach(left::set));
            round.forEach(segment -> segment.triangles().forEach(left::clear));
            rest = Optional.of(whole(new Target(new Triangles(mesh.plain().subset(left::get)), watch), watch));
            model = rest.get().model();
            int[] numbers = left.stream().toArray();
            rest.get().segments().forEach(segment -> segments.add(renumbered(segment, numbers)));
        }
        for (Segment segment : round) {
            model = model.with(segment.part(), true);
        }
        if (model.functions() > Model.LIMIT * 3 / 4) {
            return Optional.empty();
        }
        watch.report(Phase.MEASURING, 0.3);
        Fit fit = new Fit(
                new Deviation(target, model, watch),
                segments,
                rest.map(Fit::cells).orElse(List.of()));
        return Optional.of(Mender.mend(target, fit, FEW_BALLS + segments.size(), watch));
    }

    /** The triangles of each connected shell that is not wholly buried. */
    private static List<List<Integer>> shells(Target target) {
        Triangles mesh = target.mesh();
        List<List<Integer>> shells = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            if (mesh.shell(triangle) == shells.size()) {
                shells.add(new ArrayList<>());
            }
            shells.get(mesh.shell(triangle)).add(triangle);
        }
        shells.removeIf(shell -> shell.stream().noneMatch(target::isOuter));
        return shells;
    }

    private static Segment renumbered(Segment segment, int[] numbers) {
        return new Segment(segment.triangles().stream().map(t -> numbers[t]).toList(), segment.nine(), segment.part());
    }
}
