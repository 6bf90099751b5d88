package org.isolab.preview;

import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;

/** The moves of a camera round the point that it looks at. Lengths on the screen are in heights of the picture. */
public final class Orbit {
    /** Just short of the pole, where the turn about z would be lost. */
    private static final double STEEPEST = Math.toRadians(89.9);

    private Orbit() {}

    /** Carries the camera counter-clockwise about z, seen from above, and upwards; both in degrees. */
    public static Camera turned(Camera camera, double around, double upwards) {
        Vec3 arm = camera.from().minus(camera.to());
        Vec3 right = camera.right();
        double azimuth = Math.atan2(-right.x(), right.y()) + Math.toRadians(around);
        double elevation = Math.atan2(arm.z(), Math.hypot(arm.x(), arm.y())) + Math.toRadians(upwards);
        elevation = Math.max(-STEEPEST, Math.min(STEEPEST, elevation));
        var direction = new Vec3(
                Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation));
        return new Camera(camera.to().plus(direction.times(arm.length())), camera.to(), camera.fov());
    }

    /** The camera at its own distance from the point that it looks at, but on another side. */
    public static Camera fromSide(Camera camera, Vec3 side) {
        double distance = camera.from().minus(camera.to()).length();
        return new Camera(camera.to().plus(side.unit().times(distance)), camera.to(), camera.fov());
    }

    /** Slides the camera so that the point that it looked at moves right and down in the picture. */
    public static Camera panned(Camera camera, double right, double down) {
        Vec3 step = camera.up().times(down).minus(camera.right().times(right)).times(viewHeight(camera));
        return new Camera(camera.from().plus(step), camera.to().plus(step), camera.fov());
    }

    /** Comes nearer, so that things look larger by the factor. It stops where numbers could not tell the difference. */
    public static Camera zoomed(Camera camera, double factor) {
        Vec3 arm = camera.from().minus(camera.to()).times(1 / factor);
        double distance = arm.length();
        boolean usable = distance > 1e-9 * camera.to().length() && distance > 1e-15 && distance < 1e15;
        return usable ? new Camera(camera.to().plus(arm), camera.to(), camera.fov()) : camera;
    }

    /** How much of the scene the picture's height takes in, at the point that the camera looks at. */
    public static double viewHeight(Camera camera) {
        return spread(camera) * camera.to().minus(camera.from()).length();
    }

    /** Where a point shows: x to the right of the centre, y below it, and z its distance ahead of the camera. */
    public static Vec3 projected(Camera camera, Vec3 point) {
        Vec3 offset = point.minus(camera.from());
        double ahead = offset.dot(camera.forward());
        double height = spread(camera) * ahead;
        return new Vec3(offset.dot(camera.right()) / height, -offset.dot(camera.up()) / height, ahead);
    }

    private static double spread(Camera camera) {
        return 2 * Math.tan(Math.toRadians(camera.fov()) / 2);
    }
}
