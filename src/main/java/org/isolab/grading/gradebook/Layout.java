package org.isolab.grading.gradebook;

import java.util.List;
import org.isolab.grading.Grade;
import org.isolab.grading.intake.Student;

/** Where one course system's gradebook has its students, and how it takes a mark. */
interface Layout {
    /**
     * A student's row.
     *
     * @param group the team's name, or empty
     * @param locked whether the system says that its mark cannot be changed
     */
    record Row(int index, String id, String name, String group, double maximum, boolean locked) {}

    Student.Origin origin();

    List<Row> rows();

    void put(Cells cells, Row row, String mark, Grade grade, double cap);
}
