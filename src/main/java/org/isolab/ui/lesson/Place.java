package org.isolab.ui.lesson;

import java.io.IOException;
import org.isolab.course.Lab;
import org.jspecify.annotations.Nullable;

/** Where a lesson stood when its tab was closed: in a lab or a hand-in, or with no sitting at free work. */
record Place(@Nullable Sitting sitting) {
    /** Goes back there, with the lab's texts in the present language. */
    void restore(LessonModel model) {
        if (sitting == null) {
            return;
        }
        Lab lab = reread(sitting.lab);
        if (sitting.reviewed == null) {
            model.begin(lab);
        } else {
            model.review(lab, sitting.reviewed);
            model.goTo(sitting.index);
        }
    }

    private static Lab reread(Lab lab) {
        try {
            return Lab.open(LessonModel.address(lab));
        } catch (IOException movedOrBroken) {
            return lab;
        }
    }
}
