package org.isolab.mesh.contour;

import org.isolab.text.Texts;

/** A surface is too intricate for the resolution that was asked for. The message is fit to show to the user. */
public final class TooManyTrianglesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyTrianglesException(int limit) {
        super(Texts.of("mesh").get("too.fine", limit / 1_000_000));
    }
}
