package org.isolab.render.field;

/** A field expands, once its substitutions are written out, to more operations than the renderer takes. */
public final class FieldTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int limit;

    public FieldTooLargeException(int limit) {
        super("the field expands to more than " + limit + " operations");
        this.limit = limit;
    }

    public int limit() {
        return limit;
    }
}
