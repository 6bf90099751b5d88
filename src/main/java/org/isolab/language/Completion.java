package org.isolab.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.isolab.language.Lexeme.Sort;
import org.isolab.language.Outline.Definition;
import org.jspecify.annotations.Nullable;

/**
 * Something that may be typed at the caret.
 *
 * @param start where the word that it replaces starts
 * @param end where that word ends
 * @param insert what replaces the word; it ends with an opening bracket if arguments have to follow
 * @param label how a list shows it, such as {@code torus(major, minor)}
 * @param help one line about it, perhaps empty
 */
public record Completion(int start, int end, String insert, String label, String help) {
    /** What fits at a caret in any text, valid or not: names that start with what is typed, then those that hold it. */
    public static List<Completion> at(String text, int caret) {
        Outline outline = new Outline(text);
        int place = placeAt(outline, caret);
        Lexeme lexeme = outline.lexemes().get(place);
        Span span = lexeme.span();
        boolean within = span.start() < caret;
        if (within && (lexeme.sort() == Sort.UNCLOSED_TEXT || (lexeme.sort() == Sort.TEXT && caret < span.end()))) {
            return colors(lexeme, text.substring(span.start() + 1, Math.min(caret, span.end())));
        }
        if (within && lexeme.sort() != Sort.NAME) {
            return List.of();
        }
        int start = within ? span.start() : caret;
        int end = within ? span.end() : caret;
        boolean bracketFollows = end < text.length() && text.charAt(end) == '(';
        List<Completion> all = new ArrayList<>();
        Builtin called = calledAt(outline, place);
        Lexeme before = outline.lexemes().get(Math.max(0, place - 1));
        if (called != null && (before.is('(') || before.is(','))) {
            addLabels(all, called, start, end);
        }
        Set<String> own = addOwnNames(all, outline, place, start, end, bracketFollows);
        for (Builtin builtin : Builtins.all()) {
            if (!own.contains(builtin.name()) && (called == null || builtin.role() != Role.SCENE)) {
                String insert = builtin.name() + (builtin.standsAlone() || bracketFollows ? "" : "(");
                all.add(new Completion(start, end, insert, builtin.signature().toString(), builtin.help()));
            }
        }
        return matching(all, text.substring(start, caret));
    }

    /** The built-in whose name is at the caret, or else the one in whose brackets the caret stands. */
    public static @Nullable Builtin builtinAt(String text, int caret) {
        Outline outline = new Outline(text);
        int place = placeAt(outline, caret);
        Lexeme lexeme = outline.lexemes().get(place);
        boolean onName = lexeme.sort() == Sort.NAME && lexeme.span().start() <= caret;
        Builtin named = onName && !outline.lexemes().get(place + 1).is('=') ? builtin(outline, place) : null;
        return named != null && !named.signature().parameters().isEmpty() ? named : calledAt(outline, place);
    }

    /** The word that the caret is in or at the end of, or else the next lexeme. */
    private static int placeAt(Outline outline, int caret) {
        List<Lexeme> lexemes = outline.lexemes();
        for (int place = 0; place < lexemes.size() - 1; place++) {
            Lexeme lexeme = lexemes.get(place);
            if (lexeme.span().end() > caret || (lexeme.span().end() == caret && lexeme.sort() != Sort.SYMBOL)) {
                return place;
            }
        }
        return lexemes.size() - 1;
    }

    private static @Nullable Builtin calledAt(Outline outline, int place) {
        for (int i = place - 1; i > 0; i--) {
            Lexeme lexeme = outline.lexemes().get(i);
            if (lexeme.closes() && outline.partner(i) >= 0) {
                i = outline.partner(i);
            } else if (lexeme.is('(') && outline.lexemes().get(i - 1).sort() == Sort.NAME) {
                return builtin(outline, i - 1);
            }
        }
        return null;
    }

    private static @Nullable Builtin builtin(Outline outline, int place) {
        String name = outline.lexemes().get(place).text();
        for (Definition definition : outline.definitions()) {
            if ((definition.end() <= place || definition.place() == place)
                    && definition.name().equals(name)) {
                return null;
            }
        }
        return Builtins.named(name);
    }

    private static void addLabels(List<Completion> all, Builtin called, int start, int end) {
        for (Parameter parameter : called.signature().parameters()) {
            if (parameter.optional()
                    || (called.role() == Role.SCENE && parameter.name().length() > 1)) {
                String insert = parameter.name() + " = ";
                all.add(new Completion(
                        start, end, insert, insert.strip(), called.signature().toString()));
            }
        }
    }

    private static Set<String> addOwnNames(
            List<Completion> all, Outline outline, int place, int start, int end, boolean bracketFollows) {
        Set<String> own = new HashSet<>();
        Span at = outline.lexemes().get(place).span();
        for (Definition definition : outline.definitions()) {
            List<String> parameters = definition.parameters();
            Span last = outline.lexemes().get(definition.end() - 1).span();
            int line = outline.lexemes().get(definition.place()).span().line();
            boolean ended = definition.end() < place
                    || (definition.end() == place && at.line() > last.line() && start >= at.start());
            String name = definition.name();
            if (ended && own.add(name)) {
                String label = parameters == null ? name : name + "(" + String.join(", ", parameters) + ")";
                String insert = parameters == null || bracketFollows ? name : name + "(";
                all.add(new Completion(start, end, insert, label, Messages.TEXTS.get("completion.own", line)));
            } else if (!ended && definition.place() < place && parameters != null) {
                for (String parameter : parameters) {
                    own.add(parameter);
                    all.add(new Completion(
                            start, end, parameter, parameter, Messages.TEXTS.get("completion.parameter", name)));
                }
            }
        }
        return own;
    }

    private static List<Completion> colors(Lexeme quoted, String typed) {
        Span span = quoted.span();
        boolean closed = quoted.sort() == Sort.TEXT;
        // An unclosed quote runs to the line's end, and what follows the caret there is no part of the colour.
        int end = closed ? span.end() - 1 : span.start() + 1 + typed.length();
        List<Completion> all = new ArrayList<>();
        for (String name : CssColors.names()) {
            all.add(new Completion(span.start() + 1, end, closed ? name : name + '"', name, CssColors.hex(name)));
        }
        return matching(all, typed);
    }

    private static List<Completion> matching(List<Completion> all, String typed) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        List<Completion> starting = new ArrayList<>();
        List<Completion> holding = new ArrayList<>();
        for (Completion completion : all) {
            int found = completion.insert().toLowerCase(Locale.ROOT).indexOf(wanted);
            if (found == 0) {
                starting.add(completion);
            } else if (found > 0 && wanted.length() > 2) {
                holding.add(completion);
            }
        }
        starting.addAll(holding);
        return starting;
    }
}
