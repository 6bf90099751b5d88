package org.isolab.course;

import java.util.function.BooleanSupplier;

/** What one step asks for. The same work gets the same verdict on every machine and thread. */
public interface Check {
    /** Ends with a {@code CancellationException} once {@code cancelled} says so. */
    Verdict judge(String work, BooleanSupplier cancelled);

    /** Work that was done under another name's numbers, moved onto this step's where the subject can do that. */
    default String carriedOver(String work) {
        return work;
    }
}
