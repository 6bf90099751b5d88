package org.isolab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Polygons;
import org.isolab.render.scene.Vec3;

/** The closed cubic spline through a region's points, as a fine polygon, and the frame of its prism. */
public final class Curve {
    public static final int LEAST_POINTS = 3;
    public static final int MOST_POINTS = 2000;

    /** A polygon of this many sides holds all but a ten-thousandth of its circle. */
    private static final int SAMPLES = 256;

    /** Points are often picked on vertices. Moved by this share of its size, the curve passes through none. */
    private static final Vec3 NUDGE = new Vec3(0.7313e-7, 0.4177e-7, 0.5903e-7);

    final List<Vec3> points;

    /** Its normal is the mean normal of any surface that the points surround. They run counter-clockwise in it. */
    final Frame frame;

    /** In the frame. */
    final Vec3[] samples;

    /** The farthest that a point lies from the points' centre, doubled. */
    final double size;

    private Curve(List<Vec3> points) throws RegionException {
        this.points = points;
        Vec3[] outline = points.toArray(Vec3[]::new);
        Frame plane = Frame.of(outline);
        frame = plane;
        Vec3[] knots = points.stream().map(plane::local).toArray(Vec3[]::new);
        size = 2 * Arrays.stream(knots).mapToDouble(Vec3::length).max().orElseThrow();
        boolean flat = Polygons.areaVector(outline).length() < 1e-6 * size * size;
        if (flat
                && Arrays.stream(knots)
                        .allMatch(knot -> knot.minus(knots[0])
                                        .cross(knots[1].minus(knots[0]))
                                        .length()
                                < 1e-5 * size * size)) {
            throw new RegionException("points.in.line");
        }
        if (flat || Outlines.crossesItself(knots)) {
            throw new RegionException("curve.crosses");
        }
        // Between close, uneven points a full spline can swing across itself. A tauter one is then taken.
        Vec3[] spline = knots;
        for (double slack : new double[] {1, 0.5, 0.2, 0}) {
            spline = spline(knots, slack);
            if (!Outlines.crossesItself(spline)) {
                break;
            }
        }
        Vec3 nudge = NUDGE.times(size);
        samples = Arrays.stream(spline).map(nudge::plus).toArray(Vec3[]::new);
    }

    /** A point that repeats the one before it, or the first, is passed over. */
    public static Curve through(List<Vec3> given) throws RegionException {
        if (given.size() > MOST_POINTS) {
            throw new RegionException("points.many", given.size(), MOST_POINTS);
        }
        double reach = given.stream()
                .mapToDouble(point -> point.minus(given.get(0)).length())
                .max()
                .orElse(0);
        List<Vec3> points = IntStream.range(0, given.size())
                .filter(index -> given.get(index)
                                .minus(given.get((index + 1) % given.size()))
                                .length()
                        > 1e-6 * reach)
                .mapToObj(given::get)
                .toList();
        if (points.size() < LEAST_POINTS) {
            throw new RegionException("points.few", LEAST_POINTS, Math.max(points.size(), Math.min(1, given.size())));
        }
        return new Curve(points);
    }

    /** The place in a ring of points at which a new one lengthens the ring least. */
    public static int placeFor(Vec3 point, List<Vec3> ring) {
        int size = ring.size();
        return size < LEAST_POINTS
                ? size
                : IntStream.iterate(size, place -> place - 1)
                        .limit(size)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                place -> detour(ring.get(place - 1), point, ring.get(place % size))))
                        .orElseThrow();
    }

    private static double detour(Vec3 from, Vec3 by, Vec3 to) {
        return by.minus(from).length() + to.minus(by).length() - to.minus(from).length();
    }

    List<Vec3> inSpace() {
        return Arrays.stream(samples).map(frame::world).toList();
    }

    /** The farthest that either curve strays from the other. */
    public double gapTo(Curve other) {
        return DoubleStream.concat(
                        other.inSpace().stream().mapToDouble(this::distanceTo),
                        inSpace().stream().mapToDouble(other::distanceTo))
                .max()
                .orElseThrow();
    }

    private double distanceTo(Vec3 point) {
        Vec3 local = frame.local(point);
        return IntStream.range(0, samples.length)
                .mapToDouble(index -> Outlines.distance(local, samples[index], sample(index + 1)))
                .min()
                .orElseThrow();
    }

    Vec3 sample(int index) {
        return samples[Math.floorMod(index, samples.length)];
    }

    /** The area of its shadow along the prism. */
    double area() {
        return Polygons.areaVector(samples).z();
    }

    private static Vec3[] spline(Vec3[] knots, double slack) {
        int count = knots.length;
        double[] spans = new double[count];
        Arrays.setAll(
                spans, knot -> knots[(knot + 1) % count].minus(knots[knot]).length());
        Vec3[] tangents = tangents(knots, spans);
        double length = Arrays.stream(spans).sum();
        List<Vec3> samples = new ArrayList<>();
        for (int knot = 0; knot < count; knot++) {
            int next = (knot + 1) % count;
            int steps = (int) Math.ceil(SAMPLES * spans[knot] / length);
            for (int step = 0; step < steps; step++) {
                double t = (double) step / steps;
                Vec3 bend = tangents[knot].times(1 - t).minus(tangents[next].times(t));
                samples.add(Outlines.between(knots[knot], knots[next], t * t * (3 - 2 * t))
                        .plus(bend.times(slack * spans[knot] * t * (1 - t))));
            }
        }
        return samples.toArray(Vec3[]::new);
    }

    /** Those that make the curvature continuous. Each sweep at least halves the error. */
    private static Vec3[] tangents(Vec3[] knots, double[] spans) {
        int count = knots.length;
        Vec3[] tangents = new Vec3[count];
        Arrays.fill(tangents, Vec3.ORIGIN);
        for (int sweep = 0; sweep < 50; sweep++) {
            for (int knot = 0; knot < count; knot++) {
                int before = (knot + count - 1) % count;
                int after = (knot + 1) % count;
                Vec3 fromBefore = knots[knot]
                        .minus(knots[before])
                        .times(3 / spans[before])
                        .minus(tangents[before]);
                Vec3 fromAfter =
                        knots[after].minus(knots[knot]).times(3 / spans[knot]).minus(tangents[after]);
                tangents[knot] = Outlines.between(fromBefore, fromAfter, spans[before] / (spans[before] + spans[knot]))
                        .times(0.5);
            }
        }
        return tangents;
    }
}
