package org.isolab.render.scene;

/** The box between two corners, with faces along the axes. */
public record Box(Vec3 low, Vec3 high) {
    public Box {
        if (!low.isFinite() || !high.isFinite() || low.x() > high.x() || low.y() > high.y() || low.z() > high.z()) {
            throw new IllegalArgumentException("not the low and high corners of a box: " + low + ", " + high);
        }
    }

    /** The cube from {@code -half} to {@code half} on each axis. */
    public static Box cube(double half) {
        return new Box(new Vec3(-half, -half, -half), new Vec3(half, half, half));
    }

    public Vec3 centre() {
        return low.plus(high).times(0.5);
    }

    public Vec3 size() {
        return high.minus(low);
    }

    public double diagonal() {
        return size().length();
    }

    public boolean contains(Vec3 point) {
        return point.x() >= low.x()
                && point.x() <= high.x()
                && point.y() >= low.y()
                && point.y() <= high.y()
                && point.z() >= low.z()
                && point.z() <= high.z();
    }

    /** This box with every face moved outwards by the margin. */
    public Box grown(double margin) {
        Vec3 step = new Vec3(margin, margin, margin);
        return new Box(low.minus(step), high.plus(step));
    }

    /** The smallest box that holds both. */
    public Box hull(Box other) {
        return new Box(
                new Vec3(
                        Math.min(low.x(), other.low.x()),
                        Math.min(low.y(), other.low.y()),
                        Math.min(low.z(), other.low.z())),
                new Vec3(
                        Math.max(high.x(), other.high.x()),
                        Math.max(high.y(), other.high.y()),
                        Math.max(high.z(), other.high.z())));
    }
}
