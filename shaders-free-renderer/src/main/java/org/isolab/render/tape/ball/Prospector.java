package org.isolab.render.tape.ball;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Finds points of the surface within one cell. */
final class Prospector {
    private static final int SIDE = 3;
    private static final int MOST_ROOT_STEPS = 30;
    private static final int MOST_HUNTERS = 8;
    private static final int MOST_HUNTING_STEPS = 16;

    /** Newton's step is lengthened by this, so that it ends within the solid and not on it. */
    private static final double OVERSHOOT = 1.3;

    /** @param normal outward; null at a jump of the field, where the gradient says nothing of the surface */
    record Sample(Vec3 point, @Nullable Vec3 normal) {}

    /** A segment from outside the solid to inside it, which closes in on the surface. */
    static final class Bracket {
        private final Vec3 start;
        private final Vec3 way;
        private double outside;
        private double inside = 1;
        private double next;

        Bracket(Vec3 outside, Vec3 inside, double guess) {
            start = outside;
            way = inside.minus(outside);
            next = guess > 0 && guess < 1 ? guess : 0.5;
        }

        private Vec3 at(double share) {
            return start.plus(way.times(share));
        }
    }

    /** A point outside the solid, and the step that Newton's method takes from it. */
    private record Hunter(Vec3 at, Vec3 step) {}

    private final Formula solid;
    private final Cube cell;
    private final double tolerance;
    private final Batch batch;
    private final List<Hunter> hunters = new ArrayList<>();

    Prospector(Formula solid, Cube cell, double tolerance, Batch batch) {
        this.solid = solid;
        this.cell = cell;
        this.tolerance = tolerance;
        this.batch = batch;
    }

