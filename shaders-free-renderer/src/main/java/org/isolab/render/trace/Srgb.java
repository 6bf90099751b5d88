package org.isolab.render.trace;

/** Encodes linear light for the screen. */
final class Srgb {
    /** Fine enough that every 8-bit colour comes back as itself. */
    private static final int STEPS = 1 << 14;

    private static final byte[] ENCODED = new byte[STEPS + 1];

    static {
        int step = 0;
        for (int code = 0; code <= 255; code++) {
            double upper = (code + 0.5) / 255;
            double linear = upper <= 0.04045 ? upper / 12.92 : StrictMath.pow((upper + 0.055) / 1.055, 2.4);
            for (; step <= STEPS && step < linear * STEPS; step++) {
                ENCODED[step] = (byte) code;
            }
        }
    }

    private Srgb() {}

    static int argb(double red, double green, double blue) {
        return 0xFF00_0000 | encode(red) << 16 | encode(green) << 8 | encode(blue);
    }

    private static int encode(double linear) {
        return ENCODED[Math.max(0, Math.min((int) (linear * STEPS + 0.5), STEPS))] & 0xFF;
    }
}
