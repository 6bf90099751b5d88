package org.isolab.grading.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isolab.files.FileException;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.grading.intake.Student;
import org.isolab.text.Texts;

/** Moodle's offline grading worksheet, in English or Russian. */
final class Moodle implements Layout {
    private static final Texts TEXTS = Texts.of("grading");
    private static final Pattern IDENTIFIER = Pattern.compile("\\D*(\\d{1,18})");

    /** What an earlier filling wrote, which the next one replaces. */
    private static final Pattern OURS = Pattern.compile("\\s*\\[Isolab: [^\\]]*]");

    private final int mark;
    private final int comment;
    private final List<Row> rows = new ArrayList<>();

    Moodle(Cells cells) throws FileException {
        mark = markColumn(cells);
        comment = cells.column("feedback comments", "отзыв в виде комментария");
        int identifier = identifierColumn(cells);
        int maximum = cells.column("maximum grade", "максимальная оценка");
        int name = cells.column("full name", "полное имя");
        int group = cells.column("group", "группа");
        int open = cells.column("grade can be changed", "оценка может быть изменена");
        if (maximum < 0) {
            throw cells.mistake(cells.head(), mark, "book.no.maximum");
        }
        for (int row = cells.head() + 1; row < cells.height(); row++) {
            Matcher id = IDENTIFIER.matcher(cells.get(row, identifier));
            if (id.matches()) {
                double most = Points.parse(cells.get(row, maximum)).orElse(0);
                if (most <= 0) {
                    throw cells.mistake(row, maximum, "book.maximum", cells.get(row, maximum));
                }
                boolean locked =
                        List.of("no", "нет").contains(cells.get(row, open).toLowerCase(Locale.ROOT));
                String who = name < 0 ? cells.get(row, identifier) : cells.get(row, name);
                rows.add(new Row(row, id.group(1), who, cells.get(row, group), most, locked));
            }
        }
    }

    static boolean fits(Cells cells) {
        return identifierColumn(cells) >= 0 && markColumn(cells) >= 0;
    }

    private static int identifierColumn(Cells cells) {
        return cells.column("identifier", "идентификатор");
    }

    private static int markColumn(Cells cells) {
        return cells.column("grade", "оценка");
    }

    @Override
    public Student.Origin origin() {
        return Student.Origin.MOODLE;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    /** A comment that a person wrote in Moodle is kept, and is added to only by the instructor's own. */
    @Override
    public void put(Cells cells, Row row, String points, Grade grade, double cap) {
        cells.set(row.index(), mark, points);
        if (comment >= 0) {
            String theirs = OURS.matcher(cells.raw(row.index(), comment)).replaceAll("");
            boolean adds = theirs.isBlank() || !grade.comment().isEmpty();
            cells.set(
                    row.index(),
                    comment,
                    adds ? (theirs + " [Isolab: " + html(summary(grade, cap)) + "]").strip() : theirs);
        }
    }

    private static String summary(Grade grade, double cap) {
        String items = grade.lines().stream()
                .map(line -> TEXTS.get("book.item", line.mark().title(), line.points()))
                .collect(Collectors.joining("; "));
        String cause = grade.isFailed() ? TEXTS.get("book.cause", grade.statusInWords(), grade.cause()) : "";
        return (TEXTS.get("book.summary", grade.score(), cap, items) + " " + (cause + " " + grade.comment()).strip())
                .strip();
    }

    /** Moodle shows the comment as HTML. */
    private static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("]", "&#93;")
                .replace("\n", "<br>");
    }
}
