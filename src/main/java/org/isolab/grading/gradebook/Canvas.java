package org.isolab.grading.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isolab.files.FileException;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.grading.intake.Student;

/** Canvas's exported gradebook, which has a column for each assignment of the course. */
final class Canvas implements Layout {
    private static final Pattern ASSIGNMENT = Pattern.compile(".+\\(\\d+\\)");

    /** Under the head there may be a row about posting, and then that of the possible points. */
    private static final int HEAD_ROWS = 2;

    private final int mark;
    private final List<Row> rows = new ArrayList<>();

    /** Without a row of possible points, or with 0 there, the lab's own scale stands. */
    Canvas(Cells cells, String assignment, double cap) throws FileException {
        mark = assignmentColumn(cells, assignment);
        int name = cells.column("student");
        int id = cells.column("id");
        double maximum = cap;
        for (int row = cells.head() + 1; row < cells.height(); row++) {
            // Canvas translates the row's title, but only that row has a number and no student.
            boolean titled = cells.get(row, name).equalsIgnoreCase("Points Possible");
            if (cells.get(row, id).isEmpty()
                    && (titled
                            || (row <= cells.head() + HEAD_ROWS
                                    && Points.parse(cells.get(row, mark)).isPresent()))) {
                String written = cells.get(row, mark);
                double possible = written.isEmpty() ? 0 : Points.parse(written).orElse(-1);
                if (possible < 0) {
                    throw cells.mistake(row, mark, "book.maximum", written);
                }
                maximum = possible > 0 ? possible : cap;
            }
        }
        for (int row = cells.head() + 1; row < cells.height(); row++) {
            if (!cells.get(row, id).isEmpty()) {
                String number = cells.get(row, id).replaceFirst("[.,]0+$", "").replaceAll("[ ,]", "");
                // An excused student has EX there, which a mark would undo.
                boolean excused = cells.get(row, mark).equalsIgnoreCase("EX");
                rows.add(new Row(row, number, cells.get(row, name), "", maximum, excused));
            }
        }
    }

    static boolean fits(Cells cells) {
        return cells.column("student") >= 0
                && cells.column("id") >= 0
                && !columns(cells).isEmpty();
    }

    static List<String> assignments(Cells cells) {
        return columns(cells).stream()
                .map(column -> cells.get(cells.head(), column))
                .toList();
    }

    private static List<Integer> columns(Cells cells) {
        return IntStream.range(0, cells.width())
                .filter(column ->
                        ASSIGNMENT.matcher(cells.get(cells.head(), column)).matches())
                .boxed()
                .toList();
    }

    private static int assignmentColumn(Cells cells, String wanted) throws FileException {
        List<String> titles = assignments(cells);
        String words = wanted.strip().toLowerCase(Locale.ROOT);
        List<String> exact = titles.stream()
                .filter(title -> title.equalsIgnoreCase(words)
                        || title.endsWith("(" + words + ")")
                        || title.replaceFirst("\\s*\\(\\d+\\)$", "").equalsIgnoreCase(words))
                .toList();
        List<String> fitting = exact.isEmpty()
                ? titles.stream()
                        .filter(title -> title.toLowerCase(Locale.ROOT).contains(words))
                        .toList()
                : exact;
        if (fitting.size() != 1) {
            throw cells.mistake(cells.head(), columns(cells).get(0), "book.assignment", String.join("; ", titles));
        }
        return columns(cells).get(titles.indexOf(fitting.get(0)));
    }

    @Override
    public Student.Origin origin() {
        return Student.Origin.CANVAS;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public void put(Cells cells, Row row, String points, Grade grade, double cap) {
        cells.set(row.index(), mark, points);
    }
}
