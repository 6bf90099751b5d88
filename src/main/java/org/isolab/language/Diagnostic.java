package org.isolab.language;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An error or a notice about a place in a scene.
 *
 * @param cause the whole message, in the user's language; it already names the suggestion
 * @param suggestion what was probably meant, as a text that can replace the span
 */
public record Diagnostic(Span span, String cause, @Nullable String suggestion) implements Serializable {
    public int line() {
        return span.line();
    }

    public int column() {
        return span.column();
    }

    /** {@code line:column: cause}. */
    @Override
    public String toString() {
        return line() + ":" + column() + ": " + cause;
    }
}
