package org.isolab.grading.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isolab.course.Lab;
import org.isolab.course.Reason;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.grading.Grade;
import org.isolab.grading.Missed;
import org.isolab.grading.Points;
import org.isolab.grading.Summary;
import org.isolab.grading.likeness.Flag;
import org.isolab.text.Language;
import org.isolab.text.Texts;

/** Fills the templates in {@code assets/pages}, which escape all that they are given. */
final class Pages {
    private static final Texts TEXTS = Texts.of("grading");
    private static final int MOST_PAIRS = 50;
    private static final int MOST_LINES = 400;
    private static final int LONGEST_LINE = 1000;

    private final Lab lab;
    private final Mustache classPage;
    private final Mustache feedbackPage;
    private final String style;

    Pages(Lab lab) throws FileException {
        this.lab = lab;
        classPage = template("class.html");
        feedbackPage = template("feedback.html");
        style = TextFiles.resource("assets/pages/page.css");
    }

    private static Mustache template(String name) throws FileException {
        return new DefaultMustacheFactory().compile(new StringReader(TextFiles.resource("assets/pages/" + name)), name);
    }

    /** It names no other student, and needs no other file. */
    String feedback(Grade grade) {
        Map<String, Object> page = student(grade);
        page.put("picture", Base64.getEncoder().encodeToString(grade.result().picture()));
        page.put("items", grade.lines().stream().map(Pages::item).toList());
        page.put(
                "capped", grade.lines().stream().mapToDouble(Grade.Line::points).sum() > lab.cap());
        List<String> source = source(grade);
        page.put("source", source);
        page.put("read", !grade.isUnread());
        page.put("hasSource", !source.isEmpty());
        return filled(feedbackPage, page);
    }

    String index(List<Grade> grades, List<Flag> flags, List<String> gradebookReport) {
        Map<String, Object> page = new HashMap<>();
        page.put("summary", Summary.of(grades, lab.cap()));
        page.put("heads", lab.rubric().items().stream().map(lab::title).toList());
        page.put("students", grades.stream().map(this::row).toList());
        page.put("missed", Missed.in(grades).stream().map(Pages::missed).toList());
        page.put(
                "pairs",
                flags.stream().limit(MOST_PAIRS).map(flag -> pair(flag, grades)).toList());
        page.put(
                "morePairs",
                flags.stream()
                        .skip(MOST_PAIRS)
                        .map(flag -> Summary.of(flag, grades))
                        .toList());
        page.put("gradebook", gradebookReport);
        page.put("hasGradebook", !gradebookReport.isEmpty());
        return filled(classPage, page);
    }

    private String filled(Mustache template, Map<String, Object> page) {
        page.put("lab", lab.title());
        page.put("style", style);
        page.put("language", Language.current().code());
        page.put("outOf", TEXTS.get("page.out.of", lab.cap()));
        // The template engine escapes nothing that a function returns.
        page.put("text", (Function<String, String>)
                key -> TEXTS.get("page." + key).replace("<", "&lt;"));
        var out = new StringWriter();
        template.execute(out, page);
        return out.toString();
    }

    private static Map<String, Object> student(Grade grade) {
        Map<String, Object> student = new HashMap<>();
        student.put("name", grade.name());
        student.put("slug", Results.slug(grade.student()));
        student.put("file", grade.result().submission().fileName());
        student.put("score", Points.text(grade.score()));
        student.put("status", grade.status());
        student.put("statusInWords", grade.statusInWords());
        student.put("cause", grade.cause());
        student.put("comment", grade.comment());
        student.put("hasPicture", grade.result().picture().length > 0);
        return student;
    }

    private Map<String, Object> row(Grade grade) {
        Map<String, Object> row = student(grade);
        row.put("notes", grade.notes());
        row.put("items", grade.lines().stream().map(Pages::item).toList());
        return row;
    }

    private static Map<String, Object> item(Grade.Line line) {
        return Map.of(
                "title", line.mark().title(),
                "points", Points.text(line.points()),
                "worth", line.worth(),
                "state", line.pending() ? "pending" : line.points() > 0 ? "met" : "missing",
                "manual", line.manual(),
                "note", line.note(),
                "reasons", line.mark().reasons().stream().map(Pages::reason).toList());
    }

    private static Map<String, Object> reason(Reason reason) {
        return Map.of(
                "kind", reason.kind().name().toLowerCase(Locale.ROOT),
                "words", reason.text(),
                "place", Summary.lines(reason));
    }

    private static Map<String, Object> missed(Missed missed) {
        return Map.of(
                "title", missed.title(),
                "percent", Math.round(100 * missed.share()),
                "count", Summary.of(missed),
                "told", missed.reasons().stream().map(Summary::of).toList());
    }

    private Map<String, Object> pair(Flag flag, List<Grade> grades) {
        List<Map<String, Object>> sides = new ArrayList<>();
        for (Grade grade : List.of(grades.get(flag.first()), grades.get(flag.second()))) {
            Map<String, Object> side = student(grade);
            side.put("source", source(grade));
            sides.add(side);
        }
        return Map.of("title", Summary.of(flag, grades), "sides", sides);
    }

    /** The main work, unless it is a file of data that nobody would read. */
    private List<String> source(Grade grade) {
        List<String> lines = Summary.readableWork(lab, grade.result()).lines().toList();
        return IntStream.range(0, Math.min(lines.size(), MOST_LINES + 1))
                .mapToObj(i -> i == MOST_LINES ? "…" : lines.get(i))
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                .toList();
    }
}
