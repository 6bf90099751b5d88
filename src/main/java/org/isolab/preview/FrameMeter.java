package org.isolab.preview;

import java.util.Optional;
import org.isolab.preview.Preview.Frame;
import org.isolab.preview.Preview.Request;
import org.jspecify.annotations.Nullable;

/** Measures the frames of each drag, which lasts until its picture starts to refine. */
public final class FrameMeter {
    /**
     * How one drag went.
     *
     * @param scale the frames' mean width, as a share of the full picture's
     */
    public record Drag(int frames, double framesPerSecond, double scale) {}

    private static final int FEWEST_FRAMES = 5;

    private @Nullable Request last;
    private int frames;
    private long firstNanos;
    private long lastNanos;
    private double scales;

    /** Counts a frame that is shown at that time, and returns the drag that it ends, if any. */
    public Optional<Drag> shown(Frame frame, long nanos) {
        Request request = frame.request();
        boolean goesOn = request.dragging() && !request.equals(last);
        last = request;
        if (goesOn) {
            firstNanos = frames++ == 0 ? nanos : firstNanos;
            lastNanos = nanos;
            scales += (double) frame.picture().width() / request.size().width();
            return Optional.empty();
        }
        Optional<Drag> ended = frames < FEWEST_FRAMES
                ? Optional.empty()
                : Optional.of(new Drag(frames, (frames - 1) * 1e9 / (lastNanos - firstNanos), scales / frames));
        frames = 0;
        scales = 0;
        return ended;
    }
}
