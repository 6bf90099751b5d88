package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** One picture being drawn: deals its tiles to threads, pass by pass, and keeps its progress and its work limit. */
final class Frame {
    private static final Executor HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "isolab-render");
        thread.setDaemon(true);
        return thread;
    });

    /** A few sampled stretches are the singular points of an honest surface, and not worth a notice. */
    private static final int UNPROVEN_WORTH_A_NOTICE = 500;

    private final World world;
    private final Shot shot;
    private final Film film;
    private final Thread caller = Thread.currentThread();
    private final Meter[] meters;
    private final @Nullable TilePainter[] painters;
    private final AtomicLong work = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile double done;

    Frame(World world, Shot shot) {
        this.world = world;
        this.shot = shot;
        film = new Film(shot);
        meters = new Meter[Math.min(shot.threads, film.tileCount())];
        painters = new TilePainter[meters.length];
        for (int worker = 0; worker < meters.length; worker++) {
            meters[worker] = new Meter(world.bodies().size(), this::report);
        }
    }

    Picture render() {
        double firstShare = shot.samples == 1 ? 1 : shot.softLight ? 1.0 / shot.samples : 0.3;
        pass(0, firstShare, TilePainter::paintCentres);
        if (shot.samples > 1) {
            pass(firstShare, firstShare, (painter, tile) -> film.chooseEdges(tile));
            pass(firstShare, 1, TilePainter::paintChosen);
        }
        return new Picture(film.width, film.argb, film.depth, work.get(), notices());
    }

    private void pass(double from, double to, ObjIntConsumer<TilePainter> job) {
        AtomicInteger nextTile = new AtomicInteger();
        AtomicInteger finished = new AtomicInteger();
        ObjIntConsumer<TilePainter> counted = (painter, tile) -> {
            job.accept(painter, tile);
            done = to - (to - from) * (film.tileCount() - finished.incrementAndGet()) / film.tileCount();
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int worker = 1; worker < meters.length; worker++) {
            int own = worker;
            helpers.add(CompletableFuture.runAsync(() -> work(own, nextTile, counted), HELPERS));
        }
        work(0, nextTile, counted);
        helpers.forEach(CompletableFuture::join);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(int worker, AtomicInteger nextTile, ObjIntConsumer<TilePainter> job) {
        try {
            TilePainter painter = painters[worker];
            if (painter == null) {
                painter = new TilePainter(world, shot, film, meters[worker]);
                painters[worker] = painter;
            }
            for (int tile = nextTile.getAndIncrement(); tile < film.tileCount(); tile = nextTile.getAndIncrement()) {
                job.accept(painter, tile);
                meters[worker].flush();
            }
        } catch (RuntimeException | Error e) {
            // The first failure stops the other threads, and is thrown again on the caller's.
            failure.compareAndSet(null, e);
        }
    }

    private void report(long more) {
        if (work.addAndGet(more) > shot.workLimit) {
            throw new WorkLimitException(shot.workLimit);
        }
        if (failure.get() != null || caller.isInterrupted() || !shot.progress.proceed(done)) {
            throw new CancellationException();
        }
    }

    private List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        for (int solid = 0; solid < world.bodies().size(); solid++) {
            long unproven = 0;
            for (Meter meter : meters) {
                unproven += meter.unproven[solid];
            }
            if (unproven >= UNPROVEN_WORTH_A_NOTICE) {
                notices.add(new Notice(Notice.Kind.UNPROVEN, solid));
            }
        }
        return notices;
    }
}
