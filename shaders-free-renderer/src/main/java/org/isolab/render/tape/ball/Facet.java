package org.isolab.render.tape.ball;

import org.isolab.render.scene.Vec3;

/**
 * The paraboloid that osculates a surface at a point: {@code w = -(k1*u² + k2*v²)/2} in the frame of its principal
 * directions and outward normal. Curvatures are positive where the solid is convex.
 */
record Facet(Vec3 origin, Vec3 first, Vec3 second, Vec3 normal, double k1, double k2) {
    /** The turn of the normal, in radians, beyond which the paraboloid no longer stands for the surface. */
    static final double WIDEST_TURN = 0.35;

    /** The sine of the angle below which two facets make no crease. */
    static final double SHALLOWEST_CREASE = 0.02;

    /** Keeps the foot finite at a centre of curvature. */
    static final double LEAST_STRETCH = 0.05;

    static Facet flat(Vec3 origin, Vec3 normal) {
        Vec3 first = normal.cross(Math.abs(normal.x()) < 0.6 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
        return new Facet(origin, first, normal.cross(first), normal, 0, 0);
    }

    /** This facet, bent so that the normal changes at these rates along its first and second direction. */
    Facet bent(Vec3 alongFirst, Vec3 alongSecond) {
        double a = alongFirst.dot(first);
        double b = (alongFirst.dot(second) + alongSecond.dot(first)) / 2;
        double c = alongSecond.dot(second);
        double spread = Math.sqrt((a - c) * (a - c) / 4 + b * b);
        double larger = (a + c) / 2 + spread;
        Vec3 axis = a > c
                ? first.times(larger - c).plus(second.times(b))
                : first.times(b).plus(second.times(larger - a));
        Vec3 principal = axis.length() > 0 ? axis.unit() : first;
        return new Facet(origin, principal, normal.cross(principal), normal, larger, larger - 2 * spread);
    }

    /** How much longer a step is at a height above the facet than on it. */
    static double stretch(double curvature, double height) {
        double stretch = 1 + curvature * height;
        return stretch > LEAST_STRETCH ? stretch : LEAST_STRETCH;
    }

    double drop(double u, double v) {
        return (k1 * u * u + k2 * v * v) / 2;
    }

    Vec3 point(double u, double v) {
        double w = -drop(u, v);
        return new Vec3(
                origin.x() + u * first.x() + v * second.x() + w * normal.x(),
                origin.y() + u * first.y() + v * second.y() + w * normal.y(),
                origin.z() + u * first.z() + v * second.z() + w * normal.z());
    }

    /** Positive outside, and near the origin the distance. */
    double height(Vec3 point) {
        Vec3 relative = point.minus(origin);
        return relative.dot(normal) + drop(relative.dot(first), relative.dot(second));
    }

    /** The gradient of the height. */
    Vec3 slope(Vec3 point) {
        Vec3 relative = point.minus(origin);
        return normal.plus(first.times(k1 * relative.dot(first))).plus(second.times(k2 * relative.dot(second)));
    }

    double greatestCurvature() {
        return Math.max(Math.abs(k1), Math.abs(k2));
    }

    double curvatureAlong(Vec3 tangent) {
        return 2 * drop(tangent.dot(first), tangent.dot(second));
    }

    /** The nearest point of the whole paraboloid. */
    Vec3 foot(Vec3 point) {
        Vec3 relative = point.minus(origin);
        double u = 0;
        double v = 0;
        for (int i = 0; i < 3; i++) {
            double height = relative.dot(normal) + drop(u, v);
            u = relative.dot(first) / stretch(k1, height);
            v = relative.dot(second) / stretch(k2, height);
        }
        return point(u, v);
    }

    /** Whether the solid lies within both facets, so that each cuts the other off. */
    boolean isConvexWith(Facet other) {
        return height(other.origin) < 0
                && other.height(origin) < 0
                && normal.dot(other.normal) < 1 - SHALLOWEST_CREASE * SHALLOWEST_CREASE / 2;
    }
}
