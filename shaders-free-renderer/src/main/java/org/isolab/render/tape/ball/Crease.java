package org.isolab.render.tape.ball;

import java.util.List;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The stretch within a cell of the curve in which two facets meet: the u axis of a facet of its own, from low to high.
 */
record Crease(Facet arc, double low, double high) {
    static @Nullable Crease between(Facet a, Facet b, Cube cell) {
        Crease rough = near(a, b, cell.centre(), cell);
        return rough == null ? null : near(a, b, rough.arc.point((rough.low + rough.high) / 2, 0), cell);
    }

    /** The part that lies within all the cutters, if any. */
    @Nullable
    Crease within(List<Facet> cutters) {
        Footprint kept = Footprint.segment(low, high);
        for (Facet cutter : cutters) {
            double from = cutter.height(arc.point(kept.u(0), 0));
            double to = cutter.height(arc.point(kept.u(1), 0));
            if (from > 0 && to > 0) {
                return null;
            }
            if (from > 0 || to > 0) {
                double end = meeting(cutter, kept.u(0), kept.u(1), from, to);
                kept = from > 0 ? Footprint.segment(end, kept.u(1)) : Footprint.segment(kept.u(0), end);
            }
        }
        return new Crease(arc, kept.u(0), kept.u(1));
    }

    /** How far the ends stray from a facet. */
    double strayFrom(Facet facet) {
        return Math.max(Math.abs(facet.height(arc.point(low, 0))), Math.abs(facet.height(arc.point(high, 0))));
    }

    Patch patch(List<Facet> cutters) {
        double widest = Facet.WIDEST_TURN / arc.k1();
        return new Patch(
                arc,
                Footprint.segment(Math.min(high, Math.max(low, -widest)), Math.max(low, Math.min(high, widest))),
                cutters);
    }

    private double meeting(Facet cutter, double from, double to, double atFrom, double atTo) {
        double guess = from + (to - from) * atFrom / (atFrom - atTo);
        double rate = (atTo - atFrom) / (to - from);
        for (int i = 0; i < 2; i++) {
            guess = Math.max(from, Math.min(guess - cutter.height(arc.point(guess, 0)) / rate, to));
        }
        return guess;
    }

    private static @Nullable Crease near(Facet a, Facet b, Vec3 start, Cube cell) {
        Vec3 point = start;
        for (int i = 0; i < 4; i++) {
            point = point.plus(solve(a.slope(point), b.slope(point), -a.height(point), -b.height(point)));
        }
        Vec3 across = a.slope(point).cross(b.slope(point));
        if (!(across.length() > Facet.SHALLOWEST_CREASE)
                || !(Math.abs(a.height(point)) + Math.abs(b.height(point)) < 1e-3 * cell.half())) {
            return null;
        }
        Vec3 tangent = across.unit();
        Vec3 outward = solve(a.slope(point), b.slope(point), a.curvatureAlong(tangent), b.curvatureAlong(tangent));
        double curvature = outward.length();
        Vec3 normal =
                curvature * cell.half() > 1e-9 ? outward.unit() : a.slope(point).unit();
        double low = -cell.size() * 2;
        double high = cell.size() * 2;
        for (int axis = 0; axis < 3; axis++) {
            double middle = cell.centre().get(axis) - point.get(axis);
            double one = (middle - cell.half()) / tangent.get(axis);
            double other = (middle + cell.half()) / tangent.get(axis);
            low = Math.max(low, Math.min(one, other));
            high = Math.min(high, Math.max(one, other));
        }
        Facet arc = new Facet(point, tangent, normal.cross(tangent), normal, curvature, 0);
        return low < high ? new Crease(arc, low, high) : null;
    }

    /** The vector in the plane of a and b whose dot products with them are as given. */
    private static Vec3 solve(Vec3 a, Vec3 b, double withA, double withB) {
        double aa = a.dot(a);
        double ab = a.dot(b);
        double bb = b.dot(b);
        double determinant = aa * bb - ab * ab;
        return a.times((withA * bb - withB * ab) / determinant).plus(b.times((withB * aa - withA * ab) / determinant));
    }
}
