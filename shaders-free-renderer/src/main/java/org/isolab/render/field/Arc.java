package org.isolab.render.field;

import java.util.ArrayList;
import java.util.List;

/**
 * A circular arc of less than half a turn, or a segment. Splines are chains of these, because a chain of arcs is smooth
 * and the distance to it has a formula.
 *
 * @param tangent the unit direction in which it leaves its start
 */
record Arc(Point start, Point end, Point tangent) {
    /** Not along any chord that anyone types, so that it gives a straight arc a plane. */
    private static final Point ASKEW = Point.of(0.5377e-9, 0.2914e-9, 0.7913e-9);

    /**
     * The smooth curve through the points, two arcs to a span. A point given twice in a row is a corner, and a curve
     * that ends where it starts is a smooth loop.
     */
    static List<Arc> spline(List<Point> points) {
        List<Arc> arcs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= points.size(); i++) {
            if (i == points.size() || points.get(i).coincides(points.get(i - 1))) {
                List<Point> run = points.subList(first, i);
                boolean loop =
                        run.size() == points.size() && i > 3 && run.get(0).coincides(run.get(i - 1));
                addRun(run, loop, arcs);
                first = i;
            }
        }
        return arcs;
    }

    private static void addRun(List<Point> run, boolean loop, List<Arc> arcs) {
        int last = run.size() - 1;
        if (last == 1) {
            arcs.add(segment(run.get(0), run.get(1)));
        }
        if (last < 2) {
            return;
        }
        Point[] tangents = new Point[last + 1];
        for (int i = 1; i < last; i++) {
            tangents[i] = bisector(run.get(i - 1), run.get(i), run.get(i + 1));
        }
        tangents[0] = loop
                ? bisector(run.get(last - 1), run.get(0), run.get(1))
                : new Arc(run.get(0), run.get(1), tangents[1]).endTangent();
        tangents[last] =
                loop ? tangents[0] : new Arc(run.get(last - 1), run.get(last), tangents[last - 1]).endTangent();
        for (int i = 0; i < last; i++) {
            addBiarc(run.get(i), tangents[i], run.get(i + 1), tangents[i + 1], arcs);
        }
    }

    static Arc segment(Point from, Point to) {
        return new Arc(from, to, to.minus(from).unit());
    }

    private static Point bisector(Point before, Point at, Point after) {
        Point in = at.minus(before).unit();
        // The slight bias gives a direction to a curve that turns straight back.
        return in.plus(after.minus(at).unit()).plus(in.left().times(1e-12)).unit();
    }

    /** The two arcs whose four tangent legs are equally long. */
    private static void addBiarc(Point from, Point leaving, Point to, Point arriving, List<Arc> arcs) {
        Point chord = to.minus(from);
        Field squared = chord.dot(chord);
        Field ahead = chord.dot(leaving.plus(arriving));
        Field spread = Field.ONE.minus(leaving.dot(arriving)).max(Field.ZERO).times(2);
        Field leg = Terms.overOrZero(
                squared, ahead.plus(ahead.square().plus(spread.times(squared)).sqrt()));
        Point joint = from.plus(to).plus(leaving.minus(arriving).times(leg)).times(0.5);
        Arc first = new Arc(from, joint, leaving);
        arcs.add(first);
        arcs.add(new Arc(joint, to, first.endTangent()));
    }

    Point chord() {
        return end.minus(start).unit();
    }

    Point middle() {
        return start.plus(end).times(0.5);
    }

    Field halfChord() {
        return end.minus(start).length().times(0.5);
    }

    private Point endTangent() {
        Point chord = chord();
        return chord.times(tangent.dot(chord).times(2)).minus(tangent);
    }

    /** The distance from a point in space. */
    Field distance(Point here) {
        Point chord = chord();
        Point binormal = chord.cross(tangent.plus(ASKEW)).unit();
        return distance(here, binormal.cross(chord), here.minus(middle()).dot(binormal));
    }

    /** The same for a point and an arc in the plane. */
    Field distanceInPlane(Point here) {
        return distance(here, chord().left(), Field.ZERO);
    }

    private Field distance(Point here, Point normal, Field offPlane) {
        Point chord = chord();
        Field half = halfChord();
        Field cos = tangent.dot(chord);
        Field sin = tangent.dot(normal);
        Field u = here.minus(middle()).dot(chord);
        Field v = here.minus(middle()).dot(normal);
        Field beyond = Terms.difference(Terms.product(u.abs().minus(half), cos), Terms.product(v, sin));
        Field beside = offCircle(u, v, half, cos, sin);
        Field toEnd = Field.length(u.abs().minus(half), v, offPlane);
        return Terms.select(beyond, toEnd, Field.length(beside, offPlane));
    }

    /** The distance from the whole circle, up to sign, in the frame of the chord. */
    private static Field offCircle(Field u, Field v, Field half, Field cos, Field sin) {
        if (sin.isConstant() && Math.abs(sin.value()) < 1e-9) {
            return v;
        }
        if (sin.isConstant() && Math.abs(sin.value()) > 1e-4) {
            Field radius = half.over(sin);
            return Field.length(u, v.plus(radius.times(cos))).minus(radius.abs());
        }
        // This form holds as the radius grows without bound.
        Field curvature = Terms.overOrZero(sin, half);
        Field power = v.times(cos)
                .times(2)
                .plus(u.square().plus(v.square()).minus(half.square()).times(curvature));
        return power.over(
                Field.length(u.times(curvature), v.times(curvature).plus(cos)).plus(1));
    }
}
