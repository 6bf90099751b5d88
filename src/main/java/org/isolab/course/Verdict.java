package org.isolab.course;

import java.util.List;

/**
 * How the work of one step stands.
 *
 * @param cause why the status is not {@code GRADED}, with {@code line:column:} first if it has a place; else empty
 */
public record Verdict(Marks.Status status, List<Line> lines, String cause) {
    /** One thing that the step asks for, with what is off about it. */
    public record Line(String title, boolean met, List<Reason> reasons) {
        public Line {
            reasons = List.copyOf(reasons);
        }

        public static Line met(String title) {
            return new Line(title, true, List.of());
        }

        public static Line missing(String title, String whatIsOff) {
            return new Line(title, false, List.of(new Reason(Reason.Kind.NOTE, whatIsOff, List.of())));
        }
    }

    public Verdict {
        lines = List.copyOf(lines);
    }

    public static Verdict of(List<Line> lines) {
        return new Verdict(Marks.Status.GRADED, lines, "");
    }

    public static Verdict unreadable(String cause) {
        return new Verdict(Marks.Status.ERROR, List.of(), cause);
    }

    /** The work limit was reached after these lines. */
    public static Verdict timeout(List<Line> lines, String cause) {
        return new Verdict(Marks.Status.TIMEOUT, lines, cause);
    }

    public boolean passed() {
        return status == Marks.Status.GRADED
                && !lines.isEmpty()
                && lines.stream().allMatch(Line::met);
    }
}
