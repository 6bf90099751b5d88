package org.isolab.cli;

import org.isolab.text.Texts;

/** Ends a command with exit code 2. The message is all that the user sees. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = Texts.of("cli");

    BadInput(String message) {
        super(message);
    }

    /** A mistake in the command line itself, told by a text of the {@code cli} bundle. */
    static BadInput inArguments(String key, Object... arguments) {
        return new BadInput("isolab: " + TEXTS.get(key, arguments));
    }
}
