package org.isolab.grading;

import java.util.List;
import java.util.Locale;
import org.isolab.course.Lab;
import org.isolab.course.Reason;
import org.isolab.grading.likeness.Flag;
import org.isolab.text.Texts;

/** What the window and the pages both say of a class. */
public final class Summary {
    private static final Texts TEXTS = Texts.of("grading");

    private Summary() {}

    public static String of(List<Grade> grades, double cap) {
        double[] scores = grades.stream().mapToDouble(Grade::score).sorted().toArray();
        if (scores.length == 0) {
            return "";
        }
        double median = (scores[scores.length / 2] + scores[(scores.length - 1) / 2]) / 2;
        double mean = grades.stream().mapToDouble(Grade::score).sum() / scores.length;
        return TEXTS.get(
                "summary",
                scores.length,
                Points.rounded(mean, 1),
                Points.rounded(median, 1),
                cap,
                grades.stream().filter(Grade::isFailed).count());
    }

    public static String of(Flag flag, List<Grade> grades) {
        return TEXTS.get(
                "pair",
                grades.get(flag.first()).name(),
                grades.get(flag.second()).name(),
                of(flag));
    }

    public static String of(Flag flag) {
        return TEXTS.get("alike." + flag.kind().name().toLowerCase(Locale.ROOT), Math.round(100 * flag.likeness()));
    }

    public static String of(Missed missed) {
        return TEXTS.get("missed", missed.count(), missed.outOf());
    }

    public static String of(Missed.Told told) {
        return TEXTS.get("missed.told", told.count(), told.text());
    }

    /** Where in the work a reason points, or empty. */
    public static String lines(Reason reason) {
        List<String> lines = reason.spans().stream()
                .map(span -> String.valueOf(span.line()))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? ""
                : TEXTS.get(lines.size() == 1 ? "page.line" : "page.lines", String.join(", ", lines));
    }

    /** The main work if it is a scene, else empty: other subjects' work is data, which its picture shows better. */
    public static String readableWork(Lab lab, Result result) {
        return lab.subject().equals("isosurfaces") && !result.digest().isEmpty()
                ? result.submission().handIn(lab).map(lab::mainWork).orElse("")
                : "";
    }
}
