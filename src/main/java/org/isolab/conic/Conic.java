package org.isolab.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.text.Texts;

/**
 * A proper conic by its metric elements. In its own frame, with u along {@code axis} from {@code origin} and v across,
 * it is u²/a² ± v²/b² = 1, or v² = 4au.
 *
 * @param origin the centre, or a parabola's vertex
 * @param axis the unit direction of the axis that holds the foci; a parabola opens that way
 * @param a the major or transverse semi-axis, or a parabola's distance from vertex to focus
 * @param b the minor or conjugate semi-axis; 0 for a parabola
 * @param vertices those on the focal axis first
 * @param axes the focal axis first
 */
public record Conic(
        Type type,
        Point origin,
        Point axis,
        double a,
        double b,
        List<Point> vertices,
        List<Point> foci,
        List<Line> axes,
        List<Line> asymptotes,
        Optional<Line> directrix) {
    private static final double ROUNDING = 1e-14;

    public enum Type {
        ELLIPSE,
        PARABOLA,
        HYPERBOLA;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<Point> centre() {
        return type == Type.PARABOLA ? Optional.empty() : Optional.of(origin);
    }

    public boolean isCircle() {
        return type == Type.ELLIPSE && a == b;
    }

    /** The name of its kind, in the user's language. */
    public String kind() {
        return Texts.of("conic").get("type." + (isCircle() ? "circle" : type.key()));
    }

    public double eccentricity() {
        return type == Type.PARABOLA ? 1 : foci.get(0).distanceTo(foci.get(1)) / (2 * a);
    }

    /** Of the focal axis, counter-clockwise from x. */
    public double degrees() {
        return Math.toDegrees(Math.atan2(axis.y(), axis.x()));
    }

    public Point fromOwnFrame(double u, double v) {
        return origin.moved(u * axis.x() - v * axis.y(), u * axis.y() + v * axis.x());
    }

    public Point toOwnFrame(Point point) {
        double dx = point.x() / point.w() - origin.x();
        double dy = point.y() / point.w() - origin.y();
        return Point.at(dx * axis.x() + dy * axis.y(), dy * axis.x() - dx * axis.y());
    }

    /** A to F of Ax² + Bxy + Cy² + Dx + Ey + F = 0, at unit norm, the first that is not zero positive. */
    public double[] coefficients() {
        double uu = type == Type.PARABOLA ? 0 : b / a;
        double vv = type == Type.PARABOLA ? 1 : type == Type.ELLIPSE ? a / b : -a / b;
        double u = type == Type.PARABOLA ? -4 * a : 0;
        double cos = axis.x();
        double sin = axis.y();
        double x = origin.x();
        double y = origin.y();
        double xx = sum(uu * cos * cos, vv * sin * sin);
        double xy = 2 * sum(uu, -vv) * cos * sin;
        double yy = sum(uu * sin * sin, vv * cos * cos);
        double[] all = {
            xx,
            xy,
            yy,
            sum(-2 * xx * x, -xy * y, u * cos),
            sum(-2 * yy * y, -xy * x, u * sin),
            sum(xx * x * x, xy * x * y, yy * y * y, -u * cos * x, -u * sin * y, -a * b)
        };
        double norm = Arrays.stream(all).reduce(0, Math::hypot);
        double divisor = Math.copySign(norm, xx != 0 ? xx : xy != 0 ? xy : yy);
        return Arrays.stream(all).map(value -> value / divisor + 0.0).toArray();
    }

    /** Zero where only rounding is left of the terms. */
    private static double sum(double... terms) {
        double total = 0;
        double size = 0;
        for (double term : terms) {
            total += term;
            size += Math.abs(term);
        }
        return Math.abs(total) <= ROUNDING * size ? 0 : total;
    }

    /** The distance of a finite point from the curve, to first order. */
    public double distanceTo(Point point) {
        Point own = toOwnFrame(point);
        double u = own.x();
        double v = own.y();
        if (type == Type.PARABOLA) {
            return Math.abs(v * v - 4 * a * u) / Math.hypot(4 * a, 2 * v);
        }
        double value = u * u / (a * a) + (type == Type.ELLIPSE ? 1 : -1) * v * v / (b * b) - 1;
        return Math.abs(value) / (2 * Math.hypot(u / (a * a), v / (b * b)));
    }

    /** The polar of a point; of a point on the curve, its tangent. */
    public Line polar(Point point) {
        double[] k = coefficients();
        return new Line(
                        2 * k[0] * point.x() + k[1] * point.y() + k[3] * point.w(),
                        k[1] * point.x() + 2 * k[2] * point.y() + k[4] * point.w(),
                        k[3] * point.x() + k[4] * point.y() + 2 * k[5] * point.w())
                .plain();
    }
}
