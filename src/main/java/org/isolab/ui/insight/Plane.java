package org.isolab.ui.insight;

import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * A rectangle across an axis, as it lies on the screen. Places in it are shares of its width and height, from the top
 * left.
 *
 * @param axis the one that it lies across
 */
record Plane(int axis, Vec3 centre, double width, double height) {
    /** Fills a view of that shape, with all of the box in it. */
    static Plane through(Box box, int axis, double at, double aspect) {
        var unsized = new Plane(axis, Vec3.ORIGIN, 0, 0);
        double height =
                1.35 * Math.max(box.size().get(unsized.upAxis()), box.size().get(unsized.rightAxis()) / aspect);
        Vec3 centre = box.centre().plus(unit(axis).times(at - box.centre().get(axis)));
        return new Plane(axis, centre, height * aspect, height);
    }

    static Vec3 unit(int axis) {
        return new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    static String name(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    int rightAxis() {
        return axis == 0 ? 1 : 0;
    }

    int upAxis() {
        return axis == 2 ? 1 : 2;
    }

    Vec3 at(double right, double down) {
        return centre.plus(unit(rightAxis()).times((right - 0.5) * width))
                .plus(unit(upAxis()).times((0.5 - down) * height));
    }

    double right(double coordinate) {
        return 0.5 + (coordinate - centre.get(rightAxis())) / width;
    }

    double down(double coordinate) {
        return 0.5 - (coordinate - centre.get(upAxis())) / height;
    }
}
