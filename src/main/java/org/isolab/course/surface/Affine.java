package org.isolab.course.surface;

import org.isolab.render.scene.Vec3;

/** The map that takes the origin to {@code shift} and the unit vectors to {@code x}, {@code y} and {@code z}. */
record Affine(Vec3 x, Vec3 y, Vec3 z, Vec3 shift) {
    static final Affine IDENTITY = scaling(new Vec3(1, 1, 1), Vec3.ORIGIN);

    static Affine scaling(Vec3 factors, Vec3 shift) {
        return new Affine(new Vec3(factors.x(), 0, 0), new Vec3(0, factors.y(), 0), new Vec3(0, 0, factors.z()), shift);
    }

    Vec3 apply(Vec3 point) {
        return turn(point).plus(shift);
    }

    /** This map applied to the other's result. */
    Affine after(Affine first) {
        return new Affine(turn(first.x), turn(first.y), turn(first.z), apply(first.shift));
    }

    double determinant() {
        return x.dot(y.cross(z));
    }

    Affine inverse() {
        double scale = 1 / determinant();
        Vec3 a = y.cross(z).times(scale);
        Vec3 b = z.cross(x).times(scale);
        Vec3 c = x.cross(y).times(scale);
        return new Affine(
                new Vec3(a.x(), b.x(), c.x()),
                new Vec3(a.y(), b.y(), c.y()),
                new Vec3(a.z(), b.z(), c.z()),
                new Vec3(-a.dot(shift), -b.dot(shift), -c.dot(shift)));
    }

    private Vec3 turn(Vec3 v) {
        return new Vec3(
                x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
                x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
                x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
    }
}
