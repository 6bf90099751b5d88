package org.isolab.preview;

/**
 * Chooses how finely to render, from what earlier pictures cost. It knows nothing of the window, so a benchmark can
 * drive it: ask for a size, render it, and record the time. One thread uses it.
 */
public final class PreviewPolicy {
    /** A picture's size in pixels. */
    public record Size(int width, int height) {
        public long pixels() {
            return (long) width * height;
        }

        Size scaled(double scale) {
            return new Size(
                    (int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)));
        }
    }

    /** A frame at 30 a second. */
    private static final double FRAME_SECONDS = 1.0 / 30;
    /** Above half resolution, some of the frame is left for the window to draw in. */
    private static final double EASY_FRAME_SECONDS = 0.022;
    /** Leaves the rest of 100 ms after a keystroke for reading the text and showing the picture. */
    private static final double FIRST_PICTURE_SECONDS = 0.035;

    /** Under this scale a shape is hard to make out, so it is given up only for frames slower than these. */
    private static final double LEGIBLE = 1.0 / 8;

    private static final double LEGIBLE_SECONDS = 0.1;
    private static final double HALF = 0.5;
    private static final double STEP = 1.0 / 16;
    private static final double HOPELESS_SECONDS = 0.15;
    private static final double SOFT_SECONDS = 6;
    private static final double SOFT_LIGHT_COST = 2;
    private static final int FEWEST_SOFT_SAMPLES = 16;
    private static final int MOST_SOFT_SAMPLES = 64;

    private double secondsPerPixel = 1e-6;

    /** The size of a frame while the user drags: half resolution or better if that holds 30 frames a second. */
    public Size whileDragging(Size full) {
        double easy = scaleFor(full, EASY_FRAME_SECONDS);
        return stepped(full, easy >= HALF ? easy : Math.min(HALF, scaleFor(full, 0.95 * FRAME_SECONDS)));
    }

    /** The size of the first picture after an edit. */
    public Size afterEdit(Size full) {
        return stepped(full, scaleFor(full, FIRST_PICTURE_SECONDS));
    }

    /** Notes the time of a picture with one sample a pixel. */
    public void record(Size size, double seconds) {
        // A mean of the logarithms, so that one pause of the machine does not cost the next frames their detail.
        secondsPerPixel = Math.sqrt(secondsPerPixel * Math.max(seconds, 1e-6) / size.pixels());
    }

    /**
     * Whether a quick picture is going so slowly that a coarser one would be there sooner, as after an edit that makes
     * the scene much heavier. Safe to ask from any thread.
     */
    static boolean isHopeless(Size full, Size size, double seconds, double share) {
        return seconds > HOPELESS_SECONDS
                && share < HALF
                && size.pixels() > full.scaled(STEP).pixels();
    }

    /** Notes a picture that was given up after that share of it. */
    void recordHopeless(Size size, double seconds, double share) {
        secondsPerPixel = Math.max(2 * secondsPerPixel, seconds / Math.max(share, 0.05) / size.pixels());
    }

    /** As many samples of soft light as take a few seconds. */
    int softSamples(Size full) {
        int samples = MOST_SOFT_SAMPLES;
        while (samples > FEWEST_SOFT_SAMPLES
                && samples * SOFT_LIGHT_COST * secondsPerPixel * full.pixels() > SOFT_SECONDS) {
            samples /= 2;
        }
        return samples;
    }

    private double scaleFor(Size full, double seconds) {
        return Math.sqrt(seconds / (secondsPerPixel * full.pixels()));
    }

    /** In steps, so that the picture does not shimmer between nearly equal sizes. */
    private Size stepped(Size full, double scale) {
        double legible = Math.max(scale, Math.min(LEGIBLE, scaleFor(full, LEGIBLE_SECONDS)));
        return full.scaled(Math.max(STEP, Math.min(1, Math.floor(legible / STEP) * STEP)));
    }
}
