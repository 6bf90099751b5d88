package org.isolab.render.field;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.ZERO;

import java.util.List;

/** The simple solids, centred at the origin, with z as their axis. A distance is positive inside. */
public final class Solids {
    private Solids() {}

    /** Exact signed distance. */
    public static Field sphere(Field radius) {
        return Distances.exact(radius.minus(Field.length(X, Y, Z)), radius);
    }

    /** Exact signed distance; the sizes are full. */
    public static Field box(Field sizeX, Field sizeY, Field sizeZ) {
        return Distances.exact(corner(slab(X, sizeX), slab(Y, sizeY), slab(Z, sizeZ)), sizeX, sizeY, sizeZ);
    }

    /** Exact signed distance to the endless cylinder. */
    public static Field cylinder(Field radius) {
        return Distances.exact(radius.minus(Field.length(X, Y)), radius);
    }

    /** Exact signed distance; the height is full. */
    public static Field cylinder(Field radius, Field height) {
        return Distances.exact(corner(cylinder(radius), slab(Z, height)), radius, height);
    }

    /** Exact signed distance. */
    public static Field torus(Field major, Field minor) {
        return Distances.exact(
                minor.minus(Field.length(Field.length(X, Y).minus(major), Z)), minor, major.minus(minor));
    }

    /** Exact signed distance to the cone with its base at {@code -height/2} and its tip at {@code height/2}. */
    public static Field cone(Field radius, Field height) {
        Point here = new Point(Field.length(X, Y), Z);
        Point tip = new Point(ZERO, height.times(0.5));
        Point rim = new Point(radius, height.times(-0.5));
        Field inside = here.minus(tip).dot(tip.minus(rim).left().unit()).min(Z.minus(rim.y()));
        Field outside = Terms.toSegment(here, rim, tip).min(Terms.toSegment(here, rim.with(0, ZERO), rim));
        return Distances.exact(Terms.sameSign(Terms.select(inside, inside, outside.negate()), inside), radius, height);
    }

    /** Exact signed distance to a cylinder of that height with a half ball on each end. */
    public static Field capsule(Field radius, Field height) {
        return Distances.exact(radius.minus(Field.length(X, Y, slab(Z, height).min(ZERO))), radius, height);
    }

    /** Exact signed distance to the points within the radius of a segment. */
    public static Field rod(Point from, Point to, Field radius) {
        return radius.minus(Terms.toSegment(Point.HERE, from, to));
    }

    /** {@code 1 - (x/a)² - (y/b)² - (z/c)²}. */
    public static Field ellipsoid(Field a, Field b, Field c) {
        return Field.ONE
                .minus(X.over(a).square())
                .minus(Y.over(b).square())
                .minus(Z.over(c).square());
    }

    /** {@code 1 - |x/a|ⁿ - |y/b|ⁿ - |z/c|ⁿ}: an octahedron for n = 1, an ellipsoid for 2, and towards a box beyond. */
    public static Field superellipsoid(Field a, Field b, Field c, Field exponent) {
        return Field.ONE
                .minus(X.over(a).abs().pow(exponent))
                .minus(Y.over(b).abs().pow(exponent))
                .minus(Z.over(c).abs().pow(exponent));
    }

    /** {@code Ax² + By² + Cz² + Dxy + Exz + Fyz + Gx + Hy + Iz + K}, from its ten coefficients in that order. */
    public static Field quadric(List<Field> coefficients) {
        List<Field> monomials =
                List.of(X.square(), Y.square(), Z.square(), X.times(Y), X.times(Z), Y.times(Z), X, Y, Z, Field.ONE);
        if (coefficients.size() != monomials.size()) {
            throw new IllegalArgumentException("a quadric has 10 coefficients, not " + coefficients.size());
        }
        Field sum = ZERO;
        for (int i = 0; i < monomials.size(); i++) {
            sum = Terms.sum(sum, Terms.product(coefficients.get(i), monomials.get(i)));
        }
        return sum;
    }

    /** {@code f + k*max(q, 0)³}: a smooth bump or dent where q is positive. */
    public static Field perturb(Field f, Field q, Field k) {
        return f.plus(k.times(q.max(ZERO).pow(3)));
    }

    /** The depth inside the layer of that thickness round the coordinate's zero. */
    static Field slab(Field coordinate, Field thickness) {
        return thickness.times(0.5).minus(coordinate.abs());
    }

    /** The signed distance to the common part of two solids whose walls meet at right angles. */
    static Field corner(Field a, Field b) {
        Field depth = a.min(b);
        return Terms.sameSign(depth.max(ZERO).minus(Field.length(a.min(ZERO), b.min(ZERO))), depth);
    }

    private static Field corner(Field a, Field b, Field c) {
        Field depth = a.min(b).min(c);
        return Terms.sameSign(depth.max(ZERO).minus(Field.length(a.min(ZERO), b.min(ZERO), c.min(ZERO))), depth);
    }
}