    /** Where the surface crosses the lines of a small lattice. */
    List<Sample> crossings() {
        Vec3 centre = cell.centre();
        batch.clear();
        for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
            batch.add(
                    centre.x() + (i % SIDE - 1) * cell.half(),
                    centre.y() + (i / SIDE % SIDE - 1) * cell.half(),
                    centre.z() + (i / (SIDE * SIDE) - 1) * cell.half());
        }
        solid.gradients(batch);
        List<Bracket> brackets = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            for (int stride = 1; stride < batch.size(); stride *= SIDE) {
                if (i / stride % SIDE < SIDE - 1 && batch.isInside(i) != batch.isInside(i + stride)) {
                    int in = batch.isInside(i) ? i : i + stride;
                    int out = 2 * i + stride - in;
                    double guess = batch.value[out] / (batch.value[out] - batch.value[in]);
                    brackets.add(new Bracket(batch.point(out), batch.point(in), guess));
                }
            }
            addHunter(i, hunters);
        }
        return roots(brackets);
    }

    /** Follows the gradient from the lattice to what slips between its points: foils, wires and tips. */
    List<Sample> hunt(Predicate<Sample> isKnown) {
        List<Hunter> pack = new ArrayList<>();
        for (Hunter hunter : hunters) {
            if (!isKnown.test(
                    new Sample(hunter.at.plus(hunter.step), hunter.step.unit().times(-1)))) {
                pack.add(hunter);
            }
        }
        pack.sort(Comparator.comparingDouble(hunter -> hunter.step.length()));
        pack = pack.subList(0, Math.min(pack.size(), MOST_HUNTERS));
        List<Bracket> brackets = new ArrayList<>();
        for (int step = 0; step < MOST_HUNTING_STEPS && !pack.isEmpty(); step++) {
            batch.clear();
            pack.forEach(hunter -> batch.add(hunter.at.plus(hunter.step.times(OVERSHOOT))));
            solid.gradients(batch);
            List<Hunter> onward = new ArrayList<>();
            for (int i = 0; i < pack.size(); i++) {
                if (batch.isInside(i)) {
                    brackets.add(new Bracket(pack.get(i).at, batch.point(i), 1 / OVERSHOOT));
                }
                addHunter(i, onward);
            }
            pack = onward;
        }
        return roots(brackets);
    }

    private void addHunter(int index, List<Hunter> pack) {
        double gap = -batch.value[index];
        if (gap > 0
                && cell.contains(
                        batch.x[index] + gap * batch.slopeX[index],
                        batch.y[index] + gap * batch.slopeY[index],
                        batch.z[index] + gap * batch.slopeZ[index])
                && batch.gradient(index).length() > 0.5) {
            pack.add(new Hunter(batch.point(index), batch.gradient(index).times(gap)));
        }
    }

    /** Newton's method, kept within each bracket. */
    List<Sample> roots(List<Bracket> brackets) {
        List<Sample> samples = new ArrayList<>();
        List<Bracket> open = brackets;
        for (int step = 0; !open.isEmpty(); step++) {
            batch.clear();
            for (Bracket bracket : open) {
                batch.add(bracket.at(bracket.next));
            }
            solid.gradients(batch);
            List<Bracket> still = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                Sample sample = narrow(open.get(i), i, step);
                if (sample == null) {
                    still.add(open.get(i));
                } else {
                    samples.add(sample);
                }
            }
            open = still;
        }
        return samples;
    }

    private @Nullable Sample narrow(Bracket bracket, int index, int step) {
        double depth = batch.value[index];
        Vec3 inward = batch.gradient(index);
        boolean directed = inward.dot(inward) > 0.25;
        if (directed && Math.abs(depth) < tolerance / 16) {
            return new Sample(batch.point(index).minus(inward.times(depth)), inward.times(-1));
        }
        if (batch.isInside(index)) {
            bracket.inside = bracket.next;
        } else {
            bracket.outside = bracket.next;
        }
        if ((bracket.inside - bracket.outside) * bracket.way.length() < tolerance / 16 || step == MOST_ROOT_STEPS) {
            boolean smooth = directed && Math.abs(depth) < 2 * tolerance;
            return new Sample(bracket.at(bracket.inside), smooth ? inward.times(-1) : null);
        }
        double newton = bracket.next - depth / inward.dot(bracket.way);
        boolean trusted = newton > bracket.outside && newton < bracket.inside && (step < 6 || step % 2 == 0);
        bracket.next = trusted ? newton : (bracket.outside + bracket.inside) / 2;
        return null;
    }

    /** The facet at a point of the surface, or null if no solid lies behind it, as at a wall of no thickness. */
    @Nullable
    Facet osculate(Vec3 point, Vec3 normal) {
        Facet flat = Facet.flat(point, normal);
        double step = 1e-4 * cell.half();
        batch.clear().add(point);
        batch.add(flat.point(step, 0));
        batch.add(flat.point(0, step));
        batch.add(point.minus(normal.times(tolerance / 64)));
        batch.add(point.minus(normal.times(2 * tolerance)));
        solid.gradients(batch);
        if (!batch.isInside(3) && !batch.isInside(4)) {
            return null;
        }
        Vec3 alongFirst = batch.gradient(0).minus(batch.gradient(1));
        Vec3 alongSecond = batch.gradient(0).minus(batch.gradient(2));
        boolean crossedCrease = !(alongFirst.length() + alongSecond.length() < 0.2);
        return crossedCrease ? flat : flat.bent(alongFirst.times(1 / step), alongSecond.times(1 / step));
    }

    /** The plane of a jump, through a sample on it and two of the others; null if they fix none. */
    @Nullable
    Facet wall(Sample sample, List<Sample> others) {
        Vec3 point = sample.point;
        List<Vec3> ways = others.stream()
                .filter(other -> other.normal == null)
                .map(other -> other.point.minus(point))
                .toList();
        Vec3 longest =
                ways.stream().max(Comparator.comparingDouble(Vec3::length)).orElse(Vec3.ORIGIN);
        Vec3 across = ways.stream()
                .map(longest::cross)
                .max(Comparator.comparingDouble(Vec3::length))
                .orElse(Vec3.ORIGIN);
        if (!(across.length() > 0.2 * cell.half() * cell.half())) {
            return null;
        }
        Vec3 normal = across.unit();
        batch.clear().add(point.minus(normal.times(tolerance)));
        batch.add(point.plus(normal.times(tolerance)));
        solid.values(batch);
        return batch.isInside(0) == batch.isInside(1)
                ? null
                : Facet.flat(point, normal.times(batch.isInside(0) ? 1 : -1));
    }

    /** For each patch, a corner that sticks out of the solid, or null if none does. */
    List<@Nullable Vec3> strays(List<Patch> patches) {
        batch.clear();
        for (Patch patch : patches) {
            Vec3 sunk = patch.facet().normal().times(patch.isFace() ? tolerance : 0);
            for (int i = 0; i < patch.corners(); i++) {
                batch.add(patch.corner(i).minus(sunk));
            }
        }
        solid.gradients(batch);
        List<@Nullable Vec3> strays = new ArrayList<>();
        int index = 0;
        for (Patch patch : patches) {
            Vec3 stray = null;
            double worst = patch.isFace() ? 0 : -2 * tolerance;
            for (int i = 0; i < patch.corners(); i++, index++) {
                // A corner that was sunk right through a foil is no stray.
                boolean through = batch.value[index] > -2 * tolerance
                        && batch.gradient(index).dot(patch.facet().normal()) > 0;
                if (batch.value[index] < worst && !through) {
                    worst = batch.value[index];
                    stray = batch.point(index);
                }
            }
            strays.add(stray);
        }
        return strays;
    }
}
