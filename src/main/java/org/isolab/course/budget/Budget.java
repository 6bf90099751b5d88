package org.isolab.course.budget;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The work that one marking may still do, in operations of a field at a point. For one thread, but for the signal. */
public final class Budget {
    private final BooleanSupplier cancelled;
    private long left;

    public Budget(long limit, BooleanSupplier cancelled) {
        this.left = limit;
        this.cancelled = cancelled;
    }

    /**
     * Records work.
     *
     * @throws Exhausted past the limit
     * @throws CancellationException when the result is no longer wanted
     */
    public void spend(long work) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        left -= work;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    public long left() {
        return Math.max(0, left);
    }

    /** Any thread may ask. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** The marking needs more work than it is allowed. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Exhausted() {
            super("the work limit is reached", null, false, false);
        }
    }
}
