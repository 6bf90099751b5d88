package org.isolab.ui.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.isolab.language.Diagnostic;
import org.isolab.language.Span;
import org.isolab.language.Token;

/** Gives each stretch of a text its style classes: its kind of token, a mark for a finding, a matching bracket. */
final class Highlighter {
    /** Characters in a row that share their style classes. */
    record Run(int length, List<String> styles) {}

    /** Past this length a text stays plain, as the editor would be slow to restyle it. */
    static final int LONGEST_TEXT = 100_000;

    private Highlighter() {}

    /** The runs cover the whole text. */
    static List<Run> runs(String text, int caret, Findings findings) {
        List<Token> tokens = text.length() <= LONGEST_TEXT ? Token.scan(text) : List.of();
        String[] kinds = new String[text.length()];
        Arrays.fill(kinds, "");
        for (Token token : tokens) {
            String kind = token.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            Arrays.fill(kinds, token.span().start(), token.span().end(), "token-" + kind);
        }
        BitSet marked = findings.text().equals(text) ? marked(text, findings) : new BitSet();
        BitSet paired = bracketsAt(text, tokens, caret);
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length()
                    || !kinds[end].equals(kinds[start])
                    || marked.get(end) != marked.get(start)
                    || paired.get(end) != paired.get(start)) {
                List<String> styles = new ArrayList<>();
                if (!kinds[start].isEmpty()) {
                    styles.add(kinds[start]);
                }
                if (marked.get(start)) {
                    styles.add(findings.hasError() ? "error-mark" : "notice-mark");
                }
                if (paired.get(start)) {
                    styles.add("paired");
                }
                runs.add(new Run(end - start, styles));
                start = end;
            }
        }
        return runs;
    }

    /** The characters that two lists of runs over a text style differently. A line's end has no style. */
    static BitSet difference(String text, List<Run> some, List<Run> others) {
        List<List<String>> first = perCharacter(some);
        List<List<String>> second = perCharacter(others);
        var differing = new BitSet();
        for (int place = 0; place < text.length(); place++) {
            differing.set(place, text.charAt(place) != '\n' && !first.get(place).equals(second.get(place)));
        }
        return differing;
    }

    private static List<List<String>> perCharacter(List<Run> runs) {
        List<List<String>> styles = new ArrayList<>();
        runs.forEach(run -> styles.addAll(Collections.nCopies(run.length(), run.styles())));
        return styles;
    }

    /** A finding with nothing to underline, as at the end of the text, marks the character before it. */
    private static BitSet marked(String text, Findings findings) {
        var marked = new BitSet();
        for (Diagnostic finding : findings.all()) {
            Span span = finding.span();
            int end = Math.min(span.end(), text.length());
            int start = Math.min(span.start(), end);
            if (text.substring(start, end).isBlank()) {
                end = text.substring(0, start).stripTrailing().length();
                start = Math.max(0, end - 1);
            }
            marked.set(start, end);
        }
        return marked;
    }

    private static BitSet bracketsAt(String text, List<Token> tokens, int caret) {
        var paired = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : tokens) {
            int place = token.span().start();
            char sign = token.kind() == Token.Kind.PUNCTUATION ? text.charAt(place) : ' ';
            if (sign == '(' || sign == '[') {
                open.push(place);
            } else if ((sign == ')' || sign == ']') && !open.isEmpty()) {
                int partner = open.pop();
                if (caret == place + 1 || caret == partner + 1) {
                    paired.set(place);
                    paired.set(partner);
                }
            }
        }
        return paired;
    }
}
