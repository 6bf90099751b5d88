package org.isolab.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A cell of a table of points, without its quotes and the spaces round it. Columns count letters, from 1. */
public record Cell(String text, int column) {
    /** A comment, but not a spreadsheet's error such as #DIV/0!, which stands where a number should. */
    private static final Pattern COMMENT = Pattern.compile("#(?![\\p{Lu}\\d/]{3,8}[!?]|N/A|Н/Д)");

    private static final int LONGEST_ROW = 2000;
    private static final Pattern UNIT = Pattern.compile("[ ,_]*[(\\[]?(mm|cm|мм|см)[)\\]]?$");

    /** The cells between separators that are not in quotes. A space stands for any run of spaces and tabs. */
    public static List<Cell> split(String row, char separator) {
        String plain = Typed.plain(separator == ' ' ? row.replace('\t', ' ') : row);
        List<Cell> cells = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= plain.length(); at++) {
            if (at == plain.length() || plain.charAt(at) == separator) {
                String written = plain.substring(start, at);
                if (separator != ' ' || at > start) {
                    int indent = written.length() - written.stripLeading().length();
                    cells.add(new Cell(written.replace("\"", "").strip(), start + indent + 1));
                }
                start = at + 1;
            } else if (plain.charAt(at) == '"') {
                at = Math.max(at, plain.indexOf('"', at + 1));
            }
        }
        return cells;
    }

    /** Refuses a row that is too long to be a point's. */
    public static void checkLength(String row, Object file, int line) throws FileException {
        if (row.length() > LONGEST_ROW) {
            throw FileException.because(file + ":" + line + ":1", "row.long", LONGEST_ROW);
        }
    }

    /** The row up to its comment; nothing of a line that fences a pasted block. */
    public static String data(String row) {
        var comment = COMMENT.matcher(row);
        return row.startsWith("```")
                ? ""
                : row.indexOf('#') >= 0 && comment.find() ? row.substring(0, comment.start()) : row;
    }

    public boolean isNumber() {
        return Typed.isNumber(text);
    }

    /** As a column's title: in lower case, without a unit, and with Latin x and y for their Cyrillic twins. */
    public String title() {
        return UNIT.matcher(text.toLowerCase(Locale.ROOT))
                .replaceFirst("")
                .replace('х', 'x')
                .replace('у', 'y');
    }
}
