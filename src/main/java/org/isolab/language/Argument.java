package org.isolab.language;

import org.isolab.language.Term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A value at the place where it is used.
 *
 * @param label the parameter's name, if it is passed by name
 */
record Argument(@Nullable String label, Value value, Span span) {
    static Argument of(Term term, Span span) {
        return new Argument(null, new Value.Data(term), span);
    }

    /** The term, unless this is a function or a statement. */
    Term term() {
        if (value instanceof Value.Data data) {
            return data.term();
        }
        if (value instanceof Value.Directive directive) {
            throw Messages.error(span, "use.statement", directive.builtin().name());
        }
        Object usage = value instanceof Value.Own own
                ? own.function().signature()
                : ((Value.Library) value).builtin().signature();
        throw Messages.error(span, "use.function", usage.toString());
    }

    /** The term, which has to be a number or a field. */
    Term field() {
        if (!term().isField()) {
            throw wrongKind("field");
        }
        return term();
    }

    boolean isField() {
        return value instanceof Value.Data data && data.term().isField();
    }

    boolean is(Kind kind) {
        return value instanceof Value.Data data && data.term().kind() == kind;
    }

    SceneException wrongKind(String wanted) {
        Term term = term();
        String found = term.isColor() ? "color" : term.isConstant() ? "number" : "solid";
        if (term.kind() == Kind.VECTOR || term.kind() == Kind.LIST) {
            found = term.kind() == Kind.VECTOR ? "vector" : "list";
        }
        String foundText = Messages.TEXTS.get("found." + found, term.operands().size());
        return Messages.error(span, "use.kind", Messages.TEXTS.get("wanted." + wanted), foundText)
                .orDecimalCommaIn(span);
    }
}
