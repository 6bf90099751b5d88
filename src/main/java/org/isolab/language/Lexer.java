package org.isolab.language;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.language.Lexeme.Sort;

/** Cuts any text into lexemes. It never fails: what it does not know becomes an invalid lexeme. */
final class Lexer {
    private static final String SYMBOLS = "+-*/^|&\\~()[],=;";
    private static final String PASTED = "−–—‐‑‒·⋅∙×∗•÷∕⁄∪∣∩∖¬∼ˆ";
    private static final String PASTED_MEANS = "------******///||&\\~~^";
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String QUOTES = "\"'“”„‟‘’«»″";

    /** Normalizing takes quadratic time on a long run of accents. */
    private static final int LONGEST_NORMALIZED = 100;

    private static final String[] LETTERS =
            IntStream.range(0, 0x80).mapToObj(Character::toString).toArray(String[]::new);

    private final String text;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int position;
    private int line = 1;
    private int column = 1;
    private boolean startsLine = true;

    private Lexer(String text) {
        this.text = text;
    }

    /** All lexemes, comments among them; the last is the end. */
    static List<Lexeme> scan(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.position < text.length()) {
            lexer.step();
        }
        lexer.emit(Sort.END, text.length(), "");
        return lexer.lexemes;
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    private void step() {
        int c = text.codePointAt(position);
        int next = position + Character.charCount(c);
        if (isLineEnd(c)) {
            position = c == '\r' && at(next) == '\n' ? next + 1 : next;
            line++;
            column = 1;
            startsLine = true;
        } else if (isSpace(c)) {
            position = next;
            column += c == 0xFEFF ? 0 : 1;
        } else if (c == '#') {
            comment();
        } else if (isDigit(c) || (c == '.' && isDigit(at(next)))) {
            number();
        } else if (c == '_' || (Character.isLetter(c) && PASTED.indexOf(c) < 0)) {
            name();
        } else if (QUOTES.indexOf(c) >= 0) {
            quoted();
        } else if (RAISED_DIGITS.indexOf(c) >= 0 || (c == '⁻' && RAISED_DIGITS.indexOf(at(next)) >= 0)) {
            exponent();
        } else if (SYMBOLS.indexOf(c) >= 0) {
            emit(Sort.SYMBOL, next, Character.toString(c));
        } else if (PASTED.indexOf(c) >= 0) {
            emit(Sort.SYMBOL, next, String.valueOf(PASTED_MEANS.charAt(PASTED.indexOf(c))));
        } else if (c == '√') {
            emit(Sort.NAME, next, "sqrt");
        } else {
            emit(Sort.INVALID, next, Character.toString(c));
        }
    }

    private void comment() {
        int end = position;
        while (end < text.length() && !isLineEnd(at(end))) {
            end++;
        }
        emit(Sort.COMMENT, end, text.substring(position, end));
    }

    private void number() {
        int end = afterDigits(position);
        if (at(end) == '.') {
            end = afterDigits(end + 1);
        }
        if (at(end) == 'e' || at(end) == 'E') {
            int digits = "+-−".indexOf(at(end + 1)) >= 0 ? end + 2 : end + 1;
            end = isDigit(at(digits)) ? afterDigits(digits) : end;
        }
        emit(Sort.NUMBER, end, text.substring(position, end).replace('−', '-'));
    }

    private void name() {
        int end = position;
        boolean plain = true;
        while (end < text.length() && isNamePart(text.codePointAt(end))) {
            plain &= at(end) < 0x80;
            end += Character.charCount(text.codePointAt(end));
        }
        String name = text.substring(position, end);
        // Equation editors write x as a mathematical italic letter, and some systems split й in two.
        emit(
                Sort.NAME,
                end,
                plain || name.length() > LONGEST_NORMALIZED ? name : Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    private void quoted() {
        int end = position + 1;
        while (end < text.length() && !isLineEnd(at(end)) && QUOTES.indexOf(at(end)) < 0) {
            end++;
        }
        boolean closed = QUOTES.indexOf(at(end)) >= 0;
        emit(closed ? Sort.TEXT : Sort.UNCLOSED_TEXT, closed ? end + 1 : end, text.substring(position + 1, end));
    }

    private void exponent() {
        StringBuilder number = new StringBuilder(at(position) == '⁻' ? "-" : "");
        while (RAISED_DIGITS.indexOf(at(position + number.length())) >= 0) {
            number.append(RAISED_DIGITS.indexOf(at(position + number.length())));
        }
        emit(Sort.EXPONENT, position + number.length(), number.toString());
    }

    private void emit(Sort sort, int end, String meaning) {
        // A megabyte of signs would otherwise take more memory in its strings than a small heap has.
        String shared =
                meaning.length() == 1 && meaning.charAt(0) < LETTERS.length ? LETTERS[meaning.charAt(0)] : meaning;
        lexemes.add(new Lexeme(sort, shared, new Span(position, end, line, column), startsLine));
        column += text.codePointCount(position, end);
        position = end;
        startsLine = false;
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private char at(int offset) {
        return offset < text.length() ? text.charAt(offset) : 0;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static boolean isNamePart(int c) {
        if (c < 0x80) {
            return c == '_' || Character.isLetterOrDigit(c);
        }
        int type = Character.getType(c);
        return (Character.isLetterOrDigit(c) && PASTED.indexOf(c) < 0)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (c >= '₀' && c <= '₉');
    }
}
