package org.isolab.cli;

import java.io.PrintWriter;
import org.isolab.render.trace.Progress;

/** A bar on standard error. It appears only on a terminal and once the work has proved long, and leaves no trace. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 30;
    private static final long QUIET_NANOS = 700_000_000L;

    private final PrintWriter err;
    private final String title;
    private final long firstShowing;
    private final boolean enabled;
    private String shown = "";

    ProgressBar(PrintWriter err, String title) {
        this(err, title, onTerminal(), QUIET_NANOS);
    }

    ProgressBar(PrintWriter err, String title, boolean enabled, long quietNanos) {
        this.err = err;
        this.title = title;
        this.enabled = enabled;
        firstShowing = System.nanoTime() + quietNanos;
    }

    /** Java cannot ask about standard error, so the launcher tells; without it, a console is the best sign. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        String told = System.getProperty("isolab.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    @Override
    public boolean proceed(double share) {
        if (enabled && System.nanoTime() - firstShowing >= 0) {
            draw(Math.max(0, Math.min(1, share)));
        }
        return true;
    }

    private synchronized void draw(double share) {
        int filled = (int) (CELLS * share);
        String line = title + " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + (int) (100 * share) + "%";
        if (!line.equals(shown)) {
            shown = line;
            err.print("\r" + line + " ");
            err.flush();
        }
    }

    @Override
    public void close() {
        wipe();
    }

    /** Makes room for a line of output. Further progress draws the bar again. */
    synchronized void wipe() {
        if (!shown.isEmpty()) {
            err.print("\r" + " ".repeat(shown.length() + 1) + "\r");
            err.flush();
            shown = "";
        }
    }
}
