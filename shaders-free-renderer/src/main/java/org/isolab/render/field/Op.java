package org.isolab.render.field;

/**
 * The operation at a node of a {@link Field}. NaN means "no real value": every operation passes it on, and only {@link
 * #SOLID} ends it. Later releases may add operations.
 */
public enum Op {
    CONSTANT(0),
    X(0),
    Y(0),
    Z(0),
    NEG(1),
    ABS(1),
    SQRT(1),
    CBRT(1),
    EXP(1),
    LOG(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    FLOOR(1),
    /** The operand, or minus infinity where it has no value. */
    SOLID(1),
    ADD(2),
    SUB(2),
    MUL(2),
    DIV(2),
    /** {@code a / b}, but 0 where {@code b} is 0. Keeps derivatives finite at a cone's tip. */
    DIV_OR_ZERO(2),
    POW(2),
    /** Of {@code (y, x)}. */
    ATAN2(2),
    MIN(2),
    MAX(2),
    /** The first operand. The second has the same sign everywhere and is cheaper to trace. */
    SAME_SIGN(2),
    /** The length of the vector {@code (a, b, c)}. */
    LENGTH(3),
    /** {@code a} over the length of {@code (a, b, c)}; 0 for the zero vector. */
    DIRECTION(3),
    /** The R-union of {@code (a, b, alpha)}. An intersection is the negated union of the negated operands. */
    R_UNION(3),
    /** Of {@code (condition, a, b)}: {@code a} where the condition is at least 0, else {@code b}. */
    SELECT(3),
    /** Smooth noise in [-1, 1] at {@code (x, y, z)}, with features one unit apart. */
    NOISE(3),
    /** Of {@code (f, r)}: the maximum of f over the ball of radius r, or its minimum over that of radius -r. */
    BALL_EXTREME(2),
    /** Of {@code (f, d, axis)}, the last two constant: a component of f's unit gradient, to draw its offset by d. */
    NORMAL(3),
    /** Of {@code (f, x, y, z)}: f with its coordinates replaced. */
    SUBSTITUTE(4);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** Whether the value follows from the operands' values at the same point, so that {@link #apply} gives it. */
    public boolean isPointwise() {
        return arity > 0 && this != BALL_EXTREME && this != NORMAL && this != SUBSTITUTE;
    }

    /** The value of a pointwise operation; operands past its arity are ignored. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case NEG -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> StrictMath.cbrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case FLOOR -> Math.floor(a);
            case SOLID -> Double.isNaN(a) ? Double.NEGATIVE_INFINITY : a;
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case DIV_OR_ZERO -> b == 0 && !Double.isNaN(a) ? 0 : a / b;
            case POW -> Double.isNaN(a) ? a : StrictMath.pow(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SAME_SIGN -> a;
            case LENGTH -> length(a, b, c);
            case DIRECTION -> a == 0 && b == 0 && c == 0 ? 0 : a / length(a, b, c);
            case R_UNION -> union(a, b, c);
            case SELECT -> Double.isNaN(a) ? a : a >= 0 ? b : c;
            case NOISE -> Noise.at(a, b, c);
            case CONSTANT, X, Y, Z, BALL_EXTREME, NORMAL, SUBSTITUTE ->
                throw new UnsupportedOperationException(this + " is not pointwise");
        };
    }

    private static double length(double a, double b, double c) {
        double squared = a * a + b * b + c * c;
        if ((squared > 1e-290 && squared < 1e290) || Double.isNaN(squared)) {
            return Math.sqrt(squared);
        }
        return StrictMath.hypot(StrictMath.hypot(a, b), c);
    }

    private static double union(double a, double b, double givenAlpha) {
        double larger = Math.max(Math.abs(a), Math.abs(b));
        if (!(givenAlpha < 1) || larger == 0 || !Double.isFinite(larger)) {
            return Math.max(a, b);
        }
        double alpha = Math.max(givenAlpha, -1 + 1e-9);
        // Scaling by a power of two is exact, and keeps the squares from overflowing.
        double unit = Math.scalb(1.0, Math.getExponent(larger));
        double u = a / unit;
        double v = b / unit;
        double root = Math.sqrt(Math.max(0, u * u + v * v - 2 * alpha * u * v));
        if (u + v >= 0) {
            return unit * ((u + v + root) / (1 + alpha));
        }
        // The textbook form cancels here, and would lose the smaller operand with its sign.
        return Math.max(a, b) * (2 * Math.min(u, v) / (u + v - root));
    }
}
