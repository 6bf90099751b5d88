package org.isolab.compress.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.compress.fit.Watch.Phase;
import org.isolab.compress.fit.Weights.Column;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Miss;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Stray;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Fits any solid with one ellipsoid, and perturbations in the cells of an octree wherever it is still wrong. */
final class Sculptor {
    private static final int SOFTNESS = 3;
    private static final int MOST_CELLS = Model.LIMIT * 3 / 4;
    private static final int MEASUREMENTS = 8;
    private static final int PATIENCE = 6;
    private static final int MERGES = 10;
    private static final double LESSON = Witnesses.REACH + 0.04;
    private static final double LESSON_STRESS = 10;

    private final Target target;
    private final Watch watch;
    private final Goals goals;
    private final Lattice lattice;
    private final List<Vec3> nine;
    private final Part base;
    private final Weights weights;

    private Sculptor(Target target, Watch watch) {
        this.target = target;
        this.watch = watch;
        List<Sample> samples = inRows(Target.thinned(target.samples(), 1.8 * target.spacing()));
        List<Vec3> points = samples.stream().map(Sample::point).toList();
        nine = NinePoints.extremes(points);
        base = new Part(Blob.around(points).part().base(), SOFTNESS, List.of());
        Box box = target.mesh().box();
        double reach = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.max(-box.low().get(axis), box.high().get(axis)))
                .max()
                .orElseThrow();
        lattice = new Lattice((int) (2.3 * reach) + 4);
        goals = new Goals(target);
        goals.addSurface(samples, watch);
        double spacing = 3.3 * target.spacing();
        goals.addSpace(
                new Cell(Vec3.ORIGIN, Math.scalb(spacing, Math.getExponent(lattice.side / spacing) + 1), 0), spacing);
        weights = new Weights(base.baseQuadric());
        weights.extend(goals.all(), 1);
    }

    static Fit fit(Target target, Watch watch) {
        watch.report(Phase.BASES, 0.1);
        return new Sculptor(target, watch).fit();
    }

    /** Goals that lie together in space then do in memory too, where each perturbation's are gone through many times. */
    private List<Sample> inRows(List<Sample> samples) {
        double width = 12 * target.spacing();
        return samples.stream()
                .sorted(Comparator.comparingDouble(
                                (Sample sample) -> Math.floor(sample.point().x() / width))
                        .thenComparingDouble(sample -> Math.floor(sample.point().y() / width))
                        .thenComparingDouble(sample -> sample.point().z()))
                .toList();
    }

    private Fit fit() {
        Deviation best = null;
        for (int round = 0; round < MEASUREMENTS; round++) {
            grow();
            if (round == 0) {
                merge();
            }
            watch.report(Phase.MEASURING, 0.98 - 0.18 / (round + 1));
            Deviation measured = new Deviation(target, rounded(), watch);
            best = best == null || measured.largest() < best.largest() ? measured : best;
            if (best.largest() <= Deviation.SAFE || weights.columns.size() >= MOST_CELLS) {
                break;
            }
            List<Stray> strays = measured.strays(LESSON);
            List<Miss> misses = measured.misses(LESSON);
            // Each round makes a few faults of its own, so the last few are left to the Mender.
            if (round >= 2 && faults(strays, misses) <= 2L * round) {
                best = measured;
                break;
            }
            goals.forbid(strays, measured.survey());
            Goals.some(misses).forEach(goals::addWitnesses);
            weights.extend(goals.all(), LESSON_STRESS * (round + 1));
        }
        Part part = Objects.requireNonNull(best).model().parts().get(0);
        return new Fit(
                best,
                List.of(new Segment(
                        IntStream.range(0, target.mesh().count()).boxed().toList(), nine, part)),
                cells(part));
    }

    private static long faults(List<Stray> strays, List<Miss> misses) {
        return Stream.concat(
                        strays.stream().map(Stray::distance), misses.stream().map(Miss::distance))
                .filter(distance -> distance > Deviation.SAFE)
                .count();
    }

    /** Adds cells until no goal is broken, or more cells have stopped helping. */
    private void grow() {
        int fewest = Integer.MAX_VALUE;
        int idle = 0;
        int count = goals.all().size();
        for (int broken = settle(2); broken > 0 && idle < PATIENCE && weights.columns.size() < MOST_CELLS; ) {
            watch.report(Phase.PERTURBATIONS, 0.15 + 0.4 * (1 - Math.log1p(broken) / Math.log1p(count)));
            int wanted = Math.min(Math.max(8, weights.columns.size() / 5), 2 + broken / 3);
            List<Shape> added = lattice.best(weights, Math.min(wanted, MOST_CELLS - weights.columns.size()));
            added.forEach(goals::addGuards);
            weights.extend(goals.all(), 1);
            weights.add(added);
            weights.solve(0, 20);
            broken = weights.broken() < count / 25 ? settle(1) : weights.broken();
            boolean helped = broken < count / 25 ? broken < 0.95 * fewest : !added.isEmpty();
            idle = helped ? 0 : idle + 1;
            fewest = helped ? broken : fewest;
        }
        if (idle == PATIENCE && weights.broken() < count / 1000) {
            weights.giveUp();
        }
    }

    /** Tries to mend the broken goals with the cells at hand, and counts those left. */
    private int settle(int rounds) {
        for (int round = 0; round < rounds && weights.broken() > 0 && !weights.columns.isEmpty(); round++) {
            watch.run();
            weights.stressBroken(1.8);
            weights.solve(0, 12);
        }
        return weights.broken();
    }

    /** Bottom-up merging: the cells that matter least hand their work to those round and above them, if these can do it. */
    private void merge() {
        int allowed = weights.broken() + 2 + weights.columns.size() / 50;
        double share = 0.12;
        for (int round = 0; round < MERGES && share * weights.columns.size() >= 1 && share > 0.02; round++) {
            watch.report(Phase.MERGING, 0.55 + 0.25 * round / MERGES);
            List<Column> before = List.copyOf(weights.columns);
            double[] kept = before.stream().mapToDouble(column -> column.k).toArray();
            double[] worth = weights.worth();
            weights.columns.clear();
            IntStream.range(0, worth.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> worth[j]))
                    .skip((long) (share * worth.length))
                    .forEach(j -> weights.columns.add(before.get(j)));
            weights.refresh();
            weights.solve(0, 25);
            if (settle(3) > allowed) {
                weights.columns.clear();
                weights.columns.addAll(before);
                IntStream.range(0, kept.length).forEach(j -> before.get(j).k = kept[j]);
                weights.refresh();
                share /= 2;
            }
        }
    }

    private Model rounded() {
        weights.columns.sort(Comparator.comparingInt((Column column) -> column.shape.level())
                .thenComparingInt(column -> column.shape.numbers().get(2)));
        return Model.EMPTY.with(new Part(base.base(), SOFTNESS, weights.rounded()), true);
    }

    /** The cells that hold a perturbation, and those above them. */
    private List<Cell> cells(Part part) {
        Cell root = new Cell(Vec3.ORIGIN, lattice.side / 2.0, 0);
        return part.perturbations().stream()
                .flatMap(bump -> root.pathTo(bump.shape().centre(), bump.shape().level()).stream())
                .distinct()
                .toList();
    }
}
