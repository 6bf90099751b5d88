package org.isolab.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.Mark;
import org.isolab.course.Marks;
import org.isolab.grading.intake.Student;
import org.isolab.grading.likeness.Fingerprint;
import org.isolab.text.Texts;

/** One student's row: the checklist's marks with the instructor's changes. */
public record Grade(Result result, Adjustment adjustment, List<Line> lines, double score) {
    private static final Texts TEXTS = Texts.of("grading");
    private static final Pattern PLACED = Pattern.compile("(?s)(\\d+):(\\d+): (.*)");

    /**
     * One item.
     *
     * @param automatic its points but for the instructor's change of it
     * @param pending whether it still waits for another item
     */
    public record Line(Mark mark, double points, double automatic, boolean manual, boolean pending) {
        /** Whether the student did it, even if it scores nothing yet. */
        public boolean isDone() {
            return manual ? points > 0 : mark.state() != Mark.State.MISSING;
        }

        /** What it can score, in words. */
        public String worth() {
            return TEXTS.get(mark.forEach() ? "line.each" : "line.of", mark.worth());
        }

        /** The reasons as one text. */
        public String why() {
            return pending ? mark.why() : (note() + " " + mark.why()).strip();
        }

        /** Why its points are not simply the checklist's, or empty. */
        public String note() {
            if (manual) {
                return TEXTS.get("line.manual", automatic);
            }
            if (pending) {
                return TEXTS.get("line.pending", mark.pending());
            }
            return mark.state() == Mark.State.PENDING ? TEXTS.get("line.released") : "";
        }
    }

    public Grade {
        lines = List.copyOf(lines);
    }

    /** An item that the instructor gives in full releases those that wait for it. The score stays from 0 to the cap. */
    static Grade of(Lab lab, Result result, Adjustment adjustment) {
        List<Line> lines = new ArrayList<>();
        for (Mark mark : result.marks().items()) {
            Item item = lab.rubric().items().get(lines.size());
            boolean released = lines.stream()
                    .filter(line -> line.mark.id().equals(item.after()))
                    .anyMatch(line -> line.points > 0 && line.points >= line.mark.worth());
            double automatic = mark.points() + (released ? mark.pending() : 0);
            Double given = adjustment.points().get(mark.id());
            boolean pending = mark.state() == Mark.State.PENDING && !released && given == null;
            lines.add(new Line(mark, given == null ? automatic : given, automatic, given != null, pending));
        }
        double sum = lines.stream().mapToDouble(Line::points).sum();
        return new Grade(result, adjustment, lines, Math.max(0, Math.min(lab.cap(), sum)));
    }

    public Student student() {
        return result.submission().student();
    }

    public String name() {
        return student().name();
    }

    public String comment() {
        return adjustment.comment().strip();
    }

    /** Why the status is not "graded", or empty. */
    public String cause() {
        Matcher placed = PLACED.matcher(result.marks().cause());
        return placed.matches()
                ? TEXTS.get("cause.placed", placed.group(1), placed.group(2), placed.group(3))
                : result.marks().cause();
    }

    public boolean isFailed() {
        return result.marks().status() != Marks.Status.GRADED;
    }

    /** Whether nothing of the work could be marked, so that every item would only repeat the cause. */
    public boolean isUnread() {
        List<Mark> items = result.marks().items();
        return result.marks().status() == Marks.Status.ERROR
                && result.marks().score() == 0
                && items.stream().map(Mark::why).distinct().count() == 1;
    }

    /** The word for scripts, which no translation changes. */
    public String status() {
        return result.marks().status().name().toLowerCase(Locale.ROOT);
    }

    public String statusInWords() {
        return TEXTS.get("status." + status());
    }

    /** For the instructor alone. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(result.submission().notes());
        if (result.marks().score() > 0 && result.fingerprint().equals(Fingerprint.SUPPLIED)) {
            notes.add(TEXTS.get("note.supplied"));
        }
        if (!adjustment.isEmpty() && !adjustment.digest().equals(result.digest())) {
            notes.add(TEXTS.get("note.changed"));
        }
        return notes;
    }
}
