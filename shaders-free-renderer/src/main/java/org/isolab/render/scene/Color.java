package org.isolab.render.scene;

/** A colour in linear light, in which 1 is the screen's white. A light's colour may be brighter. */
public record Color(double red, double green, double blue) {
    public static final Color WHITE = new Color(1, 1, 1);

    public Color {
        if (!(red >= 0 && green >= 0 && blue >= 0) || !Double.isFinite(red + green + blue)) {
            throw new IllegalArgumentException("not a colour: " + red + ", " + green + ", " + blue);
        }
    }

    /** Decodes {@code 0xRRGGBB}, as CSS and picture files write a colour. */
    public static Color ofSrgb(int rgb) {
        return new Color(decode(rgb >> 16), decode(rgb >> 8), decode(rgb));
    }

    public Color times(double factor) {
        return new Color(red * factor, green * factor, blue * factor);
    }

    private static double decode(int channel) {
        double encoded = (channel & 0xFF) / 255.0;
        return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }
}
