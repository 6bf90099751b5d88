package org.isolab.render.field;

/** A point or vector whose coordinates may be fields, taken at the point being tested. */
public record Point(Field x, Field y, Field z) {
    /** The point being tested. */
    static final Point HERE = new Point(Field.X, Field.Y, Field.Z);

    static final Point ORIGIN = of(0, 0, 0);

    /** A point of the plane. */
    public Point(Field x, Field y) {
        this(x, y, Field.ZERO);
    }

    public static Point of(double x, double y, double z) {
        return new Point(Field.constant(x), Field.constant(y), Field.constant(z));
    }

    Field get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Point with(int axis, Field value) {
        return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    Point plus(Point other) {
        return new Point(Terms.sum(x, other.x), Terms.sum(y, other.y), Terms.sum(z, other.z));
    }

    Point minus(Point other) {
        return new Point(Terms.difference(x, other.x), Terms.difference(y, other.y), Terms.difference(z, other.z));
    }

    Point times(Field factor) {
        return new Point(Terms.product(x, factor), Terms.product(y, factor), Terms.product(z, factor));
    }

    Point times(double factor) {
        return times(Field.constant(factor));
    }

    Point over(Field divisor) {
        return Terms.is(divisor, 1) ? this : new Point(x.over(divisor), y.over(divisor), z.over(divisor));
    }

    Field dot(Point other) {
        return Terms.sum(Terms.sum(Terms.product(x, other.x), Terms.product(y, other.y)), Terms.product(z, other.z));
    }

    Point cross(Point other) {
        return new Point(
                Terms.difference(Terms.product(y, other.z), Terms.product(z, other.y)),
                Terms.difference(Terms.product(z, other.x), Terms.product(x, other.z)),
                Terms.difference(Terms.product(x, other.y), Terms.product(y, other.x)));
    }

    /** This vector of the plane, turned a quarter counter-clockwise. */
    Point left() {
        return new Point(y.negate(), x);
    }

    Field length() {
        return Field.length(x, y, z);
    }

    /** The vector of length 1 in this direction; the zero vector stays as it is. */
    Point unit() {
        return new Point(Terms.direction(x, y, z), Terms.direction(y, z, x), Terms.direction(z, x, y));
    }

    /** The value of a field at this point. */
    Field sample(Field field) {
        return equals(HERE) ? field : field.at(x, y, z);
    }

    boolean isConstant() {
        return x.isConstant() && y.isConstant() && z.isConstant();
    }

    /** Whether the two are one point wherever they are taken. */
    boolean coincides(Point other) {
        return Terms.same(x, other.x) && Terms.same(y, other.y) && Terms.same(z, other.z);
    }
}
