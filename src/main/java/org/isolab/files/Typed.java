package org.isolab.files;

import java.util.regex.Pattern;

/** Numbers and signs as people type and paste them, whatever the system's locale. */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[-+−–]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+−–]?\\d++)?");
    private static final String PASTED = "−–—“”„«»‘’";
    private static final String MEANT = "---\"\"\"\"\"''";

    private Typed() {}

    /** Whether it is a number, with a decimal point or comma and any minus sign. */
    public static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** NaN if it is no number. */
    public static double number(String word) {
        return isNumber(word) ? Double.parseDouble(plain(word).replace(',', '.')) : Double.NaN;
    }

    /** The text with the keyboard's minus, quotes and space for a word processor's. Each letter keeps its place. */
    public static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            if (letters[at] > 0x7F) {
                int pasted = PASTED.indexOf(letters[at]);
                if (pasted >= 0) {
                    letters[at] = MEANT.charAt(pasted);
                } else if (Character.isSpaceChar(letters[at]) || Character.getType(letters[at]) == Character.FORMAT) {
                    letters[at] = ' ';
                }
            }
        }
        return new String(letters);
    }
}
