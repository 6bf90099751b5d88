package org.isolab.course;

import java.io.IOException;

/** A lab has a mistake. The message, {@code file:line:column: cause}, is fit to show to its author. */
public final class LabException extends IOException {
    private static final long serialVersionUID = 1L;

    LabException(String file, int line, int column, String cause) {
        super(file + ":" + line + ":" + column + ": " + cause);
    }

    LabException(String file, String cause) {
        super(file + ": " + cause);
    }
}
