package org.isolab.render.field;

/** Set operations that round or bevel their seam. An operand with no value counts as minus infinity. */
public final class Blends {
    private Blends() {}

    /** {@code a + b + sqrt(a² + b²) + a0/(1 + (a/a1)² + (b/a2)²)}; a positive a0 adds material. */
    public static Field blendUnion(Field a, Field b, Field a0, Field a1, Field a2) {
        return Sets.union(a, b, Alpha.ZERO).plus(displacement(a, b, a0, a1, a2));
    }

    /** The alpha-0 intersection plus the same displacement; a negative a0 rounds the edge off. */
    public static Field blendIntersect(Field a, Field b, Field a0, Field a1, Field a2) {
        return Sets.intersect(a, b, Alpha.ZERO).plus(displacement(a, b, a0, a1, a2));
    }

    /** The alpha-0 subtraction plus the same displacement; a negative a0 rounds the edge off. */
    public static Field blendSubtract(Field a, Field b, Field a0, Field a1, Field a2) {
        return Sets.subtract(a, b, Alpha.ZERO).plus(displacement(a, b, a0, a1, a2));
    }

    /** {@code max(a, b) + max(k - |a - b|, 0)²/(4k)}: a fillet where the values differ by less than k. */
    public static Field smoothUnion(Field a, Field b, Field k) {
        return a.solid().max(b.solid()).plus(Terms.overOrZero(nearness(a, b, k).square(), k.times(4)));
    }

    public static Field smoothIntersect(Field a, Field b, Field k) {
        return smoothUnion(Sets.complement(a), Sets.complement(b), k).negate();
    }

    public static Field smoothSubtract(Field a, Field b, Field k) {
        return smoothUnion(Sets.complement(a), b, k).negate();
    }

    /** {@code max(a, b, (a + b + k)/sqrt(2))}: a flat bevel that reaches k along each solid. */
    public static Field chamferUnion(Field a, Field b, Field k) {
        Field bevel = a.solid().plus(b.solid()).plus(k).times(Math.sqrt(0.5));
        return a.solid().max(b.solid()).max(bevel.solid());
    }

    public static Field chamferIntersect(Field a, Field b, Field k) {
        return chamferUnion(Sets.complement(a), Sets.complement(b), k).negate();
    }

    public static Field chamferSubtract(Field a, Field b, Field k) {
        return chamferUnion(Sets.complement(a), b, k).negate();
    }

    /** {@code (1 - t)*a + t*b}: the first solid at t = 0, the second at 1. */
    public static Field morph(Field a, Field b, Field t) {
        Field rest = Field.ONE.minus(t);
        // Zero times an infinite operand would have no value.
        return Terms.sum(
                Terms.ifZero(rest, Field.ZERO, a.solid().times(rest)),
                Terms.ifZero(t, Field.ZERO, b.solid().times(t)));
    }

    private static Field displacement(Field a, Field b, Field a0, Field a1, Field a2) {
        return a0.over(Field.ONE
                .plus(a.solid().over(a1).square())
                .plus(b.solid().over(a2).square()));
    }

    private static Field nearness(Field a, Field b, Field k) {
        return k.minus(a.solid().minus(b.solid()).abs()).solid().max(Field.ZERO);
    }
}
