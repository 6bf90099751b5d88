package org.isolab.render.tape;

/** Functions without branches or tables, so that loops over them are vectorized and agree on every machine. */
final class LaneMath {
    private static final double TURNS_PER_RADIAN = 0.5 / Math.PI;

    private LaneMath() {}

    /** {@code max(x, 0)}, in a third of the machine instructions. */
    static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** Within 1e-13 of the sine for moderate angles, and exactly 0 at 0. */
    static double sin(double angle) {
        return sineOfReduced(reduce(angle));
    }

    /** An angle in [-pi/2, pi/2] with the same sine. */
    static double reduce(double angle) {
        double turns = angle * TURNS_PER_RADIAN - 0.25;
        return (0.25 - Math.abs(turns - Math.rint(turns))) * (2 * Math.PI);
    }

    static double sineOfReduced(double x) {
        double q = x * x;
        double tail = 1 / 362880.0
                + q
                        * (-1 / 39916800.0
                                + q * (1 / 6227020800.0 + q * (-1 / 1307674368000.0 + q * (1 / 355687428096000.0))));
        return x * (1 + q * (-1 / 6.0 + q * (1 / 120.0 + q * (-1 / 5040.0 + q * tail))));
    }
}
