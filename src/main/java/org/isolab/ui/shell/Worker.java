package org.isolab.ui.shell;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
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
    private @Nullable Task newest;
    private volatile @Nullable Task running;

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
        var task = new Task(job);
        newest = task;
        executor.execute(task);
    }

    /** Interrupts the running job, which may end with a {@link CancellationException}, and runs this one. */
    public void restart(Runnable job) {
        cancel();
        submit(job);
    }

    /** Drops the job that waits, and interrupts the one that runs. */
    public void cancel() {
        interrupt(newest);
        interrupt(running);
    }

    private static void interrupt(@Nullable Task task) {
        if (task != null) {
            task.cancel(true);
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

    private final class Task extends FutureTask<Boolean> {
        Task(Runnable job) {
            super(job, true);
        }

        @Override
        public void run() {
            running = this;
            FirstFrame.await();
            super.run();
        }

        /** Nobody asks for a job's result, so its fault would otherwise go unseen. */
        @Override
        protected void setException(Throwable fault) {
            super.setException(fault);
            if (!(fault instanceof CancellationException)) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
            }
        }
    }
}
