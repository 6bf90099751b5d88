package org.isolab.render.field;

/** Ways to grow a solid, or with a negative amount to shrink it. */
public final class Offsets {
    private Offsets() {}

    /** {@code f + c}, which is a true offset only where f is a distance. */
    public static Field constant(Field f, Field c) {
        return f.plus(c);
    }

    /** {@code f(X + d*N)}, where N is the unit gradient at X, or 0 where the gradient vanishes or has no value. */
    public static Field normal(Field f, Field d) {
        return Point.HERE.plus(Gradient.unit(f).times(d)).sample(f);
    }

    /** The maximum of f over the ball of radius r, or its minimum over that of radius -r: a true offset of any solid. */
    public static Field radius(Field f, Field r) {
        return Terms.is(r, 0) ? f : Field.of(Op.BALL_EXTREME, f, r);
    }

    /** {@code thickness/2 - |f|}: a wall round the surface, of that thickness where f is a distance. */
    public static Field shell(Field f, Field thickness) {
        return Solids.slab(f, thickness);
    }
}
