package org.isolab.render.field;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;

import java.util.ArrayList;
import java.util.List;

/** Transforms of space. Angles are degrees, counter-clockwise seen from the tip of the axis. */
public final class Transforms {
    /** Up to this many copies are a plain union. More are found by folding space, at a cost that does not grow. */
    private static final int MOST_PLAIN_COPIES = 64;

    private Transforms() {}

    public static Field move(Field f, Field dx, Field dy, Field dz) {
        return Point.HERE.minus(new Point(dx, dy, dz)).sample(f);
    }

    public static Field rotateX(Field f, Field degrees) {
        return turned(0, degrees).sample(f);
    }

    public static Field rotateY(Field f, Field degrees) {
        return turned(1, degrees).sample(f);
    }

    public static Field rotateZ(Field f, Field degrees) {
        return turned(2, degrees).sample(f);
    }

    /** {@code |s|*f(x/s, y/s, z/s)}, so a distance stays one. */
    public static Field scale(Field f, Field s) {
        return s.abs().times(scale(f, s, s, s));
    }

    /** {@code f(x/sx, y/sy, z/sz)}. */
    public static Field scale(Field f, Field sx, Field sy, Field sz) {
        return f.at(X.over(sx), Y.over(sy), Z.over(sz));
    }

    /** The slice at height z turns by {@code degrees*z}. */
    public static Field twist(Field f, Field degrees) {
        return rotateZ(f, Terms.product(degrees, Z));
    }

    /** The z axis curls towards +x into a circle, turning by so many degrees for each unit of its length. */
    public static Field bend(Field f, Field degrees) {
        Field curvature = Terms.radians(degrees);
        Field along = Z.times(curvature);
        Field across = Field.ONE.minus(X.times(curvature));
        return f.at(
                Terms.ifZero(
                        curvature,
                        X,
                        Field.ONE.minus(Field.length(along, across)).over(curvature)),
                Y,
                Terms.ifZero(curvature, Z, Field.of(Op.ATAN2, along, across).over(curvature)));
    }

    /** The slice at height z is scaled by {@code 1 + rate*z}. Nothing is left past the height where that is 0. */
    public static Field taper(Field f, Field rate) {
        Field factor = Terms.product(rate, Z).plus(1);
        Field positive = factor.max(Field.constant(1e-9));
        Field tapered = f.at(X.over(positive), Y.over(positive), Z);
        return Terms.sameSign(Terms.select(factor, tapered, factor), tapered.min(factor));
    }

    /** The slice at height z moves by {@code (kx*z, ky*z)}. */
    public static Field shear(Field f, Field kx, Field ky) {
        return move(f, Terms.product(kx, Z), Terms.product(ky, Z), Field.ZERO);
    }

    /** The mirror image in the plane through the origin that has this normal. */
    public static Field mirror(Field f, Point normal) {
        Field height = Point.HERE.dot(normal.times(Terms.overOrZero(Field.constant(2), normal.dot(normal))));
        return Point.HERE.minus(normal.times(height)).sample(f);
    }

    /** Copies without end, a step apart; a step of 0 leaves its axis alone. Each copy is cut to its own cell. */
    public static Field repeat(Field f, Point step) {
        Point at = Point.HERE;
        for (int axis = 0; axis < 3; axis++) {
            Field cell =
                    Terms.overOrZero(at.get(axis), step.get(axis)).plus(0.5).floor();
            at = at.with(axis, Terms.difference(at.get(axis), Terms.product(cell, step.get(axis))));
        }
        return at.sample(f);
    }

    /**
     * A grid of copies a step apart, centred on the original, with so many along each axis: rounded, and at least one.
     * In a grid of more than 64, a copy is cut one step from its centre.
     */
    public static Field repeat(Field f, Point step, Point counts) {
        Point whole = new Point(whole(counts.x()), whole(counts.y()), whole(counts.z()));
        boolean plain = isFew(whole.x().times(whole.y()).times(whole.z()));
        List<Point> places = List.of(Point.HERE);
        for (int axis = 0; axis < 3; axis++) {
            List<Point> more = new ArrayList<>();
            for (Field index : indices(Point.HERE.get(axis), step.get(axis), whole.get(axis), plain)) {
                Point shift = Point.ORIGIN.with(axis, Terms.product(index, step.get(axis)));
                places.forEach(place -> more.add(place.minus(shift)));
            }
            places = more;
        }
        return copies(f, places);
    }

    /**
     * So many copies, rounded and at least one, evenly turned about z. Of more than 64, each is cut one turning step
     * from the +x axis, on which the original should lie.
     */
    public static Field repeatRadial(Field f, Field count) {
        Field whole = whole(count);
        Field step = Field.constant(360).over(whole);
        List<Point> places = new ArrayList<>();
        if (isFew(whole)) {
            for (int i = 0; i < whole.value(); i++) {
                places.add(turned(2, step.times(i)));
            }
        } else {
            Field sector = Field.of(Op.ATAN2, Y, X).over(Terms.radians(step)).floor();
            places.add(turned(2, step.times(sector)));
            places.add(turned(2, step.times(sector.plus(1))));
        }
        return copies(f, places);
    }

    /** The places of the copies to test along one axis, in steps from the middle: all, or the nearest two. */
    private static List<Field> indices(Field coordinate, Field step, Field count, boolean all) {
        Field half = count.minus(1).times(0.5);
        List<Field> indices = new ArrayList<>();
        if (all || Terms.is(count, 1) || Terms.is(count, 2)) {
            for (int i = 0; i < count.value(); i++) {
                indices.add(Field.constant(i).minus(half));
            }
            return indices;
        }
        Field below = Terms.overOrZero(coordinate, step)
                .plus(half)
                .floor()
                .min(count.minus(2))
                .max(Field.ZERO);
        return List.of(below.minus(half), below.plus(1).minus(half).min(half));
    }

    private static Field whole(Field count) {
        return count.plus(0.5).floor().max(Field.ONE);
    }

    private static boolean isFew(Field count) {
        return count.isConstant() && count.value() <= MOST_PLAIN_COPIES;
    }

    private static Field copies(Field f, List<Point> places) {
        Field solid = f.solid();
        return Terms.join(places.stream().map(place -> place.sample(solid)).toList(), Field::max);
    }

    /** The point that a turn about the axis carries to the point being tested. */
    private static Point turned(int axis, Field degrees) {
        Field sin = Terms.sinDegrees(degrees);
        Field cos = Terms.cosDegrees(degrees);
        Field u = Point.HERE.get((axis + 1) % 3);
        Field v = Point.HERE.get((axis + 2) % 3);
        return Point.HERE
                .with((axis + 1) % 3, Terms.sum(Terms.product(u, cos), Terms.product(v, sin)))
                .with((axis + 2) % 3, Terms.difference(Terms.product(v, cos), Terms.product(u, sin)));
    }
}
