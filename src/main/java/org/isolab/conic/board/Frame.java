package org.isolab.conic.board;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;

/**
 * Where a problem lies and how large it is. The board works about that place and in that unit, so a tiny or far-off
 * problem is solved like any other.
 *
 * @param tolerance the share of the size below which two things coincide
 */
public record Frame(double x, double y, double size, double tolerance) {
    private static final double EXACT_TOLERANCE = 1e-18;
    private static final double ROUNDED_TOLERANCE = 1e-11;
    private static final int TYPED_DIGITS = 10;
    private static final double NOISE = 1e-19;
    private static final double FAR = 100;

    public static Frame of(Problem problem) {
        List<Point> anchors = anchors(problem);
        double x = median(anchors.stream().mapToDouble(Point::x), 0);
        double y = median(anchors.stream().mapToDouble(Point::y), 0);
        double rounding = 1e-14 * Math.hypot(x, y);
        double size = median(
                anchors.stream()
                        .mapToDouble(anchor -> anchor.distanceTo(Point.at(x, y)))
                        .filter(distance -> distance > rounding),
                1);
        double offset = Math.hypot(x, y) / size;
        boolean exact = problem.figures().stream()
                .flatMapToDouble(figure -> Arrays.stream(figure.numbers()))
                .allMatch(Frame::isExact);
        double tolerance = exact ? EXACT_TOLERANCE * (1 + offset * 1e-6) : ROUNDED_TOLERANCE * (1 + offset * 1e-3);
        return new Frame(x, y, size, tolerance);
    }

    /** A whole number or a short decimal is meant exactly; a long one is the rounded result of something. */
    private static boolean isExact(double number) {
        return number == Math.rint(number)
                ? Math.abs(number) <= 0x1p53
                : BigDecimal.valueOf(number).precision() <= TYPED_DIGITS;
    }

    /** The finite points, and if they are few, the corners that the lines make. */
    public static List<Point> anchors(Problem problem) {
        List<Point> anchors = new ArrayList<>();
        problem.points().stream().filter(Point::isFinite).forEach(point -> anchors.add(point.plain()));
        List<Line> lines = anchors.size() < 3 ? problem.lines() : List.of();
        for (int first = 0; first < lines.size(); first++) {
            for (int second = 0; second < first; second++) {
                Line one = lines.get(first).plain();
                Line other = lines.get(second).plain();
                if (Math.abs(one.meet(other).w()) > 1e-12) {
                    Triple corner = Triple.asWritten(lines.get(first))
                            .cross(Triple.asWritten(lines.get(second)))
                            .affine();
                    anchors.add(Point.at(corner.x().high(), corner.y().high()));
                }
            }
        }
        return anchors;
    }

    private static double median(DoubleStream values, double otherwise) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? otherwise : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** Far from the origin, the printed coordinates of two points fix a line badly if it heads for the origin. */
    double printingStrain(Triple line) {
        double a = line.x().high();
        double b = line.y().high();
        double reach = Math.hypot(x, y);
        if (reach < FAR * size) {
            return 0;
        }
        return reach / (size + Math.abs(a * x + b * y) / Math.hypot(a, b));
    }

    Triple inward(Figure figure) {
        Triple given = Triple.asWritten(figure);
        Wide unit = Wide.of(size);
        if (figure instanceof Point) {
            return new Triple(
                            given.x().minus(given.z().times(Wide.of(x))),
                            given.y().minus(given.z().times(Wide.of(y))),
                            given.z().times(unit))
                    .balanced();
        }
        Wide constant = given.dot(new Triple(Wide.of(x), Wide.of(y), Wide.ONE));
        return new Triple(given.x().times(unit), given.y().times(unit), constant).balanced();
    }

    Point point(Triple local) {
        if (local.z().high() == 0) {
            double length = local.norm();
            return Point.towards(
                    clean(local.x().high() / length, 1), clean(local.y().high() / length, 1));
        }
        Triple plain = local.affine();
        return Point.at(outward(plain.x(), x), outward(plain.y(), y));
    }

    Line line(Triple local) {
        Wide length = local.x().squared().plus(local.y().squared()).root();
        if (length.high() == 0) {
            return Line.AT_INFINITY;
        }
        Wide constant = local.dot(new Triple(Wide.of(-x), Wide.of(-y), Wide.of(size)));
        return new Line(
                clean(local.x().over(length).high(), 1),
                clean(local.y().over(length).high(), 1),
                clean(constant.over(length).high(), size));
    }

    Circle circle(Triple local) {
        return new Circle(outward(local.x(), x), outward(local.y(), y), length(local.z()));
    }

    double length(Wide squared) {
        return squared.root().times(Wide.of(size)).high();
    }

    private double outward(Wide local, double origin) {
        return clean(local.times(Wide.of(size)).plus(Wide.of(origin)).high(), size);
    }

    private static double clean(double value, double scale) {
        return Math.abs(value) < NOISE * scale ? 0 : value;
    }
}
