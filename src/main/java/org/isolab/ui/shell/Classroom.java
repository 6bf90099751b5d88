package org.isolab.ui.shell;

import org.isolab.course.HandIn;
import org.isolab.course.Lab;

/** The part of a tab in which the labs of one subject are done. */
public interface Classroom {
    String subject();

    /** Opens a lab where the student left it. */
    void begin(Lab lab);

    /** Shows a hand-in, read-only. */
    void review(Lab lab, HandIn handIn);
}
