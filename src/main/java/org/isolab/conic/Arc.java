package org.isolab.conic;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Point;

/**
 * A conic arc by its ends, the corner where its end tangents meet, and a weight: a rational quadratic curve. It is a
 * piece of an ellipse, a parabola or a hyperbola as the weight is below, at or above 1.
 */
public record Arc(Point start, Point corner, Point end, double weight) {
    private static final double HYPERBOLIC_STEP = 1;

    /**
     * The whole of an ellipse, or as much of another conic as comes within {@code reach} of its origin.
     *
     * @return a chain of arcs for each branch
     */
    public static List<List<Arc>> of(Conic conic, double reach) {
        double a = conic.a();
        double b = conic.b();
        return switch (conic.type()) {
            case ELLIPSE -> List.of(oval(conic::fromOwnFrame, a, b));
            case PARABOLA -> {
                double u = Math.min(reach, reach * reach / (4 * a));
                double v = Math.sqrt(4 * a * u);
                yield List.of(List.of(
                        new Arc(conic.fromOwnFrame(u, -v), conic.fromOwnFrame(-u, 0), conic.fromOwnFrame(u, v), 1)));
            }
            case HYPERBOLA -> {
                double most = Math.max(0.1, Math.min(reach / a, reach / b));
                double limit = Math.log(most + Math.hypot(most, 1));
                yield List.of(branch(conic, 1, limit), branch(conic, -1, limit));
            }
        };
    }

    public static List<Arc> of(Circle circle) {
        return oval(circle.centre()::moved, circle.radius(), circle.radius());
    }

    private static List<Arc> oval(BiFunction<Double, Double, Point> place, double a, double b) {
        double[] u = {a, a, 0, -a, -a, -a, 0, a, a};
        double[] v = {0, b, b, b, 0, -b, -b, -b, 0};
        return IntStream.of(0, 2, 4, 6)
                .mapToObj(i -> new Arc(
                        place.apply(u[i], v[i]),
                        place.apply(u[i + 1], v[i + 1]),
                        place.apply(u[i + 2], v[i + 2]),
                        Math.sqrt(0.5)))
                .toList();
    }

    private static List<Arc> branch(Conic conic, int side, double limit) {
        int count = (int) Math.ceil(2 * limit / HYPERBOLIC_STEP);
        double half = limit / count;
        double weight = Math.cosh(half);
        BiFunction<Double, Double, Point> place = (t, divisor) ->
                conic.fromOwnFrame(side * conic.a() * Math.cosh(t) / divisor, conic.b() * Math.sinh(t) / divisor);
        return IntStream.range(0, count)
                .mapToObj(index -> (2 * index + 1) * half - limit)
                .map(t ->
                        new Arc(place.apply(t - half, 1.0), place.apply(t, weight), place.apply(t + half, 1.0), weight))
                .toList();
    }

    /** The point whose tangent is parallel to the chord. */
    public Point shoulder() {
        return between(between(start, end, 0.5), corner, weight / (1 + weight));
    }

    public List<Arc> halves() {
        double share = weight / (1 + weight);
        double halved = Math.sqrt((1 + weight) / 2);
        Point middle = shoulder();
        return List.of(
                new Arc(start, between(start, corner, share), middle, halved),
                new Arc(middle, between(end, corner, share), end, halved));
    }

    public Arc mapped(UnaryOperator<Point> affine) {
        return new Arc(affine.apply(start), affine.apply(corner), affine.apply(end), weight);
    }

    /** Of two points with w = 1. */
    public static Point between(Point from, Point to, double share) {
        return Point.at((1 - share) * from.x() + share * to.x(), (1 - share) * from.y() + share * to.y());
    }
}
