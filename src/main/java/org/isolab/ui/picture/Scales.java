package org.isolab.ui.picture;

/** Where to put the marks of a scale. */
public final class Scales {
    private Scales() {}

    /** The smallest of 1, 2 and 5 times a power of ten that is at least the length. */
    public static double roundStep(double length) {
        double power = Math.pow(10, Math.floor(Math.log10(length)));
        double leading = length / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
