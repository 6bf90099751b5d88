package org.isolab.render.trace;

/** A picture needs more work than its shot allows. */
public final class WorkLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WorkLimitException(long limit) {
        super("the picture needs more than " + limit + " operations");
    }
}
