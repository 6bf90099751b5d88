package org.isolab.conic.sketch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;

/** What each operation of a sketch yields. Nothing, where its inputs do not allow it. */
public final class Plane {
    private static final double ROUNDING = 1e-12;

    private Plane() {}

    static Optional<Figure> make(Item item, List<Figure> inputs, List<Conic> conics) {
        int choice = item.numbers().isEmpty() ? 0 : item.numbers().get(0).intValue() - 1;
        Stream<? extends Figure> made =
                switch (item.operation()) {
                    case POINT, FREE -> Stream.of(((Point) item.written()).plain());
                    case TANGENT -> Stream.of(((Line) item.written()).plain());
                    case KNOWN ->
                        conics.stream()
                                .flatMap(conic ->
                                        item.feature().of(conic, inputs.isEmpty() ? null : inputs.get(0)).stream())
                                .skip(choice);
                    case ON -> Stream.of(nearest(inputs.get(0), (Point) item.written()));
                    case MEET ->
                        crossings(inputs.get(0), inputs.get(1)).stream().skip(choice);
                    case OTHER ->
                        crossings(inputs.get(0), inputs.get(1)).stream()
                                .sorted(Comparator.comparingDouble(end -> -end.distanceTo((Point) inputs.get(2))));
                    case PARALLEL -> join((Point) inputs.get(1), ((Line) inputs.get(0)).direction());
                    case PERPENDICULAR -> join((Point) inputs.get(1), normal((Line) inputs.get(0)));
                    case LINE -> join((Point) inputs.get(0), (Point) inputs.get(1));
                    case CIRCLE -> circle((Point) inputs.get(0), (Point) inputs.get(1));
                    case MIDPOINT -> midpoint((Point) inputs.get(0), (Point) inputs.get(1));
                };
        return made.findFirst()
                .map(Figure.class::cast)
                .filter(figure -> Arrays.stream(figure.numbers()).allMatch(Double::isFinite));
    }

    private static Point normal(Line line) {
        return Point.towards(line.a(), line.b()).plain();
    }

    private static Stream<Line> join(Point one, Point other) {
        if (one.isFinite() && other.isFinite()) {
            double length = one.distanceTo(other);
            return length <= ROUNDING * Math.hypot(one.x(), one.y())
                    ? Stream.empty()
                    : Stream.of(
                            one.join(Point.towards((other.x() - one.x()) / length, (other.y() - one.y()) / length)));
        }
        Line line = one.join(other);
        return line.isFinite() || Math.abs(line.c()) > ROUNDING ? Stream.of(line.plain()) : Stream.empty();
    }

    private static Stream<Circle> circle(Point centre, Point through) {
        return centre.isFinite() && through.isFinite() && centre.distanceTo(through) > 0
                ? Stream.of(new Circle(centre.x(), centre.y(), centre.distanceTo(through)))
                : Stream.empty();
    }

    private static Stream<Point> midpoint(Point one, Point other) {
        return one.isFinite() && other.isFinite() ? Stream.of(Arc.between(one, other, 0.5)) : Stream.empty();
    }

    /** The point of a line or a circle that is nearest to a place. */
    public static Point nearest(Figure curve, Point place) {
        if (curve instanceof Circle circle) {
            return Arc.between(
                    circle.centre(), place, circle.radius() / circle.centre().distanceTo(place));
        }
        return ((Line) curve).foot(place);
    }

    /** Of lines with unit normals, and circles. Parallel lines cross at infinity. */
    public static List<Point> crossings(Figure one, Figure other) {
        if (one instanceof Circle circle) {
            return other instanceof Circle second ? crossings(circle, second) : crossings(circle, (Line) other);
        }
        if (other instanceof Circle circle) {
            return crossings(circle, (Line) one);
        }
        Point point = ((Line) one).meet((Line) other);
        if (Math.abs(point.w()) > ROUNDING) {
            return List.of(point.plain());
        }
        boolean same = Math.hypot(point.x(), point.y()) <= ROUNDING * (1 + Math.abs(((Line) one).c()));
        return same ? List.of() : List.of(Point.towards(point.x(), point.y()).plain());
    }

    private static List<Point> crossings(Circle one, Circle other) {
        double apart = one.centre().distanceTo(other.centre());
        double along = (apart + (one.radius() - other.radius()) * (one.radius() + other.radius()) / apart) / 2;
        double a = (other.x() - one.x()) / apart;
        double b = (other.y() - one.y()) / apart;
        return apart == 0 ? List.of() : crossings(one, new Line(a, b, -a * one.x() - b * one.y() - along));
    }

    private static List<Point> crossings(Circle circle, Line line) {
        double share = line.distanceTo(circle.centre()) / circle.radius();
        if (!(share < 1 + ROUNDING)) {
            return List.of();
        }
        double half = share > 1 - ROUNDING ? 0 : circle.radius() * Math.sqrt((1 - share) * (1 + share));
        Point foot = line.foot(circle.centre());
        return List.of(foot.moved(half * line.b(), -half * line.a()), foot.moved(-half * line.b(), half * line.a()));
    }
}
