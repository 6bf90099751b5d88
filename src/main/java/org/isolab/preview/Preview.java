package org.isolab.preview;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.isolab.preview.PreviewPolicy.Size;
import org.isolab.render.scene.Camera;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Progress;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.jspecify.annotations.Nullable;

/**
 * Renders the newest request on a thread of its own, in ever finer passes. A new request cancels every pass but the
 * quick one, which ends so that an unbroken drag still gets pictures. It knows nothing of the window.
 */
public final class Preview implements AutoCloseable {
    public enum Pass {
        QUICK,
        FULL,
        ANTIALIASED,
        SOFT
    }

    /**
     * What to draw.
     *
     * @param dragging whether more requests are likely to follow at once
     * @param finest the last pass
     */
    public record Request(Renderer renderer, Camera camera, Size size, boolean dragging, Pass finest) {}

    /** A finished pass, with its depth. */
    public record Frame(Request request, Pass pass, Picture picture) {}

    /** Called on the preview's thread and the renderer's. */
    public interface Listener {
        void drawn(Frame frame);

        /** The share done of a pass after the quick one. */
        void refining(Request request, double share);

        void failed(Request request, Throwable cause);
    }

    private static final int ANTIALIASING_SAMPLES = 4;
    private static final long DRAG_PAUSE_MILLIS = 120;
    private static final long STILL_MILLIS = 500;

    private final Listener listener;
    private final PreviewPolicy policy = new PreviewPolicy();
    private final AtomicReference<Request> waiting = new AtomicReference<>();
    private final Semaphore news = new Semaphore(0);
    private final Thread thread = new Thread(this::serve, "preview");
    private volatile boolean closed;
    private volatile boolean softLightHeld;

    public Preview(Listener listener) {
        this.listener = listener;
        thread.setDaemon(true);
        thread.start();
    }

    /** Draws this in place of whatever was asked for before; with null, stops refining. */
    public void request(@Nullable Request request) {
        waiting.set(request);
        news.release();
    }

    /** Puts the last pass off until it is let go. */
    public void holdSoftLight(boolean hold) {
        softLightHeld = hold;
    }

    @Override
    public void close() {
        closed = true;
        news.release();
    }

    private void serve() {
        while (!closed) {
            news.acquireUninterruptibly();
            news.drainPermits();
            Request request = waiting.get();
            if (request != null && !closed) {
                try {
                    draw(request);
                } catch (CancellationException | InterruptedException overtaken) {
                    // The loop goes on with the request that overtook it.
                } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                    listener.failed(request, failure);
                }
            }
        }
    }

    private void draw(Request request) throws InterruptedException {
        Size full = request.size();
        boolean isFull = drawQuickly(request);
        if (request.dragging()) {
            pause(DRAG_PAUSE_MILLIS);
        }
        if (!isFull) {
            long start = System.nanoTime();
            refine(request, Pass.FULL, shot(request, full));
            policy.record(full, secondsSince(start));
        }
        refine(request, Pass.ANTIALIASED, shot(request, full).withSamples(ANTIALIASING_SAMPLES));
        do {
            pause(STILL_MILLIS);
        } while (softLightHeld);
        refine(
                request,
                Pass.SOFT,
                shot(request, full).withSamples(policy.softSamples(full)).withSoftLight(true));
    }

    /** Returns whether the picture was at full resolution. */
    private boolean drawQuickly(Request request) {
        Size full = request.size();
        Size size = request.dragging() ? policy.whileDragging(full) : policy.afterEdit(full);
        long start = System.nanoTime();
        var reached = new DoubleAccumulator(Math::max, 0);
        Progress patience = share -> {
            reached.accumulate(share);
            double seconds = secondsSince(start);
            boolean staleAndSlow = isOvertaken() && seconds > 1;
            return !closed && !staleAndSlow && !PreviewPolicy.isHopeless(full, size, seconds, share);
        };
        try {
            Picture picture = request.renderer().render(shot(request, size).withProgress(patience));
            policy.record(size, secondsSince(start));
            listener.drawn(new Frame(request, size.equals(full) ? Pass.FULL : Pass.QUICK, picture));
            return size.equals(full);
        } catch (CancellationException tooSlow) {
            policy.recordHopeless(size, secondsSince(start), reached.get());
            news.release();
            throw tooSlow;
        }
    }

    private void refine(Request request, Pass pass, Shot shot) {
        if (isOvertaken() || pass.compareTo(request.finest()) > 0) {
            throw new CancellationException();
        }
        Picture picture = request.renderer().render(shot.withProgress(share -> {
            listener.refining(request, share);
            return !isOvertaken();
        }));
        listener.drawn(new Frame(request, pass, picture));
    }

    private void pause(long millis) throws InterruptedException {
        if (news.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
            news.release();
            throw new CancellationException();
        }
    }

    private boolean isOvertaken() {
        return news.availablePermits() > 0;
    }

    private static Shot shot(Request request, Size size) {
        return Shot.of(request.camera(), size.width(), size.height()).withDepth(true);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) * 1e-9;
    }
}
