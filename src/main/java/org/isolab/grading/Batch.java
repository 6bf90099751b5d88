package org.isolab.grading;

import java.util.List;
import org.isolab.course.Lab;
import org.isolab.grading.likeness.Flag;

/**
 * A class, marked.
 *
 * @param flags pairs of places in the results
 */
public record Batch(Lab lab, List<Result> results, List<Flag> flags) {
    public Batch {
        results = List.copyOf(results);
        flags = List.copyOf(flags);
    }

    /** With the instructor's changes, in the order of the results. */
    public List<Grade> grades(StoredMarks stored) {
        return results.stream().map(result -> stored.grade(lab, result)).toList();
    }
}
