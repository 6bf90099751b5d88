package org.isolab.render.scene;

/**
 * A pinhole camera with z up. Looking straight up or down, it has x to the right.
 *
 * @param fov the vertical field of view, in degrees
 */
public record Camera(Vec3 from, Vec3 to, double fov) {
    public static final double DEFAULT_FOV = 40;

    public Camera {
        if (!from.isFinite() || !to.isFinite() || !(to.minus(from).length() > 0)) {
            throw new IllegalArgumentException("a camera needs two different points: " + from + ", " + to);
        }
        if (!(fov > 0 && fov < 180)) {
            throw new IllegalArgumentException("fov must be between 0 and 180, not " + fov);
        }
    }

    public Vec3 forward() {
        return to.minus(from).unit();
    }

    public Vec3 right() {
        Vec3 level = forward().cross(new Vec3(0, 0, 1));
        return level.length() < 1e-12 ? new Vec3(1, 0, 0) : level.unit();
    }

    public Vec3 up() {
        return right().cross(forward());
    }
}
