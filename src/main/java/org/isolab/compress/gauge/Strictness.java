package org.isolab.compress.gauge;

/**
 * When a search for the largest distance may leave a piece of surface. To prove that a piece is within some distance it
 * must be cut about that small, so the least distance that is proven is chosen by the area to be covered.
 *
 * @param share the search may stop short of the truth by this share of a tolerance, give or take a half
 * @param floor every piece is proven to be within this, or within what was found
 */
record Strictness(double share, double floor) {
    private static final double FINE = 0.012;
    private static final double COARSE = 0.06;
    private static final double HIGHEST_FLOOR = 0.9;
    /** A piece that comes within this share of the largest distance found is looked at more closely. */
    private static final double CONTENDER = 0.65;

    /** For the figure that is reported. */
    static Strictness fine(Target target) {
        return new Strictness(FINE, Math.min(HIGHEST_FLOOR, 0.9 * target.spacing()));
    }

    /** For the faults that a fit learns from. */
    static Strictness coarse(Target target) {
        return new Strictness(COARSE, Math.min(Deviation.SAFE - COARSE, target.spacing()));
    }

    /** The most that the true distance can be, where this much was found. */
    double atMost(double found) {
        return found + share * (Math.min(found, 1) + 0.5);
    }

    /** What a piece must be proven within, given the distance at a point of it and the largest found so far. */
    double enough(double here, double found) {
        return Math.max(atMost(found), here > CONTENDER * found ? floor / 3 : floor);
    }
}
