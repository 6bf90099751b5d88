package org.isolab.language;

import java.util.List;

/**
 * An expression as it is written.
 *
 * @param text the number, name or quoted text; an operator's symbol; the name of a named argument
 * @param parts the operands or items; of a call, what is called and then the arguments
 */
record Expr(Form form, String text, List<Expr> parts, Span span) {
    enum Form {
        NUMBER,
        NAME,
        TEXT,
        UNARY,
        BINARY,
        /** An expression in round brackets. */
        GROUP,
        VECTOR,
        LIST,
        CALL,
        NAMED_ARGUMENT
    }

    static Expr leaf(Form form, String text, Span span) {
        return new Expr(form, text, List.of(), span);
    }

    Expr first() {
        return parts.get(0);
    }

    List<Expr> arguments() {
        return parts.subList(1, parts.size());
    }
}
