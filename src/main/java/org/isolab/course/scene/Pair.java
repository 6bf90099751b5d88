package org.isolab.course.scene;

import org.isolab.course.budget.Budget;

/**
 * A student's specimen beside the target. Only the student's is charged to the budget: the target's survey is kept
 * from one judging to the next, and a verdict must not depend on which came first.
 */
record Pair(Specimen yours, Specimen target, Budget budget) {
    Survey yourSurvey() {
        return yours.survey(target, budget);
    }

    Survey targetSurvey() {
        return target.survey(target, free());
    }

    /** A budget that can only be cancelled. */
    Budget free() {
        return new Budget(Long.MAX_VALUE, budget::isCancelled);
    }

    /** The target's length from corner to corner, of which tolerances are shares. */
    double size() {
        return targetSurvey().extent.diagonal();
    }

    Pair against(Specimen other) {
        return new Pair(yours, other, budget);
    }
}
