package org.isolab.language;

import java.util.Map;

/** What an expression stands for. */
sealed interface Value {
    /** A field, a colour, a vector or a list. */
    record Data(Term term) implements Value {}

    record Library(Builtin builtin) implements Value {}

    record Own(OwnFunction function) implements Value {}

    /** A scene statement, such as {@code show(...)}, that is yet to be carried out. */
    record Directive(Builtin builtin, Map<String, Argument> arguments, Span span) implements Value {}
}
