package org.isolab.course.effect;

import java.util.List;
import java.util.stream.IntStream;
import org.isolab.render.trace.Picture;

/**
 * Compares a scene with an altered one. Two fields of one solid round differently, which flips a pixel here and there
 * along an edge; so a lone difference counts only if a close-up of its pixel shows it too.
 *
 * @param byDepth whether a surface that has moved counts even where its colour is the same
 */
record Difference(Stage before, Stage after, boolean byDepth, int colourChange) {
    /** So many differing pixels are no accident of rounding. */
    private static final int PLAIN_TO_SEE = 12;

    private static final int CLOSE_UPS = 6;

    boolean showsIn(View view) {
        List<Integer> pixels = differing(view);
        return pixels.size() >= PLAIN_TO_SEE || showsAt(view, pixels);
    }

    /** Looks closely at a spread of the suspected pixels. */
    boolean showsAt(View view, List<Integer> suspects) {
        int looks = Math.min(CLOSE_UPS, suspects.size());
        for (int look = 0; look < looks; look++) {
            View close = view.closeUp(suspects.get((2 * look + 1) * suspects.size() / (2 * looks)));
            if (3 * differing(close).size() >= close.width() * close.height()) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> differing(View view) {
        Picture one = before.picture(view);
        Picture other = after.picture(view);
        int[] colours = one.argb();
        int[] otherColours = other.argb();
        float[] depths = one.depth();
        float[] otherDepths = other.depth();
        return IntStream.range(0, colours.length)
                .filter(i -> differ(colours[i], otherColours[i])
                        || (byDepth
                                && Math.abs(depths[i] - otherDepths[i])
                                        > view.leastMove(Math.min(depths[i], otherDepths[i]))))
                .boxed()
                .toList();
    }

    private boolean differ(int one, int other) {
        for (int shift = 0; shift < 24; shift += 8) {
            if (Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)) >= colourChange) {
                return true;
            }
        }
        return false;
    }
}
