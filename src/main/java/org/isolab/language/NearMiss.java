package org.isolab.language;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the name that was meant. */
final class NearMiss {
    private static final String CYRILLIC = "хузаеорсквмтнХУЗАЕОРСКВМТН";
    private static final String LATIN = "xyzaeopckbmthXYZAEOPCKBMTH";
    private static final int LONGEST = 40;

    /** What textbooks and other modellers call our built-ins and parameters. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("ln", "log"),
            Map.entry("tg", "tan"),
            Map.entry("arcsin", "asin"),
            Map.entry("arccos", "acos"),
            Map.entry("arctan", "atan"),
            Map.entry("arctg", "atan"),
            Map.entry("lerp", "mix"),
            Map.entry("ball", "sphere"),
            Map.entry("cube", "box"),
            Map.entry("square", "rect"),
            Map.entry("rectangle", "rect"),
            Map.entry("translate", "move"),
            Map.entry("shift", "move"),
            Map.entry("rotate", "rotate_z"),
            Map.entry("intersection", "intersect"),
            Map.entry("difference", "subtract"),
            Map.entry("blend", "blend_union"),
            Map.entry("extrude", "product"),
            Map.entry("draw", "show"),
            Map.entry("render", "show"),
            Map.entry("plot", "show"),
            Map.entry("radius", "r"),
            Map.entry("height", "h"),
            Map.entry("reflection", "reflect"),
            Map.entry("refraction", "ior"),
            Map.entry("position", "at"),
            Map.entry("location", "from"),
            Map.entry("look_at", "to"));

    private NearMiss() {}

    /** The candidate closest to the word, the first among equals; null if none is close. */
    static @Nullable String among(String word, Collection<String> candidates) {
        if (word.length() > LONGEST) {
            return null;
        }
        String wanted = inLatin(word).toLowerCase(Locale.ROOT);
        String synonym = SYNONYMS.get(wanted);
        if (synonym != null && candidates.contains(synonym)) {
            return synonym;
        }
        String best = null;
        int bestDistance = wanted.length() < 3 ? 1 : wanted.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, inLatin(candidate).toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best != null || wanted.length() < 4 ? best : begunBy(wanted + "_", candidates);
    }

    private static @Nullable String begunBy(String firstWord, Collection<String> candidates) {
        return candidates.stream()
                .filter(name -> name.startsWith(firstWord))
                .findFirst()
                .orElse(null);
    }

    /** The word with Latin letters for the Cyrillic ones that look like them. */
    static String inLatin(String word) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int index = CYRILLIC.indexOf(letters[i]);
            letters[i] = index < 0 ? letters[i] : LATIN.charAt(index);
        }
        return new String(letters);
    }

    /** Letters added, dropped or changed, and neighbours swapped. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
