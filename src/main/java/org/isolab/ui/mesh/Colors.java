package org.isolab.ui.mesh;

import javafx.scene.paint.Color;

/** Between JavaFX's colours and 0xRRGGBB. */
public final class Colors {
    private Colors() {}

    public static Color of(int rgb) {
        return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    static int rgb(Color color) {
        return channel(color.getRed()) << 16 | channel(color.getGreen()) << 8 | channel(color.getBlue());
    }

    private static int channel(double share) {
        return (int) Math.round(255 * share);
    }
}
