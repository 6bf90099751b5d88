package org.isolab.language;

/**
 * A word of the language.
 *
 * @param text what it means, however it was typed: {@code -} for {@code −}, a text without its quotes
 * @param startsLine whether no other lexeme, comments aside, stands before it on its line
 */
record Lexeme(Sort sort, String text, Span span, boolean startsLine) {
    enum Sort {
        NUMBER,
        NAME,
        TEXT,
        UNCLOSED_TEXT,
        SYMBOL,
        /** A raised whole number, such as ² or ⁻¹. */
        EXPONENT,
        COMMENT,
        INVALID,
        END
    }

    /** The symbol, or 0 for any other sort. */
    char symbol() {
        return sort == Sort.SYMBOL ? text.charAt(0) : 0;
    }

    boolean is(char symbol) {
        return symbol() == symbol;
    }

    boolean opens() {
        return is('(') || is('[');
    }

    boolean closes() {
        return is(')') || is(']');
    }

    /** Whether the other follows with no space between. */
    boolean touches(Lexeme next) {
        return span.end() == next.span.start();
    }
}
