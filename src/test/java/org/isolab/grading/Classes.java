package org.isolab.grading;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.isolab.course.Checklist;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.grading.intake.Intake;

/** Classes whose works are {@link Zips#MINIMUM} or {@link Zips#PENDING}, each of which is marked only once. */
final class Classes {
    static final Lab LAB = Lab.builtIn("lab3");
    static final Marks MINIMUM = Checklist.mark(LAB, Zips.MINIMUM);
    static final Marks PENDING = Checklist.mark(LAB, Zips.PENDING);

    private Classes() {}

    static Batch marked(Path folder, Object... entries) throws IOException {
        return new Grader(LAB, Duration.ofMinutes(1), (text, stop) -> text.startsWith(Zips.MINIMUM) ? MINIMUM : PENDING)
                .score(Intake.read("lab3", List.of(Zips.classZip(folder, entries))), result -> {});
    }
}
