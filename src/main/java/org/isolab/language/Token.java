package org.isolab.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.isolab.language.Outline.Definition;

/** A piece of a scene's text as an editor colours it. */
public record Token(Kind kind, Span span) {
    public enum Kind {
        COMMENT,
        NUMBER,
        /** A colour in quotes. */
        TEXT,
        OPERATOR,
        /** {@code | & \ ~}. */
        SET_OPERATOR,
        /** A bracket, a comma or a semicolon. */
        PUNCTUATION,
        COORDINATE,
        BUILTIN,
        /** {@code show}, {@code light} and the other scene statements. */
        STATEMENT,
        /** One of the scene's own names, where it is defined. */
        DEFINITION,
        /** One of the scene's own names where it is used, a parameter, or an unknown name. */
        NAME,
        /** The name of a named argument. */
        LABEL,
        INVALID
    }

    /** The tokens of any text, valid or not, in order. Only white space lies between them. */
    public static List<Token> scan(String text) {
        Outline outline = new Outline(text);
        List<Lexeme> lexemes = outline.lexemes();
        Iterator<Definition> definitions = outline.definitions().iterator();
        Definition next = definitions.hasNext() ? definitions.next() : null;
        Set<String> own = new HashSet<>();
        List<Token> tokens = new ArrayList<>();
        for (int i = 0; i < lexemes.size() - 1; i++) {
            if (next != null && i >= next.end()) {
                own.add(next.name());
                next = definitions.hasNext() ? definitions.next() : null;
            }
            Lexeme lexeme = lexemes.get(i);
            List<String> parameters = next != null && i > next.place() ? next.parameters() : null;
            Kind kind;
            if (lexeme.sort() != Lexeme.Sort.NAME) {
                kind = plain(lexeme);
            } else if (next != null && i == next.place()) {
                kind = Kind.DEFINITION;
            } else if (lexemes.get(i + 1).is('=')) {
                kind = Kind.LABEL;
            } else if (own.contains(lexeme.text()) || (parameters != null && parameters.contains(lexeme.text()))) {
                kind = Kind.NAME;
            } else {
                kind = builtin(lexeme.text());
            }
            tokens.add(new Token(kind, lexeme.span()));
        }
        return tokens;
    }

    private static Kind plain(Lexeme lexeme) {
        return switch (lexeme.sort()) {
            case COMMENT -> Kind.COMMENT;
            case NUMBER, EXPONENT -> Kind.NUMBER;
            case TEXT, UNCLOSED_TEXT -> Kind.TEXT;
            case SYMBOL ->
                "|&\\~".contains(lexeme.text())
                        ? Kind.SET_OPERATOR
                        : "()[],;".contains(lexeme.text()) ? Kind.PUNCTUATION : Kind.OPERATOR;
            default -> Kind.INVALID;
        };
    }

    private static Kind builtin(String name) {
        Builtin builtin = Builtins.named(name);
        if (builtin == null) {
            return Kind.NAME;
        }
        return switch (builtin.kind()) {
            case X, Y, Z -> Kind.COORDINATE;
            default -> builtin.role() == Role.SCENE ? Kind.STATEMENT : Kind.BUILTIN;
        };
    }
}
