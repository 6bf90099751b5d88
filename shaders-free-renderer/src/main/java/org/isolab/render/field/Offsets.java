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
        Field exact = Point.HERE.plus(Gradient.unit(f).times(d)).sample(f);
        if (!d.isConstant() || d.value() == 0 || f.isConstant()) {
            return exact;
        }
        Point sampled = Point.ORIGIN;
        for (int axis = 0; axis < 3; axis++) {
            sampled = sampled.with(axis, Field.of(Op.NORMAL, f, d, Field.constant(axis)));
        }
        return Terms.sameSign(exact, Point.HERE.plus(sampled.times(d)).sample(f));
    }

    /** The maximum of f over the ball of radius r, or its minimum over that of radius -r: a true offset of any solid. */
    public static Field radius(Field f, Field r) {
        if (Terms.is(r, 0)) {
            return f;
        }
        Field inner = f.op() == Op.SAME_SIGN ? f.operands().get(0) : f;
        if (inner.op() == Op.BALL_EXTREME && haveOneSign(r, inner.operands().get(1))) {
            return radius(inner.operands().get(0), r.plus(inner.operands().get(1)));
        }
        Field extreme = Field.of(Op.BALL_EXTREME, f, r);
        Field signs = Distances.offsetSigns(f, r);
        return signs == null ? extreme : Terms.sameSign(extreme, signs);
    }

    /** {@code thickness/2 - |f|}: a wall round the surface, of that thickness where f is a distance. */
    public static Field shell(Field f, Field thickness) {
        return Solids.slab(f, thickness);
    }

    private static boolean haveOneSign(Field a, Field b) {
        return a.isConstant() && b.isConstant() && (a.value() > 0) == (b.value() > 0);
    }
}
