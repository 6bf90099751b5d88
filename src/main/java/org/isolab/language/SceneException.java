package org.isolab.language;

import org.jspecify.annotations.Nullable;

/** A scene's text has an error. */
public final class SceneException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;
    private final @Nullable Span commaSuspect;

    SceneException(Diagnostic diagnostic) {
        this(diagnostic, null);
    }

    private SceneException(Diagnostic diagnostic, @Nullable Span commaSuspect) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
        this.commaSuspect = commaSuspect;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** The same error, marked as one that a decimal comma within the span would explain. */
    SceneException orDecimalCommaIn(Span suspect) {
        return new SceneException(diagnostic, suspect);
    }

    @Nullable
    Span commaSuspect() {
        return commaSuspect;
    }
}
