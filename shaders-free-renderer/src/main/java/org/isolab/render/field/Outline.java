package org.isolab.render.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which side of a closed polygon a point is on. A fixed, simple polygon becomes minima and maxima of its edges' half
 * planes, each used once (Dobkin, Guibas, Hershberger and Snoeyink 1988): that has no jumps and no zeros off the
 * outline. Any other polygon counts crossings.
 */
final class Outline {
    private static final int MOST_CORNERS = 1000;
    private static final double TOLERANCE = 1e-10;

    private record Corner(double x, double y) {
        Corner minus(Corner other) {
            return new Corner(x - other.x, y - other.y);
        }

        double cross(Corner other) {
            return x * other.y - y * other.x;
        }

        double dot(Corner other) {
            return x * other.x + y * other.y;
        }

        double length() {
            return Math.sqrt(dot(this));
        }

        Corner unit() {
            return new Corner(x / length(), y / length());
        }
    }

    /** The points {@code start + t*direction} with t from low to high. */
    private record Stretch(Corner start, Corner direction, double low, double high) {
        boolean touches(Stretch other, double slack) {
            Corner gap = other.start.minus(start);
            double sine = direction.cross(other.direction);
            if (Math.abs(sine) > TOLERANCE) {
                return holds(gap.cross(other.direction) / sine, slack)
                        && other.holds(gap.cross(direction) / sine, slack);
            }
            double way = direction.dot(other.direction);
            double a = gap.dot(direction) + way * other.low;
            double b = gap.dot(direction) + way * other.high;
            return Math.abs(gap.cross(direction)) <= slack
                    && Math.max(a, b) >= low - slack
                    && Math.min(a, b) <= high + slack;
        }

        private boolean holds(double t, double slack) {
            return t >= low - slack && t <= high + slack;
        }
    }

    private final Point here;
    private final List<Corner> corners;
    private final double slack;

    private Outline(Point here, List<Corner> corners) {
        this.here = here;
        this.corners = corners;
        this.slack = TOLERANCE
                * corners.stream()
                        .mapToDouble(c -> c.minus(corners.get(0)).length())
                        .max()
                        .orElse(0);
    }

    /** A field that is positive where {@code here} is inside the polygon, and negative outside. */
    static Field side(Point here, List<Point> corners) {
        if (corners.size() <= MOST_CORNERS && corners.stream().allMatch(Point::isConstant)) {
            Field formula = new Outline(here, counterClockwise(corners)).halfPlanes();
            if (formula != null) {
                return formula;
            }
        }
        return crossings(here, corners);
    }

    /** The exclusive or of the regions to the left of each edge, by a formula that is 0 on the edges. */
    private static Field crossings(Point here, List<Point> corners) {
        List<Field> flips = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            Field left = here.minus(from).dot(to.minus(from).left().unit());
            Field aboveEnd = here.y().minus(to.y());
            flips.add(Terms.select(
                    here.y().minus(from.y()),
                    Terms.select(aboveEnd, Terms.HUGE.negate(), left),
                    Terms.select(aboveEnd, left.negate(), Terms.HUGE.negate())));
        }
        return Terms.join(flips, (a, b) -> a.max(b).min(a.min(b).negate()));
    }

    /** The corners at which the outline turns. */
    private static List<Corner> counterClockwise(List<Point> points) {
        List<Corner> distinct = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (!point.coincides(points.get((i + 1) % points.size()))) {
                distinct.add(new Corner(point.x().value(), point.y().value()));
            }
        }
        int n = distinct.size();
        List<Corner> turning = new ArrayList<>();
        double area = 0;
        for (int i = 0; i < n; i++) {
            Corner corner = distinct.get(i);
            Corner in = corner.minus(distinct.get((i + n - 1) % n));
            Corner out = distinct.get((i + 1) % n).minus(corner);
            area += corner.minus(distinct.get(0)).cross(out);
            if (Math.abs(in.unit().cross(out.unit())) > TOLERANCE || in.dot(out) < 0) {
                turning.add(corner);
            }
        }
        if (area < 0) {
            Collections.reverse(turning);
        }
        return turning;
    }

    private @Nullable Field halfPlanes() {
        int n = corners.size();
        if (n < 3 || !isSimple()) {
            return null;
        }
        // The corner farthest from any point is a corner of the convex hull.
        int first = farthestFrom(corners.get(0));
        int second = farthestFrom(corners.get(first));
        int middle = second > first ? second : second + n;
        Field one = chain(first, middle - 1);
        Field other = chain(middle, first + n - 1);
        return one == null || other == null ? null : one.min(other);
    }

    private int farthestFrom(Corner origin) {
        return IntStream.range(0, corners.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> corner(i).minus(origin).length()))
                .orElseThrow();
    }

    private boolean isSimple() {
        int n = corners.size();
        List<Stretch> edges = IntStream.range(0, n).mapToObj(this::edge).toList();
        for (int i = 0; i < n; i++) {
            for (int j = i + 2; j < (i == 0 ? n - 1 : n); j++) {
                if (edges.get(i).touches(edges.get(j), slack)) {
                    return false;
                }
            }
        }
        return n > 3 || Math.abs(edges.get(0).direction.cross(edges.get(1).direction)) > TOLERANCE;
    }

    /** The region to the left of these edges, the first and last of which run on for ever. */
    private @Nullable Field chain(int first, int last) {
        if (first == last) {
            Stretch edge = edge(first);
            return here.minus(Point.of(edge.start.x, edge.start.y, 0))
                    .dot(Point.of(-edge.direction.y, edge.direction.x, 0));
        }
        // Trying the middle first keeps the formula shallow.
        for (int step = 0; step < last - first; step++) {
            int middle = (first + last + 1) / 2;
            int split = first + 1 + Math.floorMod(middle - first - 1 + step, last - first);
            if (splitsCleanly(first, split, last)) {
                Field before = chain(first, split - 1);
                Field after = chain(split, last);
                if (before == null || after == null) {
                    return null;
                }
                boolean convex = edge(split - 1).direction.cross(edge(split).direction) > 0;
                return convex ? before.min(after) : before.max(after);
            }
        }
        return null;
    }

    /** Whether the two edges at a corner, run on past it, miss the rest of the chain. */
    private boolean splitsCleanly(int first, int split, int last) {
        Stretch onward = new Stretch(corner(split), edge(split - 1).direction, 0, Double.POSITIVE_INFINITY);
        Stretch backward = new Stretch(corner(split), edge(split).direction, Double.NEGATIVE_INFINITY, 0);
        for (int i = first; i <= last; i++) {
            Stretch edge = edge(i);
            Stretch part = new Stretch(
                    edge.start,
                    edge.direction,
                    i == first ? Double.NEGATIVE_INFINITY : 0,
                    i == last ? Double.POSITIVE_INFINITY : edge.high);
            if (i != split - 1 && i != split && (onward.touches(part, slack) || backward.touches(part, slack))) {
                return false;
            }
        }
        return true;
    }

    private Corner corner(int index) {
        return corners.get(index % corners.size());
    }

    private Stretch edge(int index) {
        Corner along = corner(index + 1).minus(corner(index));
        return new Stretch(corner(index), along.unit(), 0, along.length());
    }
}
