package org.isolab.render.trace;

import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.BoxRanges;
import org.isolab.render.tape.Tape;

/** Places a camera so that the solids fill the picture, and stay in it from every side. */
final class Framing {
    private static final double FOV = 32;
    private static final int SPLITS = 12;

    private Framing() {}

    static Box bounds(List<Body> bodies) {
        Box all = null;
        for (Body body : bodies) {
            Box seen = body.seen();
            all = seen == null ? all : Boxes.hull(all, seen);
        }
        return all == null || all.diagonal() == 0 ? Box.cube(1) : all.grown(0.01 * Boxes.longestSide(all));
    }

    static Camera camera(List<Body> bodies, Vec3 towardsCamera) {
        Box bounds = bounds(bodies);
        Vec3 centre = bounds.centre();
        double radius = Boxes.longestSide(bounds) / 2;
        for (Body body : bodies) {
            Box seen = body.seen();
            radius = seen == null ? radius : reach(body.signs(), seen, centre, radius, SPLITS);
        }
        double distance = 1.04 * radius / StrictMath.sin(Math.toRadians(FOV / 2));
        return new Camera(centre.plus(towardsCamera.unit().times(distance)), centre, FOV);
    }

    /** The larger of the radius so far and the distance to the farthest cell that may hold some of the solid. */
    private static double reach(Tape tape, Box cell, Vec3 centre, double soFar, int splitsLeft) {
        double distance = cell.centre().minus(centre).length();
        if (distance + cell.diagonal() / 2 <= soFar) {
            return soFar;
        }
        BoxRanges ranges = tape.over(cell);
        if (ranges.isOutside()) {
            return soFar;
        }
        if (splitsLeft == 0) {
            return Math.max(soFar, distance + cell.diagonal() / 3);
        }
        Tape within = tape.size() > Hull.WORTH_SHORTENING ? ranges.shortened() : tape;
        int axis = Boxes.longestAxis(cell);
        double lower = reach(within, Boxes.half(cell, axis, false), centre, soFar, splitsLeft - 1);
        return reach(within, Boxes.half(cell, axis, true), centre, lower, splitsLeft - 1);
    }
}
