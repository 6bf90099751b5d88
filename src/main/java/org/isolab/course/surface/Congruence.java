package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.isolab.course.surface.Skin.Spot;
import org.isolab.render.scene.Vec3;

/** Looks for a move, turn and stretch that lays one surface on another, whatever their formulas. */
final class Congruence {
    private static final List<Affine> QUARTER_TURNS = quarterTurns();
    private static final List<Affine> OTHER_TURNS = otherTurns();
    private static final double VOLUME_SLACK = 0.08;
    private static final int RANKING_POINTS = 20;
    private static final int FITTING_POINTS = 80;
    private static final int REFINED_STARTS = 6;
    private static final int ITERATIONS = 14;

    /** The share of points that may disagree: edges and tips, where a normal says little. */
    private static final double STRAYS = 0.01;

    private final Body from;
    private final Body to;
    private final double tolerance;

    /** A surface with what has been measured of it. */
    record Body(Probe probe, Skin skin, Optional<Bulk> bulk) {}

    private record Start(Affine map, double misfit) {}

    private Congruence(Body from, Body to, double tolerance) {
        this.from = from;
        this.to = to;
        this.tolerance = tolerance;
    }

    static boolean holds(Body one, Body other, double tolerance) {
        var search = new Congruence(one, other, tolerance);
        return search.matches(Affine.IDENTITY)
                || search.starts().stream().map(search::refined).anyMatch(search::matches);
    }

    private List<Affine> starts() {
        List<Affine> maps = new ArrayList<>();
        if (from.bulk().isPresent() && to.bulk().isPresent()) {
            Bulk source = from.bulk().get();
            Bulk target = to.bulk().get();
            if (Math.abs(source.volume() / target.volume() - 1) > VOLUME_SLACK) {
                return List.of();
            }
            Affine principal = source.principal().inverse();
            Affine upright = source.upright().inverse();
            for (Affine turn : QUARTER_TURNS) {
                maps.add(target.upright().after(turn).after(upright));
                maps.add(target.principal().after(turn).after(principal));
            }
            OTHER_TURNS.forEach(turn -> maps.add(target.upright().after(turn).after(upright)));
        } else if (from.skin().window().enclosed() == to.skin().window().enclosed()) {
            maps.addAll(QUARTER_TURNS);
        }
        return best(maps);
    }

    private List<Affine> best(List<Affine> maps) {
        List<Vec3> some = from.skin().points().subList(0, RANKING_POINTS);
        List<Vec3> images = new ArrayList<>();
        maps.forEach(map -> some.forEach(point -> images.add(map.apply(point))));
        List<Probe.Slope> slopes = to.probe().slopes(images);
        List<Start> starts = new ArrayList<>();
        for (int i = 0; i < maps.size(); i++) {
            double misfit = 0;
            for (Probe.Slope slope : slopes.subList(i * RANKING_POINTS, (i + 1) * RANKING_POINTS)) {
                misfit += Math.abs(gap(slope));
            }
            starts.add(new Start(maps.get(i), misfit));
        }
        return starts.stream()
                .sorted(Comparator.comparingDouble(Start::misfit))
                .limit(REFINED_STARTS)
                .map(Start::map)
                .toList();
    }

    /** The distance to the target surface, to first order, as a share of its size and at most a tenth. */
    private double gap(Probe.Slope slope) {
        double gap = slope.value() / slope.gradient().length() / to.skin().size();
        return Double.isNaN(gap) ? 0.1 : Math.max(-0.1, Math.min(0.1, gap));
    }

    /** Gauss-Newton steps that draw the mapped points on to the target surface. */
    private Affine refined(Affine start) {
        List<Vec3> points = from.skin().points();
        List<Vec3> some = points.subList(0, Math.min(points.size(), FITTING_POINTS));
        double size = to.skin().size();
        Affine frame = Affine.scaling(
                new Vec3(size, size, size), to.skin().window().box().centre());
        Affine intoFrame = frame.inverse();
        Affine map = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            List<Vec3> images = some.stream().map(map::apply).toList();
            List<Probe.Slope> slopes = to.probe().slopes(images);
            var rows = new Scatter(13);
            for (int i = 0; i < images.size(); i++) {
                Vec3 normal = slopes.get(i).gradient().unit();
                if (normal.isFinite()) {
                    rows.add(row(intoFrame.apply(images.get(i)), normal, -gap(slopes.get(i))));
                }
            }
            double[] d = rows.regression(1e-4);
            if (d == null) {
                break;
            }
            var step = new Affine(
                    new Vec3(1 + d[0], d[1], d[2]),
                    new Vec3(d[3], 1 + d[4], d[5]),
                    new Vec3(d[6], d[7], 1 + d[8]),
                    new Vec3(d[9], d[10], d[11]));
            map = frame.after(step).after(intoFrame).after(map);
        }
        return map;
    }

    private static double[] row(Vec3 point, Vec3 normal, double wanted) {
        double[] row = new double[13];
        for (int i = 0; i < 12; i++) {
            row[i] = (i < 9 ? point.get(i / 3) : 1) * normal.get(i % 3);
        }
        row[12] = wanted;
        return row;
    }

    private boolean matches(Affine map) {
        Affine back = map.inverse();
        return back.apply(Vec3.ORIGIN).isFinite() && covers(from, map, to) && covers(to, back, from);
    }

    /** Whether the target's sign changes within the tolerance of each mapped point of the source. */
    private boolean covers(Body source, Affine map, Body target) {
        List<Vec3> ends = new ArrayList<>();
        for (Spot spot : source.skin().spots()) {
            Vec3 reach = spot.normal().times(tolerance * source.skin().size());
            ends.add(spot.at().plus(reach));
            ends.add(spot.at().minus(reach));
        }
        double[] own = source.probe().values(ends);
        double[] mapped = target.probe().values(ends.stream().map(map::apply).toList());
        int crossings = 0;
        int strays = 0;
        for (int i = 0; i < own.length; i += 2) {
            if ((own[i] >= 0) != (own[i + 1] >= 0)) {
                crossings++;
                strays += (mapped[i] >= 0) == (mapped[i + 1] >= 0) ? 1 : 0;
            }
        }
        return crossings >= Skin.ENOUGH && strays <= STRAYS * crossings;
    }

    /** The 48 symmetries of a cube, mirror images among them. */
    private static List<Affine> quarterTurns() {
        List<Vec3> axes = List.of(Affine.IDENTITY.x(), Affine.IDENTITY.y(), Affine.IDENTITY.z());
        List<Affine> turns = new ArrayList<>();
        for (int order = 0; order < 6; order++) {
            int first = order / 2;
            int second = (first + 1 + order % 2) % 3;
            for (int signs = 0; signs < 8; signs++) {
                turns.add(new Affine(
                        axes.get(first).times(1 - 2 * (signs & 1)),
                        axes.get(second).times(1 - (signs & 2)),
                        axes.get(3 - first - second).times(1 - ((signs & 4) >> 1)),
                        Vec3.ORIGIN));
            }
        }
        return List.copyOf(turns);
    }

    private static List<Affine> otherTurns() {
        var random = new Random(5);
        List<Affine> turns = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Vec3 x = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vec3 y = x.cross(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                    .unit();
            turns.add(new Affine(x, y, x.cross(y), Vec3.ORIGIN));
        }
        return List.copyOf(turns);
    }
}
