package org.isolab.grading;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a student's job so that nothing it does can stall or end the batch. Scores rest on limits of work; the clock here
 * is only for work that escapes them.
 */
final class Backstop {
    private static final long STACK_BYTES = 16L << 20;
    private static final Duration LONGEST_GRACE = Duration.ofSeconds(10);

    /**
     * How a job ended.
     *
     * @param late whether it was told to stop; it may have given a value all the same
     */
    record Outcome<T>(
            @Nullable T value, boolean late, @Nullable Throwable fault) {}

    private final Duration limit;
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

    Backstop(Duration limit) {
        this.limit = limit;
    }

    /**
     * The job is given a signal to stop, which comes with an interrupt.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    <T> Outcome<T> run(Function<BooleanSupplier, T> job) {
        Outcome<T> outcome = holding(heap.readLock(), job);
        // The memory may have gone to a neighbour, so the job has a second try with the heap to itself.
        return outcome.fault() instanceof OutOfMemoryError ? holding(heap.writeLock(), job) : outcome;
    }

    private <T> Outcome<T> holding(Lock lock, Function<BooleanSupplier, T> job) {
        var stop = new AtomicBoolean();
        var task = new FutureTask<>(() -> job.apply(stop::get));
        var thread = new Thread(null, task, "submission", STACK_BYTES);
        // One that heeds neither signal is left behind, and must not keep the program alive.
        thread.setDaemon(true);
        lock.lock();
        try {
            thread.start();
            try {
                return new Outcome<>(task.get(limit.toMillis(), TimeUnit.MILLISECONDS), false, null);
            } catch (TimeoutException late) {
                stop.set(true);
                thread.interrupt();
                long grace = Math.min(LONGEST_GRACE.toMillis(), Math.max(1000, limit.toMillis()));
                return new Outcome<>(task.get(grace, TimeUnit.MILLISECONDS), true, null);
            }
        } catch (TimeoutException deaf) {
            return new Outcome<>(null, true, null);
        } catch (ExecutionException failed) {
            return new Outcome<>(null, stop.get(), rootOf(failed));
        } catch (InterruptedException cancelled) {
            stop.set(true);
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            lock.unlock();
        }
    }

    /** The renderer's own threads hand their faults on wrapped. */
    private static Throwable rootOf(Throwable fault) {
        Throwable cause = fault.getCause();
        return cause == null ? fault : rootOf(cause);
    }
}
