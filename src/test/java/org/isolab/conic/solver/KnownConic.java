package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;

/**
 * The oracle: the image of x² + y² = 1, x² − y² = 1 or y = x² under an affine map of whole numbers. Its points and
 * tangents are exact, and its metric elements have closed forms in the map's columns p and q.
 */
record KnownConic(Conic.Type type, long px, long py, long qx, long qy, long x, long y, long divisor) {
    enum Build {
        PLAIN,
        THIN,
        TINY,
        FAR
    }

    static KnownConic random(Random random, Build build, int range) {
        long[] n = random.longs(6, -range, range + 1).toArray();
        long stretch = build == Build.THIN ? 1000 : 1;
        long offset = build == Build.FAR ? 100_000 : 0;
        var conic = new KnownConic(
                Conic.Type.values()[random.nextInt(3)],
                n[0] * stretch,
                n[1] * stretch,
                n[2],
                n[3],
                n[4] + offset,
                n[5] - offset,
                build == Build.TINY ? 10_000 : 1);
        return conic.area() == 0 ? random(random, build, range) : conic;
    }

    /** Five conditions of any class, at parameters up to {@code range}; a small range gives special positions. */
    Problem problem(Random random, int range) {
        int pointCount = random.nextInt(6);
        int contacts = random.nextInt(Math.min(pointCount, 5 - pointCount) + 1);
        List<long[]> places = new ArrayList<>();
        for (long[] infinite : infinitePlaces()) {
            if (random.nextBoolean()) {
                places.add(infinite);
            }
        }
        while (places.size() < 5 - contacts) {
            long[] next = {1 + random.nextInt(range), random.nextInt(2 * range + 1) - range};
            if (places.stream().allMatch(place -> place[0] * next[1] != place[1] * next[0])) {
                places.add(next);
            }
        }
        Collections.shuffle(places, random);
        List<Point> points = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        places.subList(0, pointCount).forEach(place -> points.add(point(place)));
        places.subList(pointCount - contacts, places.size()).forEach(place -> lines.add(tangent(place)));
        Collections.shuffle(points, random);
        Collections.shuffle(lines, random);
        return new Problem(points, lines);
    }

    private List<long[]> infinitePlaces() {
        return switch (type) {
            case ELLIPSE -> List.of();
            case PARABOLA -> List.of(new long[] {0, 1});
            case HYPERBOLA -> List.of(new long[] {1, 1}, new long[] {1, -1});
        };
    }

    private Point point(long[] place) {
        long[] point = blossom(place, place);
        return new Point(point[0], point[1], point[2]);
    }

    private Line tangent(long[] place) {
        long[] u = blossom(place, new long[] {1, 0});
        long[] v = blossom(place, new long[] {0, 1});
        return new Line(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]);
    }

    /** Where the tangents at two parameters s : t meet. */
    private long[] blossom(long[] one, long[] other) {
        long ss = one[0] * other[0];
        long tt = one[1] * other[1];
        long st = one[0] * other[1] + one[1] * other[0];
        long[] unit =
                switch (type) {
                    case ELLIPSE -> new long[] {ss - tt, st, ss + tt};
                    case HYPERBOLA -> new long[] {ss + tt, st, ss - tt};
                    case PARABOLA -> new long[] {st, 2 * tt, 2 * ss};
                };
        return new long[] {
            px * unit[0] + qx * unit[1] + x * unit[2], py * unit[0] + qy * unit[1] + y * unit[2], divisor * unit[2]
        };
    }

    private long area() {
        return Math.abs(px * qy - py * qx);
    }

    Point centre() {
        return new Point(x, y, divisor).plain();
    }

    /** From ab = |p × q| and a² ± b² = |p|² ± |q|². */
    double[] semiAxes() {
        long sign = type == Conic.Type.ELLIPSE ? 1 : -1;
        double sum = px * px + py * py + sign * (qx * qx + qy * qy);
        double larger = Math.sqrt((Math.abs(sum) + squaredFocalDistance()) / 2);
        double a = sum >= 0 ? larger : area() / larger;
        return new double[] {a / divisor, area() / a / divisor};
    }

    /** In complex numbers: the centre ± √(p² ± q²), and for a parabola the origin − p²/4q. */
    List<Point> foci() {
        if (type == Conic.Type.PARABOLA) {
            double re = px * px - py * py;
            double im = 2.0 * px * py;
            double scale = -4.0 * (qx * qx + qy * qy) * divisor;
            return List.of(centre().moved((re * qx + im * qy) / scale, (im * qx - re * qy) / scale));
        }
        double[] square = focalSquare();
        double reach = Math.sqrt(squaredFocalDistance()) / divisor;
        double angle = Math.atan2(square[1], square[0]) / 2;
        return List.of(
                centre().moved(reach * Math.cos(angle), reach * Math.sin(angle)),
                centre().moved(-reach * Math.cos(angle), -reach * Math.sin(angle)));
    }

    private double squaredFocalDistance() {
        return Math.hypot(focalSquare()[0], focalSquare()[1]);
    }

    private double[] focalSquare() {
        long sign = type == Conic.Type.ELLIPSE ? 1 : -1;
        return new double[] {px * px - py * py + sign * (qx * qx - qy * qy), 2.0 * (px * py + sign * qx * qy)};
    }

    /** A parabola's distance from vertex to focus, |p × q|² / 4|q|³. */
    double focalLength() {
        return Math.pow(area(), 2) / (4 * Math.pow(Math.hypot(qx, qy), 3)) / divisor;
    }

    boolean matches(Conic conic) {
        double size = type == Conic.Type.PARABOLA ? focalLength() : Math.max(semiAxes()[0], semiAxes()[1]);
        double slack = 1e-9 * size + 1e-15 * foci().get(0).distanceTo(Point.at(0, 0));
        if (conic.type() != type
                || !foci().stream().allMatch(own -> conic.foci().stream().anyMatch(f -> f.distanceTo(own) <= slack))) {
            return false;
        }
        return type == Conic.Type.PARABOLA
                ? Math.abs(conic.a() - size) <= slack
                : conic.origin().distanceTo(centre()) <= slack
                        && Math.abs(conic.a() - semiAxes()[0]) <= slack
                        && Math.abs(conic.b() - semiAxes()[1]) <= slack;
    }
}
