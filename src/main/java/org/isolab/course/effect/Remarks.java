package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isolab.language.Span;
import org.isolab.language.Term;

/** Collects the remarks of one search, and names things as the student did. */
final class Remarks {
    private static final int LONGEST_QUOTE = 56;

    private final String text;
    private final int wanted;
    private final List<Remark> remarks = new ArrayList<>();
    private int count;

    Remarks(String text, int wanted) {
        this.text = text;
        this.wanted = wanted;
    }

    /** Whether the search can stop. */
    boolean suffice() {
        return count >= wanted;
    }

    void found(String key, Term... about) {
        add(true, key, about);
    }

    void note(String key, Term... about) {
        add(false, key, about);
    }

    void add(boolean counts, String key, List<String> names, List<Span> spans) {
        count += counts ? 1 : 0;
        remarks.add(new Remark(counts, key, names, spans));
    }

    private void add(boolean counts, String key, Term... about) {
        add(
                counts,
                key,
                Arrays.stream(about).map(this::name).toList(),
                Arrays.stream(about).map(Term::span).toList());
    }

    /** A term's name, or else its text. A call such as {@code ring(1, 0.2)} is told from its fellows by its text. */
    String name(Term term) {
        String name = term.name();
        String written = term.span().in(text);
        return name == null || written.startsWith(name + "(") ? quote(written) : name;
    }

    private static String quote(String written) {
        String line = written.replaceAll("#(?!\\p{XDigit}+\").*", "")
                .replaceAll("\\s+", " ")
                .strip();
        return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE / 2)) + " … "
                        + line.substring(line.offsetByCodePoints(line.length(), 3 - LONGEST_QUOTE / 2));
    }

    Finding finding(boolean complete) {
        return new Finding(remarks, complete);
    }
}
