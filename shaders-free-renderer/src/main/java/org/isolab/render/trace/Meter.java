package org.isolab.render.trace;

import java.util.function.LongConsumer;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/** Counts one thread's work, and reports it often enough for a limit or a cancel to act within milliseconds. */
final class Meter {
    private static final long REPORT_EVERY = 2_000_000;

    /** What a batch costs beyond its lanes. */
    private static final int BATCH_OVERHEAD = 16;

    /** How many stretches of rays were sampled instead of proven, for each solid. */
    final long[] unproven;

    /** Set while one pixel is inspected. */
    @Nullable
    Recorder recorder;

    private final LongConsumer report;
    private long unreported;

    Meter(int solids, LongConsumer report) {
        unproven = new long[solids];
        this.report = report;
    }

    void spend(Tape tape, int lanes) {
        unreported += (long) tape.cost() * (lanes + BATCH_OVERHEAD);
        if (unreported > REPORT_EVERY) {
            flush();
        }
    }

    /** Tells the recorder, if there is one, of a new ray. */
    void started(RayReport.Kind kind, Rays rays, int ray) {
        if (recorder != null) {
            recorder.started(kind, rays, ray);
        }
    }

    void unproven(int solid) {
        unproven[solid]++;
    }

    void flush() {
        long work = unreported;
        unreported = 0;
        report.accept(work);
    }
}
