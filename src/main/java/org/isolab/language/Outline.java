package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.isolab.language.Lexeme.Sort;
import org.jspecify.annotations.Nullable;

/** What an editor can tell of a text that may be half typed: its brackets and definitions. Places are indices. */
final class Outline {
    /**
     * @param parameters null for a value
     * @param end the place after the statement's last lexeme
     */
    record Definition(int place, String name, @Nullable List<String> parameters, int end) {}

    private final List<Lexeme> lexemes;
    private final int[] partners;
    private final List<Definition> definitions = new ArrayList<>();

    Outline(String text) {
        lexemes = Lexer.scan(text.substring(0, Math.min(text.length(), Limits.TEXT_LENGTH)));
        partners = new int[lexemes.size()];
        Arrays.fill(partners, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < lexemes.size(); i++) {
            if (lexemes.get(i).opens()) {
                open.push(i);
            } else if (lexemes.get(i).closes() && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
        int start = 0;
        while (start < lexemes.size() - 1) {
            int end = statementEnd(start);
            define(start, end);
            start = end;
        }
    }

    List<Lexeme> lexemes() {
        return lexemes;
    }

    List<Definition> definitions() {
        return definitions;
    }

    /** The place of the bracket that matches this one, or -1. */
    int partner(int place) {
        return partners[place];
    }

    /** A bracket that is never closed is taken to end with its line. */
    private int statementEnd(int start) {
        boolean runsOn = false;
        int place = start;
        while (lexemes.get(place).sort() != Sort.END) {
            Lexeme lexeme = lexemes.get(place);
            boolean operator = Parser.precedence(lexeme) > 0 || lexeme.is('^');
            if (lexeme.sort() != Sort.COMMENT || place == start) {
                if (place > start && lexeme.startsLine() && !runsOn && !operator) {
                    return place;
                }
                if (lexeme.is(';')) {
                    return place + 1;
                }
                runsOn = operator || lexeme.is('=');
            }
            place = Math.max(place, partners[place]) + 1;
        }
        return place;
    }

    private void define(int start, int end) {
        Lexeme name = lexemes.get(start);
        if (name.sort() != Sort.NAME) {
            return;
        }
        int close = partners[start + 1];
        if (lexemes.get(start + 1).is('=')) {
            definitions.add(new Definition(start, name.text(), null, end));
        } else if (close > start && lexemes.get(close + 1).is('=')) {
            List<String> parameters = new ArrayList<>();
            for (Lexeme lexeme : lexemes.subList(start + 2, close)) {
                if (lexeme.sort() == Sort.NAME && parameters.size() < Limits.PARAMETERS) {
                    parameters.add(lexeme.text());
                }
            }
            definitions.add(new Definition(start, name.text(), parameters, end));
        }
    }
}
