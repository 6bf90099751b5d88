package org.isolab.grading.intake;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares people's names as different systems write them. */
public final class Names {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern IMPERSONAL =
            Pattern.compile("(?iu)(?:[\\W\\d_&&[^\\p{L}]]|my|new|final|isolab|lab|scene|work|"
                    + "main|untitled|solution|submissions?|hand|in|task|src|attempt|report|picture|screenshot|image|conics|measure|compression|"
                    + "лабораторная|лаба?|лр|работа|сцена|задание|решение|попытка|отч[её]т|новая|папка)*+");

    private Names() {}

    /** The same for "Doe, Jane" and "jane_doe", and for a name with and without its accents. */
    public static String key(String name) {
        return String.join(" ", words(name));
    }

    /** Whether two names may be one person's: one has only words of the other, with or without spaces between. */
    public static boolean mayBeOne(String first, String second) {
        return within(first, second) || within(second, first);
    }

    /** Whether a name says what a file is, and not whose. */
    static boolean isImpersonal(String name) {
        return IMPERSONAL.matcher(name).matches();
    }

    /** One line, composed as macOS's archives do not. */
    static String tidy(String name) {
        return UNPRINTABLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    private static boolean within(String part, String whole) {
        String joined = String.join("", words(whole));
        return words(part).stream().allMatch(joined::contains);
    }

    private static List<String> words(String name) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        return WORD.matcher(plain.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
