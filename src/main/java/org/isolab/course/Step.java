package org.isolab.course;

import java.util.List;

/**
 * One step of a lab, with one student's numbers.
 *
 * @param text Markdown, with LaTeX between dollar signs
 * @param start the work that a student begins with, in the subject's own format
 * @param solution empty only in a lab that lists no steps
 * @param free whether its work is a scene that the rubric scores by what it holds
 * @param varies whether its numbers depend on the student's name
 * @param check what the subject's {@link Examiner} made of it
 */
public record Step(
        String id,
        String title,
        String text,
        List<String> hints,
        String start,
        String solution,
        boolean free,
        boolean varies,
        Check check) {
    public Step {
        hints = List.copyOf(hints);
    }

    /** Whether work is other than the start. Lines of comment are passed over, since they differ by language. */
    public boolean isBegun(String work) {
        return !bare(work).equals(bare(start));
    }

    private static List<String> bare(String work) {
        return work.lines().filter(line -> !line.stripLeading().startsWith("#")).toList();
    }
}
