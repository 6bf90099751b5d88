package org.isolab.grading.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;

/** The class as a table for a spreadsheet or a script, whose heads are therefore never translated. */
public final class GradesCsv {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[-+=@＝＋－＠].*|[\\t\\r].*");

    private GradesCsv() {}

    /** With semicolons and decimal commas it suits Excel where numbers are written so, as in Russia. */
    public static String of(Lab lab, List<Grade> grades, boolean semicolons) {
        List<String> head = new ArrayList<>(List.of("student", "id", "status", "score"));
        lab.rubric().items().stream().map(Item::id).map(GradesCsv::text).forEach(head::add);
        head.addAll(List.of("comment", "cause", "notes", "file"));
        List<List<String>> rows = new ArrayList<>(List.of(head));
        for (Grade grade : grades) {
            List<String> row = new ArrayList<>(List.of(
                    text(grade.name()), grade.student().id(), grade.status(), number(grade.score(), semicolons)));
            grade.lines().forEach(line -> row.add(number(line.points(), semicolons)));
            row.add(text(grade.comment()));
            row.add(text(grade.cause()));
            row.add(text(String.join(" ", grade.notes())));
            row.add(text(grade.result().submission().file()));
            rows.add(row);
        }
        return Cells.written(rows, semicolons ? ';' : ',');
    }

    /** Only texts are guarded from running as formulas, so that a negative number stays a number. */
    private static String text(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    private static String number(double points, boolean comma) {
        return Points.text(points).replace('.', comma ? ',' : '.');
    }
}
