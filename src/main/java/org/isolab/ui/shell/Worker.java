package org.isolab.ui.shell;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A background thread for work in which only the newest job matters: a new job takes the place of one that waits. */
public final class Worker implements AutoCloseable {
    /** Room for deeply nested scenes. */
    private static final long STACK_BYTES = 16L << 20;

    private static final int PATIENCE_SECONDS = 5;

    private final ThreadPoolExecutor executor;
    private @Nullable Future<?> interruptible;

    public Worker(String name) {
        executor = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(1),
                job -> {
                    var thread = new Thread(null, job, name, STACK_BYTES);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** Runs the job once the running one has ended. */
    public void submit(Runnable job) {
        executor.execute(job);
    }

    /** Interrupts the last job that was given this way, and runs this one. The job must report its own failures. */
    public void restart(Runnable job) {
        cancel();
        var task = new FutureTask<>(job, true);
        interruptible = task;
        executor.execute(task);
    }

    /** Interrupts the last job that was given to {@link #restart}. */
    public void cancel() {
        if (interruptible != null) {
            interruptible.cancel(true);
        }
    }

    /** Lets the last job end, then stops. */
    public void finish() {
        executor.shutdown();
        try {
            executor.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
