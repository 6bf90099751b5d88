package org.isolab.mesh.draw;

/** Colours for shares from 0 to 1. All colours here are 0xRRGGBB. */
public enum ColorMap {
    /** From cold to hot, for an amount. */
    HEAT(0x2c4fa3, 0x35a7c9, 0x8fd17a, 0xf5d547, 0xee7b2d, 0xc2202d),
    /** Blue below the middle and red above it, for a difference. */
    DIVERGING(0x2a5fb4, 0x8db4e2, 0xf1efea, 0xf0a07c, 0xc2302d);

    private static final int[] CATEGORIES = {
        0x5b8fd6, 0xf0a04b, 0x62b872, 0xe0676b, 0xa786d1, 0x4fc1c7, 0xd9c552, 0xe58fc0, 0xa9805f, 0x9db84a, 0x7a7fe0
    };

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final int[] stops;

    ColorMap(int... stops) {
        this.stops = stops;
    }

    /** A share that is past an end has that end's colour. */
    public int at(double share) {
        double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) place);
        return mix(stops[stop], stops[stop + 1], place - stop);
    }

    /** A colour that differs from those of the neighbouring numbers. */
    public static int category(int number) {
        int round = Math.floorMod(number / CATEGORIES.length, 3);
        return mix(
                CATEGORIES[Math.floorMod(number, CATEGORIES.length)], round == 1 ? 0xffffff : 0, round == 0 ? 0 : 0.3);
    }

    /** The colour at a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int weight = (int) (256 * share);
        int redAndBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
        int green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }
}
