package org.isolab.course.scene;

import java.util.List;
import org.isolab.course.Reason;

/** One row of a step's checklist. */
interface Criterion {
    /** What is off; nothing if the work passes. */
    List<Reason> faults(Pair pair);
}
