package org.isolab.conic;

import org.isolab.text.Texts;

/** Data that define no problem, or a text that is no drawing. The message is fit to show to the user. */
public final class ConicException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = Texts.of("conic");

    private final int line;

    /** With a text of the {@code conic} bundle. */
    public ConicException(String key, Object... arguments) {
        this(0, TEXTS.get(key, arguments));
    }

    private ConicException(int line, String message) {
        super(message);
        this.line = line;
    }

    public ConicException onLine(int number) {
        return new ConicException(number, getMessage());
    }

    /** Counted from 1; 0 where the cause is not in a text. */
    public int line() {
        return line;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
