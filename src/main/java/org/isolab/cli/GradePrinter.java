package org.isolab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.Reason;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.grading.intake.Submission;
import org.isolab.text.Texts;

/** Prints a class's grades as they come, as a table or as JSON. */
final class GradePrinter {
    private static final Texts TEXTS = Texts.of("cli");
    private static final int WIDEST_NAME = 40;

    private final PrintWriter out;
    private final PrintWriter err;
    private final List<String> heads;
    private final int nameWidth;
    private final boolean json;
    private final boolean why;

    GradePrinter(PrintWriter out, PrintWriter err, Lab lab, List<Submission> submissions, boolean json, boolean why) {
        this.json = json;
        this.why = why;
        this.out = out;
        this.err = err;
        heads = new ArrayList<>(
                List.of(TEXTS.get("grade.student"), TEXTS.get("grade.status") + " ", TEXTS.get("grade.score")));
        lab.rubric().items().stream().map(Item::id).forEach(heads::add);
        nameWidth = submissions.stream()
                .mapToInt(submission ->
                        Math.min(WIDEST_NAME, submission.student().name().length()))
                .max()
                .orElse(0);
    }

    void head() {
        if (!json) {
            line(heads);
        }
    }

    void print(Grade grade) {
        remarks(grade);
        if (json) {
            json(grade);
        } else {
            row(grade);
        }
    }

    private void remarks(Grade grade) {
        String file = grade.result().submission().file();
        if (grade.isFailed()) {
            String cause = grade.result().marks().cause();
            boolean placed = cause.matches("(?s)\\d+:\\d+: .*");
            err.println(printable(file + (placed ? ":" : ": ") + cause));
        }
        grade.notes().forEach(note -> err.println(printable(TEXTS.get("grade.notice", file, note))));
    }

    private void json(Grade grade) {
        ObjectNode line = JsonNodeFactory.instance.objectNode();
        line.put("student", grade.name())
                .put("file", grade.result().submission().file())
                .put("status", grade.status())
                .put("score", Points.rounded(grade.score(), 4));
        ArrayNode items = line.putArray("items");
        for (Grade.Line item : grade.lines()) {
            items.addObject()
                    .put("id", item.mark().id())
                    .put("points", Points.rounded(item.points(), 4))
                    .put("why", item.why());
        }
        out.println(line);
    }

    private void row(Grade grade) {
        List<String> cells = new ArrayList<>(List.of(grade.name(), grade.status(), Points.text(grade.score())));
        for (Grade.Line item : grade.lines()) {
            cells.add(item.pending() ? "(" + Points.text(item.mark().pending()) + ")" : Points.text(item.points()));
        }
        line(cells);
        if (why) {
            grade.lines().forEach(this::reasons);
        }
    }

    private void reasons(Grade.Line item) {
        out.println(("    " + item.mark().id() + " " + item.note()).stripTrailing());
        for (Reason reason : item.mark().reasons()) {
            String line = reason.spans().isEmpty() ? "" : reason.spans().get(0).line() + ":";
            out.println(printable(String.format(Locale.ROOT, "%10s %s", line, reason.text())));
        }
    }

    private void line(List<String> cells) {
        List<String> padded = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            int width = Math.max(heads.get(i).length(), i == 0 ? nameWidth : 4);
            padded.add(String.format(Locale.ROOT, (i < 2 ? "%-" : "%") + width + "s", cells.get(i)));
        }
        out.println(String.join("  ", padded));
    }

    /** A student's text must not steer the instructor's terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
