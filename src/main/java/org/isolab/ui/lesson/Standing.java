package org.isolab.ui.lesson;

import java.util.Set;
import org.isolab.course.Lab;
import org.isolab.course.Step;

/**
 * Where a student is in a lab, and what they have there.
 *
 * @param lab with the student's numbers
 * @param reviewing whether the work is a hand-in's, which cannot be changed
 * @param hints how many of the step's are open
 * @param hasRival whether another window saved other work on this step
 */
record Standing(
        Lab lab,
        int index,
        String student,
        boolean reviewing,
        boolean showsSolution,
        int hints,
        boolean hasSetAside,
        boolean hasRival,
        Set<String> begun,
        Set<String> passed) {
    Step step() {
        return lab.steps().get(index);
    }

    int count() {
        return lab.steps().size();
    }

    boolean isLast() {
        return index == count() - 1;
    }

    boolean isOwnWork() {
        return !reviewing && !showsSolution;
    }

    boolean isBegun() {
        return begun.contains(step().id());
    }

    boolean isPassed() {
        return passed.contains(step().id());
    }

    /** The solution of a free step is worth its points, so only a presenter is offered it. */
    boolean offersSolution(boolean presenting) {
        return lab.showsSolutions() && !step().solution().isBlank() && (presenting || !step().free());
    }
}
