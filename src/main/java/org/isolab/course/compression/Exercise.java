package org.isolab.course.compression;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.isolab.compress.Slide;
import org.isolab.course.Check;
import org.isolab.course.Verdict;
import org.isolab.render.scene.Vec3;

/** A step of a compression lab: what the student may set, what is shown, and what is asked for. */
public interface Exercise extends Check {
    default List<Dial> dials() {
        return List.of();
    }

    /** Where a click on the left picture puts a point. Empty if the exercise takes no points. */
    default Optional<Vec3> placed(Vec3 clicked) {
        return Optional.empty();
    }

    default boolean takesPoints() {
        return false;
    }

    /** May be slow, and stops if its thread is interrupted. */
    Slide slide(Worksheet work);

    List<Verdict.Line> lines(Worksheet work, BooleanSupplier cancelled);

    @Override
    default Verdict judge(String work, BooleanSupplier cancelled) {
        try {
            return Verdict.of(lines(Worksheet.parse(work), cancelled));
        } catch (Worksheet.Unreadable unreadable) {
            return Verdict.unreadable(String.valueOf(unreadable.getMessage()));
        }
    }
}
