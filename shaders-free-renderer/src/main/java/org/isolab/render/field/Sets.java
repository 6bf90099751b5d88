package org.isolab.render.field;

/**
 * Set operations by Rvachev's functions, {@code (a + b ± sqrt(a² + b² - 2αab)) / (1 + α)}. An operand with no value
 * counts as minus infinity, and with an infinite operand they are the maximum and minimum.
 */
public final class Sets {
    private Sets() {}

    public static Field union(Field a, Field b, Alpha alpha) {
        Field first = a.solid();
        Field second = b.solid();
        return Field.of(Op.R_UNION, first, second, alpha.between(first, second));
    }

    public static Field intersect(Field a, Field b, Alpha alpha) {
        return common(a.solid(), b.solid(), alpha);
    }

    public static Field subtract(Field a, Field b, Alpha alpha) {
        return common(a.solid(), complement(b), alpha);
    }

    public static Field complement(Field a) {
        return a.solid().negate();
    }

    /** The union with m continuous derivatives: {@code (a + b + sqrt(a² + b²)) * (a² + b²)^(m/2)}. */
    public static Field unionCm(Field a, Field b, Field m) {
        Field first = a.solid();
        Field second = b.solid();
        Field length = Field.length(first, second);
        Field larger = first.max(second);
        Field smooth = union(first, second, Alpha.ZERO).times(length.pow(m));
        return Terms.sameSign(Terms.select(Terms.HUGE.minus(length), smooth, larger), larger);
    }

    /** The intersection with m continuous derivatives. */
    public static Field intersectCm(Field a, Field b, Field m) {
        return unionCm(complement(a), complement(b), m).negate();
    }

    /** The subtraction with m continuous derivatives. */
    public static Field subtractCm(Field a, Field b, Field m) {
        return unionCm(complement(a), b, m).negate();
    }

    /** The Cartesian product of a plane figure and a segment of z: {@code f & ((z - z1) & (z2 - z))}. */
    public static Field product(Field figure, Field z1, Field z2, Alpha alpha) {
        return intersect(figure, intersect(Field.Z.minus(z1), z2.minus(Field.Z), alpha), alpha);
    }

    private static Field common(Field a, Field b, Alpha alpha) {
        return Field.of(Op.R_UNION, Terms.negated(a), Terms.negated(b), alpha.between(a, b))
                .negate();
    }
}
