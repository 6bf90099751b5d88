package org.isolab.compress.fit;

import java.util.concurrent.CancellationException;

/** Hears how the work goes, and stops it when the thread that started it is interrupted. */
public final class Watch implements Runnable {
    public enum Phase {
        SEGMENTS,
        BASES,
        JOINING,
        PERTURBATIONS,
        MERGING,
        MEASURING
    }

    public interface Listener {
        /** The share of the whole work that is done is a guess, but never falls. */
        void progress(Phase phase, double share);
    }

    private final Thread owner = Thread.currentThread();
    private final Listener listener;
    private double reached;

    public Watch(Listener listener) {
        this.listener = listener;
    }

    public static Watch silent() {
        return new Watch((phase, share) -> {});
    }

    /** A checkpoint, for any thread. */
    @Override
    public void run() {
        if (owner.isInterrupted()) {
            throw new CancellationException();
        }
    }

    public void report(Phase phase, double share) {
        run();
        reached = Math.max(reached, share);
        listener.progress(phase, reached);
    }
}
