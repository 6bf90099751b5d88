package org.isolab.measure;

import org.isolab.render.scene.Vec3;

/** Questions about closed lines in a plane. Heights are ignored. */
final class Outlines {
    private Outlines() {}

    /** Twice the area of a triangle, positive if it runs counter-clockwise. */
    static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    static boolean crossesItself(Vec3[] outline) {
        for (int first = 0; first < outline.length; first++) {
            Vec3 a = outline[first];
            Vec3 b = outline[(first + 1) % outline.length];
            // Pieces that lie in one line must not seem to cross by a rounding.
            double slack = -1e-24 * Math.pow(b.minus(a).length(), 4);
            for (int second = first + 2; second < outline.length; second++) {
                Vec3 c = outline[second];
                Vec3 d = outline[(second + 1) % outline.length];
                if (turn(a, b, c) * turn(a, b, d) < slack && turn(c, d, a) * turn(c, d, b) < slack) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean contains(Vec3[] outline, Vec3 point) {
        boolean inside = false;
        Vec3 from = outline[outline.length - 1];
        for (Vec3 to : outline) {
            inside ^= (from.y() > point.y()) != (to.y() > point.y())
                    && (turn(from, to, point) > 0) == (to.y() > from.y());
            from = to;
        }
        return inside;
    }

    /** The distance in space from a point to a straight piece. */
    static double distance(Vec3 point, Vec3 from, Vec3 to) {
        Vec3 run = to.minus(from);
        double share = point.minus(from).dot(run) / Math.max(run.dot(run), Double.MIN_NORMAL);
        return point.minus(from)
                .minus(run.times(Math.max(0, Math.min(1, share))))
                .length();
    }

    static Vec3 between(Vec3 from, Vec3 to, double share) {
        return from.plus(to.minus(from).times(share));
    }
}
