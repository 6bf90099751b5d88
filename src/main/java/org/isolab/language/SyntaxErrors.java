package org.isolab.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.isolab.language.Lexeme.Sort;
import org.jspecify.annotations.Nullable;

/** Works out why the parser stopped at a lexeme. Places are indices into the lexemes. */
final class SyntaxErrors {
    private final String text;
    private final List<Lexeme> lexemes;

    SyntaxErrors(String text, List<Lexeme> lexemes) {
        this.text = text;
        this.lexemes = lexemes;
    }

    /** A number, name or bracket should stand at this place. */
    SceneException missingValue(int statement, int place) {
        SceneException general = anywhere(statement, place);
        if (general != null) {
            return general;
        }
        Lexeme found = lexemes.get(place);
        if (place == statement) {
            return found.closes()
                    ? Messages.error(found.span(), "syntax.extraBracket", found.text())
                    : Messages.error(found.span(), "syntax.statement");
        }
        Lexeme before = lexemes.get(place - 1);
        if (before.touches(found) && before.symbol() == found.symbol()) {
            Span both = before.span().to(found.span());
            if (found.is('*')) {
                return Messages.mendable(both, "^", "syntax.spelling", "**");
            }
            if (found.is('&') || found.is('|')) {
                return Messages.mendable(both, found.text(), "syntax.spelling", both.in(text));
            }
            if (found.is('=')) {
                return Messages.error(both, "syntax.equation");
            }
        }
        if (found.is('|') && !found.startsLine()) {
            return Messages.error(found.span(), "syntax.bars");
        }
        if (found.sort() == Sort.END || found.startsLine()) {
            return Messages.error(before.span(), "syntax.nothingAfter", before.text());
        }
        return Messages.error(found.span(), "syntax.valueBefore", found.span().in(text));
    }

    /** An operator, a comma, a closing bracket or the statement's end should stand at this place. */
    SceneException afterValue(int statement, int place) {
        SceneException general = anywhere(statement, place);
        if (general != null) {
            return general;
        }
        Lexeme found = lexemes.get(place);
        Lexeme before = lexemes.get(place - 1);
        if (found.closes()) {
            return Messages.error(found.span(), "syntax.extraBracket", found.text());
        }
        if (found.is(',')) {
            return Messages.error(found.span(), "syntax.comma")
                    .orDecimalCommaIn(before.span().to(lexemes.get(place + 1).span()));
        }
        if (found.is(';')) {
            return Messages.mendable(found.span(), ",", "syntax.semicolon");
        }
        if (found.is('=')) {
            return equalsSign(statement, place);
        }
        if (found.is('~')) {
            return Messages.mendable(found.span(), "\\", "syntax.tilde");
        }
        if (found.startsLine() || found.sort() == Sort.END) {
            return Messages.error(
                    before.span(), "syntax.commaAfter", before.span().in(text));
        }
        return twoValues(before, found);
    }

    private SceneException twoValues(Lexeme before, Lexeme found) {
        String left = before.span().in(text);
        String right = found.span().in(text);
        Span both = before.span().to(found.span());
        Builtin builtin = before.sort() == Sort.NAME ? Builtins.named(before.text()) : null;
        if (builtin != null && !builtin.standsAlone()) {
            return Messages.mendable(both, left + "(" + right + ")", "syntax.callBrackets", left);
        }
        boolean factor = found.sort() == Sort.NAME || (found.sort() == Sort.NUMBER && before.sort() != Sort.NUMBER);
        if (factor && before.sort() != Sort.TEXT) {
            return Messages.mendable(both, left + "*" + right, "syntax.times", left, right);
        }
        return Messages.error(found.span(), "syntax.between", left, right);
    }

    private SceneException equalsSign(int statement, int place) {
        for (int i = place - 1; i > statement && lexemes.get(i).span().line() == lineOf(place); i--) {
            Lexeme before = lexemes.get(i - 1);
            boolean operator = Parser.precedence(before) > 0 || before.is('^') || before.is('=');
            if (lexemes.get(i).startsLine() && operator) {
                return Messages.error(before.span(), "syntax.nothingAfter", before.text());
            }
        }
        return Messages.error(lexemes.get(place).span(), "syntax.equation");
    }

    /** The causes that do not depend on what was expected. */
    private @Nullable SceneException anywhere(int statement, int place) {
        Lexeme found = lexemes.get(place);
        if (found.sort() == Sort.UNCLOSED_TEXT) {
            return Messages.error(found.span(), "syntax.unclosedText");
        }
        if (found.sort() == Sort.INVALID) {
            return character(found);
        }
        for (int i = Math.max(0, place - 1); i <= place && i + 1 < lexemes.size(); i++) {
            Lexeme slash = lexemes.get(i);
            Lexeme second = lexemes.get(i + 1);
            if (slash.is('/') && slash.touches(second) && (second.is('/') || second.is('*'))) {
                return Messages.mendable(slash.span().to(second.span()), "#", "syntax.comment");
            }
        }
        Lexeme open = unclosed(statement, place);
        if (open != null
                && (found.sort() == Sort.END
                        || found.is(';')
                        || lineOf(place) > open.span().line())) {
            return Messages.error(open.span(), "syntax.unclosed", open.text(), open.is('(') ? ")" : "]");
        }
        return null;
    }

    /** The statement's last bracket before the place that nothing in the rest of the text closes. */
    private @Nullable Lexeme unclosed(int statement, int place) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = statement; i < lexemes.size(); i++) {
            if (lexemes.get(i).opens()) {
                open.push(i);
            } else if (lexemes.get(i).closes()) {
                open.poll();
            }
        }
        for (int index : open) {
            if (index < place) {
                return lexemes.get(index);
            }
        }
        return null;
    }

    private static SceneException character(Lexeme found) {
        Span span = found.span();
        return switch (found.text()) {
            case "<", ">", "≤", "≥" -> Messages.error(span, "syntax.equation");
            case "!" -> Messages.mendable(span, "~", "syntax.spelling", "!");
            case "%" -> Messages.error(span, "syntax.percent");
            case "°" -> Messages.mendable(span, "", "syntax.degrees");
            case "{", "}" -> Messages.error(span, "syntax.braces");
            default -> {
                int code = found.text().codePointAt(0);
                String number = String.format(Locale.ROOT, "U+%04X", code);
                boolean unseen = Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE;
                yield Messages.error(span, "syntax.character", unseen ? "�" : found.text(), number);
            }
        };
    }

    private int lineOf(int place) {
        return lexemes.get(place).span().line();
    }
}
