package org.isolab.course.effect;

import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;

/**
 * A small picture to compare.
 *
 * @param grain the angle of the smallest thing that counts, in degrees
 */
record View(Camera camera, int width, int height, double grain) {
    private static final int CLOSE_UP = 4;

    /** The direction of the ray through a pixel's centre. */
    Vec3 ray(int pixel) {
        double half = StrictMath.tan(StrictMath.toRadians(camera.fov() / 2));
        int row = pixel / width;
        double right = (2 * (pixel % width + 0.5) - width) / height * half;
        double up = (height - 2 * (row + 0.5)) / height * half;
        return camera.forward()
                .plus(camera.right().times(right))
                .plus(camera.up().times(up))
                .unit();
    }

    /** How far a surface at that depth must move for it to count. */
    double leastMove(double depth) {
        return depth * Math.toRadians(grain) / 2;
    }

    /** A view of just one grain, round the ray of a pixel. */
    View closeUp(int pixel) {
        double distance = camera.to().minus(camera.from()).length();
        Vec3 target = camera.from().plus(ray(pixel).times(distance));
        return new View(new Camera(camera.from(), target, grain), CLOSE_UP, CLOSE_UP, grain);
    }

    /** The same eye looking only at the box, with at most that many rows, and none finer than the grain. */
    View aimedAt(Box box, int rows) {
        double sine = box.diagonal() / 2 / box.centre().minus(camera.from()).length();
        double fov = 2 * Math.toDegrees(StrictMath.asin(sine));
        if (!(fov > 0 && fov < camera.fov())) {
            return whole(rows);
        }
        int side = (int) Math.max(CLOSE_UP, Math.min(rows, fov / grain));
        return new View(new Camera(camera.from(), box.centre(), fov), side, side, grain);
    }

    /** The same view with that many rows. */
    View whole(int rows) {
        return new View(camera, rows * width / height, rows, grain);
    }
}
