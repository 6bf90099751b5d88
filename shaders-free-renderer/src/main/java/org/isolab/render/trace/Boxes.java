package org.isolab.render.trace;

import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Cutting boxes up. */
final class Boxes {
    private Boxes() {}

    /** The box with its extent on one axis replaced. */
    static Box slab(Box box, int axis, double low, double high) {
        return new Box(replaced(box.low(), axis, low), replaced(box.high(), axis, high));
    }

    static Box half(Box box, int axis, boolean upper) {
        double low = box.low().get(axis);
        double high = box.high().get(axis);
        double middle = 0.5 * (low + high);
        return upper ? slab(box, axis, middle, high) : slab(box, axis, low, middle);
    }

    static int longestAxis(Box box) {
        Vec3 size = box.size();
        return size.x() >= size.y() && size.x() >= size.z() ? 0 : size.y() >= size.z() ? 1 : 2;
    }

    static double longestSide(Box box) {
        return box.size().get(longestAxis(box));
    }

    static boolean holds(Box outer, Box inner) {
        return outer.contains(inner.low()) && outer.contains(inner.high());
    }

    static Box hull(@Nullable Box soFar, Box more) {
        return soFar == null ? more : soFar.hull(more);
    }

    /** The part of the box within the limits; flat where they do not meet. */
    static Box clipped(Box box, Box limits) {
        return new Box(clamped(box.low(), limits), clamped(box.high(), limits));
    }

    private static Vec3 clamped(Vec3 point, Box limits) {
        return new Vec3(
                Math.max(limits.low().x(), Math.min(point.x(), limits.high().x())),
                Math.max(limits.low().y(), Math.min(point.y(), limits.high().y())),
                Math.max(limits.low().z(), Math.min(point.z(), limits.high().z())));
    }

    private static Vec3 replaced(Vec3 point, int axis, double value) {
        return new Vec3(axis == 0 ? value : point.x(), axis == 1 ? value : point.y(), axis == 2 ? value : point.z());
    }
}
