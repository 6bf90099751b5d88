package org.isolab.course;

import org.jspecify.annotations.Nullable;

/**
 * What is kept of one step.
 *
 * @param work null until the step is begun, so that it follows the lab's starting text
 * @param setAside the work that a reset took away
 * @param hints how many are open
 * @param passed the last verdict, for showing progress; marks never rely on it
 * @param edited when the work last changed, in milliseconds since 1970
 */
public record Page(@Nullable String work, @Nullable String setAside, int hints, boolean passed, long edited) {
    static final Page BLANK = new Page(null, null, 0, false, 0);

    public Page withWork(@Nullable String text) {
        return new Page(text, setAside, hints, passed && text != null, now());
    }

    /** Takes up other work, and sets the present work aside if there is any. */
    public Page replacedBy(@Nullable String text) {
        return new Page(text, work == null && text == null ? setAside : work, hints, false, now());
    }

    public Page withHints(int open) {
        return new Page(work, setAside, open, passed, edited);
    }

    public Page withPassed(boolean verdict) {
        return new Page(work, setAside, hints, verdict, edited);
    }

    /** Later than the version that it comes from, even if the clock was set back. */
    private long now() {
        return Math.max(edited + 1, System.currentTimeMillis());
    }
}
