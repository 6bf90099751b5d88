package org.isolab.compress.gauge;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;

/** A flat convex polygon, perhaps empty. */
final class Polygon {
    static final Polygon EMPTY = new Polygon();

    /** What rounding leaves of a polygon that was cut along its own edge. */
    private static final double NO_AREA = 1e-11;

    final Vec3[] corners;

    Polygon(Vec3... corners) {
        this.corners = corners;
    }

    boolean isEmpty() {
        return corners.length == 0;
    }

    /** The part where {@code slope · point + offset} is not negative. */
    Polygon above(Vec3 slope, double offset) {
        return part(slope, offset, 1);
    }

    /** The part where it is not positive. */
    Polygon below(Vec3 slope, double offset) {
        return part(slope, offset, -1);
    }

    private Polygon part(Vec3 slope, double offset, int sign) {
        int below = 0;
        for (Vec3 corner : corners) {
            below += sign * (slope.dot(corner) + offset) < 0 ? 1 : 0;
        }
        if (below == 0 || below == corners.length) {
            return below == 0 ? this : EMPTY;
        }
        Vec3[] kept = new Vec3[2 * corners.length];
        int count = 0;
        Vec3 last = corners[corners.length - 1];
        double atLast = sign * (slope.dot(last) + offset);
        for (Vec3 corner : corners) {
            double at = sign * (slope.dot(corner) + offset);
            if (at * atLast < 0) {
                kept[count++] = between(last, corner, atLast / (atLast - at));
            }
            if (at >= 0) {
                kept[count++] = corner;
            }
            last = corner;
            atLast = at;
        }
        return count < 3 ? EMPTY : new Polygon(Arrays.copyOf(kept, count));
    }

    static Vec3 between(Vec3 from, Vec3 to, double share) {
        return new Vec3(
                from.x() + share * (to.x() - from.x()),
                from.y() + share * (to.y() - from.y()),
                from.z() + share * (to.z() - from.z()));
    }

    boolean hasArea() {
        double area = 0;
        for (int i = 2; i < corners.length && area <= NO_AREA; i++) {
            area += corners[i - 1]
                            .minus(corners[0])
                            .cross(corners[i].minus(corners[0]))
                            .length()
                    / 2;
        }
        return area > NO_AREA;
    }

    /** The mean of the corners. */
    Vec3 centre() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Vec3 corner : corners) {
            x += corner.x();
            y += corner.y();
            z += corner.z();
        }
        return new Vec3(x / corners.length, y / corners.length, z / corners.length);
    }

    /** The two parts on either side of the middle of its box's longest side. */
    Polygon[] halves() {
        int longest = 0;
        double length = -1;
        double middle = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.MAX_VALUE;
            double high = -Double.MAX_VALUE;
            for (Vec3 corner : corners) {
                double at = corner.get(axis);
                low = at < low ? at : low;
                high = at > high ? at : high;
            }
            if (high - low > length) {
                longest = axis;
                length = high - low;
                middle = (low + high) / 2;
            }
        }
        return new Polygon[] {above(Cell.AXES.get(longest), -middle), below(Cell.AXES.get(longest), -middle)};
    }
}
