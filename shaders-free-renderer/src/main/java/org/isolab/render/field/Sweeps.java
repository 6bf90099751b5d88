package org.isolab.render.field;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.ZERO;

import java.util.ArrayList;
import java.util.List;

/**
 * Solids swept by a figure or a curve. A spline runs smoothly through its points; a point given twice in a row is a
 * corner, and a spline that ends where it starts is a smooth loop.
 */
public final class Sweeps {
    private Sweeps() {}

    /** {@code f(sqrt(x² + y²), z, 0)}: a plane figure turned about its y axis, which becomes z. */
    public static Field revolve(Field figure) {
        return figure.at(Field.length(X, Y), Z, ZERO);
    }

    /** Signed distance to the points within the radius of a spline through two or more points. */
    public static Field tube(List<Point> points, Field radius) {
        List<Field> pieces =
                spline(points).stream().map(arc -> arc.distance(Point.HERE)).toList();
        return radius.minus(Terms.join(pieces, Field::min));
    }

    /**
     * Signed distance to the solid turned about z from a spline through two or more points (radius, height). Its ends
     * are joined to the axis by flat caps, unless the spline is a loop.
     */
    public static Field lathe(List<Point> profile) {
        List<Point> points = profile.stream().map(p -> new Point(p.x(), p.y())).toList();
        List<Arc> arcs = spline(points);
        Point here = new Point(Field.length(X, Y), Z);
        List<Point> corners = new ArrayList<>(arcs.stream().map(Arc::start).toList());
        List<Field> distances = new ArrayList<>(
                arcs.stream().map(arc -> arc.distanceInPlane(here)).toList());
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (!first.coincides(last)) {
            // The outline closes beyond the axis, so that the axis is no surface.
            Field beyond = Terms.join(arcs.stream().map(Arc::halfChord).toList(), Field::plus)
                    .negate();
            corners.addAll(List.of(last, last.with(0, beyond), first.with(0, beyond)));
            distances.add(Terms.toSegment(here, first.with(0, ZERO), first));
            distances.add(Terms.toSegment(here, last.with(0, ZERO), last));
        }
        return Terms.signed(Terms.join(distances, Field::min), side(here, corners, arcs));
    }

    private static List<Arc> spline(List<Point> points) {
        List<Arc> arcs = Arc.spline(points);
        if (arcs.isEmpty()) {
            throw new IllegalArgumentException("a spline needs at least 2 different points");
        }
        return arcs;
    }

    /** The polygon of the chords, with a lens added round each chord whose arc bulges and taken from each other. */
    private static Field side(Point here, List<Point> corners, List<Arc> arcs) {
        List<Field> areas = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            areas.add(
                    corners.get(i).cross(corners.get((i + 1) % corners.size())).z());
        }
        Field winding = Terms.sign(Terms.join(areas, Field::plus));
        List<Field> kept = new ArrayList<>(List.of(Outline.side(here, corners)));
        List<Field> removed = new ArrayList<>();
        for (Arc arc : arcs) {
            Point chord = arc.chord();
            Field bulge = arc.tangent()
                    .dot(chord.left())
                    .over(arc.tangent().dot(chord))
                    .times(winding)
                    .negate();
            if (!bulge.isConstant() || bulge.value() > 1e-9) {
                kept.add(lens(here, arc, bulge));
            }
            if (!bulge.isConstant() || bulge.value() < -1e-9) {
                removed.add(lens(here, arc, bulge.negate()).negate());
            }
        }
        removed.add(Terms.join(kept, Field::max));
        return Terms.join(removed, Field::min);
    }

    /** The region between an arc and its mirror image in the chord; empty unless the slope at its ends is positive. */
    private static Field lens(Point here, Arc arc, Field slope) {
        Point relative = here.minus(arc.middle());
        Field disc = arc.halfChord()
                .square()
                .minus(relative.dot(relative))
                .over(arc.halfChord().times(2));
        Field lens = disc.times(slope).minus(relative.dot(arc.chord().left()).abs());
        return slope.isConstant() ? lens : lens.min(disc);
    }
}
