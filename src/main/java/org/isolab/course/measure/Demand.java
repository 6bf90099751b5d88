package org.isolab.course.measure;

import java.util.Optional;
import java.util.function.Function;
import org.isolab.course.Verdict;
import org.isolab.measure.Measurement;

/** One line of a step's checklist. Its test says what is off, or nothing if it is met. */
record Demand(String title, Function<Measurement, Optional<String>> test) {
    /** The same, with a sentence of the lab's own after what is off. */
    Demand advising(Optional<String> advice) {
        return new Demand(
                title,
                test.andThen(fault ->
                        fault.map(off -> advice.map(more -> off + " " + more).orElse(off))));
    }

    Verdict.Line judge(Measurement found) {
        return test.apply(found).map(off -> Verdict.Line.missing(title, off)).orElseGet(() -> Verdict.Line.met(title));
    }
}
