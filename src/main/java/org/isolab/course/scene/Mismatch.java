package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * Where two specimens differ by more than a distance. A point in one and not the other counts only if either surface
 * is farther from it than that, so the fields' values play no part, and a thin wall or hole is not overlooked.
 *
 * @param missing points of the target that yours lacks
 * @param surplus points of yours that the target lacks
 */
record Mismatch(List<Vec3> missing, List<Vec3> surplus) {
    private static final int SUSPECTS = 1500;
    private static final int FINALISTS = 100;
    private static final int FIRST_ROUND = 6;

    /** Tells which points are in a solid. */
    private interface Region {
        boolean[] holds(List<Vec3> points);
    }

    /** A point, with whether each solid has kept to one side so far round it. */
    private record Suspect(Vec3 at, boolean deepInHolder, boolean farFromOther) {}

    static Mismatch of(Pair pair, double distance) {
        Mismatch found = of(pair, distance, Integer.MAX_VALUE, point -> point, point -> point);
        return found.isNone() ? new Mismatch(List.of(), strays(pair, distance)) : found;
    }

    /**
     * Compares the target with yours after a map, which is given both ways.
     *
     * @param most how many points of each kind to try
     */
    static Mismatch of(
            Pair pair, double distance, int most, UnaryOperator<Vec3> toYours, UnaryOperator<Vec3> toTarget) {
        Region target = points -> pair.target().holds(points, pair.free());
        Region yours = points -> pair.yours().holds(Points.mapped(points, toYours), pair.budget());
        Survey wanted = pair.targetSurvey();
        Survey made = pair.yourSurvey();
        List<Vec3> missing = joined(
                where(yours, false, sample(wanted.bulk, wanted.underSkin, most)),
                where(target, true, Points.mapped(Points.thinned(made.overSkin, most), toTarget)));
        List<Vec3> surplus = joined(
                where(target, false, Points.mapped(sample(made.bulk, made.underSkin, most), toTarget)),
                where(yours, true, sample(wanted.air, wanted.overSkin, most)));
        return new Mismatch(firm(missing, target, yours, distance), firm(surplus, yours, target, distance));
    }

    private static List<Vec3> sample(List<Vec3> grid, List<Vec3> skin, int most) {
        return joined(Points.thinned(grid, most), Points.thinned(skin, most));
    }

    /** A speck far from the rest falls through the grid, so whatever lies beyond the target's box is sought apart. */
    private static List<Vec3> strays(Pair pair, double distance) {
        Box allowed = pair.target().renderer().bounds().grown(0.03 * pair.size() + 2 * distance);
        Box all = pair.yours().renderer().bounds();
        List<Box> beyond = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (all.high().get(axis) > allowed.high().get(axis)) {
                beyond.add(new Box(
                        Points.with(
                                all.low(),
                                axis,
                                Math.max(all.low().get(axis), allowed.high().get(axis))),
                        all.high()));
            }
            if (all.low().get(axis) < allowed.low().get(axis)) {
                beyond.add(new Box(
                        all.low(),
                        Points.with(
                                all.high(),
                                axis,
                                Math.min(all.high().get(axis), allowed.low().get(axis)))));
            }
        }
        List<Vec3> suspects = beyond.stream()
                .flatMap(box -> Points.grid(pair.yours().boundsWithin(box), 12).stream())
                .filter(point -> !allowed.contains(point))
                .toList();
        return where(points -> pair.yours().holds(points, pair.budget()), true, suspects);
    }

    boolean isNone() {
        return missing.isEmpty() && surplus.isEmpty();
    }

    private static List<Vec3> where(Region region, boolean inside, List<Vec3> points) {
        boolean[] held = region.holds(points);
        return IntStream.range(0, held.length)
                .filter(i -> held[i] == inside)
                .mapToObj(points::get)
                .toList();
    }

    private static List<Vec3> joined(List<Vec3> first, List<Vec3> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Drops the points near both surfaces. Most go in the first round, and a sample of the rest is enough. */
    private static List<Vec3> firm(List<Vec3> points, Region holder, Region other, double distance) {
        List<Suspect> suspects = Points.thinned(points, SUSPECTS).stream()
                .map(point -> new Suspect(point, true, true))
                .toList();
        int directions = Points.DIRECTIONS.size();
        for (int turn = 0; turn < 2 * directions && !suspects.isEmpty(); turn++) {
            if (turn == FIRST_ROUND) {
                suspects = Points.thinned(suspects, FINALISTS);
            }
            Vec3 step = Points.DIRECTIONS.get(turn % directions).times(turn < directions ? distance : distance / 3);
            List<Vec3> around =
                    suspects.stream().map(suspect -> suspect.at().plus(step)).toList();
            boolean[] inHolder = holder.holds(around);
            boolean[] inOther = other.holds(around);
            List<Suspect> left = new ArrayList<>();
            for (int i = 0; i < inHolder.length; i++) {
                Suspect was = suspects.get(i);
                var now = new Suspect(was.at(), was.deepInHolder() && inHolder[i], was.farFromOther() && !inOther[i]);
                if (now.deepInHolder() || now.farFromOther()) {
                    left.add(now);
                }
            }
            suspects = left;
        }
        return suspects.stream().map(Suspect::at).toList();
    }
}
