package org.isolab.mesh.draw;

import org.isolab.mesh.Frame;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * A camera that circles a point. Its view spans {@link #FIELD_OF_VIEW} across the picture's shorter side.
 *
 * @param base at the point looked at; its second axis is up, and with no yaw or pitch the eye is on its third
 * @param subject the box that was framed
 */
public record Eye(Frame base, double yaw, double pitch, double distance, Box subject) {
    public static final double FIELD_OF_VIEW = 28;

    private static final double SPREAD = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));
    private static final double STEEPEST = Math.PI / 2;

    /** Shows all of a box from one side. */
    public static Eye framing(Box box, Vec3 towardsCamera, Vec3 up) {
        Vec3 pole = up.unit();
        Vec3 level = towardsCamera.minus(pole.times(towardsCamera.dot(pole)));
        Vec3 front = level.length() > 1e-9 * towardsCamera.length()
                ? level.unit()
                : Frame.around(Vec3.ORIGIN, pole).along().times(-1);
        double pitch = Math.atan2(towardsCamera.dot(pole), level.length());
        return new Eye(new Frame(box.centre(), pole.cross(front), pole, front), 0, pitch, 1, box).framing(box);
    }

    /** Shows all of a box from the side that this eye is on. */
    public Eye framing(Box box) {
        double radius = box.diagonal() > 0 ? box.diagonal() / 2 : 1;
        return new Eye(at(box.centre()), yaw, pitch, radius / SPREAD, box);
    }

    /** Angles are in radians. */
    public Eye turned(double right, double up) {
        return new Eye(base, yaw + right, Math.max(-STEEPEST, Math.min(STEEPEST, pitch + up)), distance, subject);
    }

    /** Moves what is seen, by shares of the picture's shorter side. */
    public Eye panned(double right, double up) {
        Frame camera = camera();
        Vec3 move = camera.across().times(right).plus(camera.along().times(up)).times(-2 * SPREAD * distance);
        return new Eye(at(base.origin().plus(move)), yaw, pitch, distance, subject);
    }

    /** Comes nearer by a factor, keeping a point at its place in the picture. */
    public Eye zoomed(double factor, Vec3 fixed) {
        double size = subject.diagonal() > 0 ? subject.diagonal() : 1;
        double next = Math.max(size / 100, Math.min(30 * size, distance / factor));
        return new Eye(at(fixed.plus(base.origin().minus(fixed).times(next / distance))), yaw, pitch, next, subject);
    }

    /** At the eye, with axes to the right, up, and back from what it sees. */
    public Frame camera() {
        Vec3 level = base.across().times(Math.sin(yaw)).plus(base.normal().times(Math.cos(yaw)));
        Vec3 back = level.times(Math.cos(pitch)).plus(base.along().times(Math.sin(pitch)));
        Vec3 right = base.along().cross(level);
        return new Frame(base.origin().plus(back.times(distance)), right, back.cross(right), back);
    }

    /** Nothing nearer than this is drawn. */
    public double near() {
        return distance / 50;
    }

    /** The pixels that a length covers when it is as far away as it is long. */
    public static double focalLength(double width, double height) {
        return Math.min(width, height) / (2 * SPREAD);
    }

    /** A point's place in a picture, from its top left corner, and its depth, which is negative behind the eye. */
    public Vec3 project(Vec3 point, double width, double height) {
        return onPicture(camera().local(point), width, height);
    }

    /** The same for a point in the {@link #camera}'s frame. */
    public static Vec3 onPicture(Vec3 local, double width, double height) {
        double scale = focalLength(width, height) / -local.z();
        return new Vec3(width / 2 + scale * local.x(), height / 2 - scale * local.y(), -local.z());
    }

    /** The direction from the eye through a place in a picture; it is one unit of depth long. */
    public Vec3 ray(double x, double y, double width, double height) {
        Frame camera = camera();
        double focal = focalLength(width, height);
        return camera.across()
                .times((x - width / 2) / focal)
                .plus(camera.along().times((height / 2 - y) / focal))
                .minus(camera.normal());
    }

    private Frame at(Vec3 target) {
        return new Frame(target, base.across(), base.along(), base.normal());
    }
}
