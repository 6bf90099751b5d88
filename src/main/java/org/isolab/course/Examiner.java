package org.isolab.course;

import java.util.List;
import java.util.Optional;

/**
 * What the course needs to know of one subject. Each is listed in {@code META-INF/services/org.isolab.course.Examiner}
 * and is used by several threads at once.
 */
public interface Examiner {
    /** The word after {@code subject:} in a lab's file. */
    String subject();

    /** The keys of a step that {@link #read} understands. Any other is a mistake. */
    default List<String> keys() {
        return List.of("checks");
    }

    /** Reads what a step asks for. It is called again for each student if the step varies, so it leaves heavy work to the check. */
    Check read(StepSource step) throws LabException;

    /** A PNG of the work, about 480 by 360, unless it cannot be drawn. */
    Optional<byte[]> picture(Step step, String work);
}
