package org.isolab.ui.shell;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;

/** Lets the window's first frame have the cores: background work waits for it. With no window, nothing waits. */
public final class FirstFrame {
    /** A pulse waits for the drawing of the one before, so the third is the first to know of a whole frame. */
    private static final int PULSES = 3;

    private static volatile CompletableFuture<Boolean> drawn = CompletableFuture.completedFuture(true);

    private FirstFrame() {}

    /** Makes a thing on another thread, once the frame is on the screen. */
    public static <T> CompletableFuture<T> thenMake(Supplier<T> maker) {
        return drawn.thenApplyAsync(done -> maker.get());
    }

    public static boolean isDrawn() {
        return drawn.isDone();
    }

    static void await() {
        drawn.join();
    }

    /** Called on the window's thread, in the step that shows the window. */
    static void expect() {
        var coming = new CompletableFuture<Boolean>();
        drawn = coming;
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == PULSES) {
                    stop();
                    coming.complete(true);
                }
            }
        }.start();
    }
}
