package org.isolab.conic.drawing;

import java.util.List;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Drawing.Mark;

/** The inks of a drawing, as 0xRRGGBB. The conics' four stay apart for colour-blind eyes. */
public record Palette(int paper, int ink, int own, int stage, int chosen, List<Integer> conics) {
    public static final Palette LIGHT = new Palette(
            0xffffff, 0x1f2328, 0x57606a, 0xcf222e, 0xe16f00, List.of(0x0969da, 0x009e73, 0xb04fc4, 0xbf8700));
    public static final Palette DARK = new Palette(
            0x0d1117, 0xe6edf3, 0x9da7b1, 0xff7b72, 0xffa657, List.of(0x58a6ff, 0x3fd0a0, 0xd2a8ff, 0xe3b341));

    public int conic(int slot) {
        return conics.get(slot % conics.size());
    }

    int of(Mark mark) {
        boolean point = mark.figure() instanceof Point;
        return switch (mark.role()) {
            case FADED -> thinned(own, 0.17);
            case KEPT -> thinned(own, point ? 0.9 : 0.55);
            case HELPER -> thinned(stage, point ? 0.8 : 0.55);
            case OWN -> thinned(own, point ? 1 : 0.8);
            case FEATURE -> thinned(conic(mark.slot()), point ? 1 : 0.6);
            case FOUND -> stage;
            case GIVEN -> ink;
            case CHOSEN -> chosen;
        };
    }

    /** The colour mixed with the paper. */
    public int thinned(int colour, double strength) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            double channel = strength * (colour >> shift & 0xff) + (1 - strength) * (paper >> shift & 0xff);
            mixed |= (int) Math.round(channel) << shift;
        }
        return mixed;
    }
}
