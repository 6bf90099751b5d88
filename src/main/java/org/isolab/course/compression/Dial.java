package org.isolab.course.compression;

/**
 * A number that the student sets.
 *
 * @param step of its slider; 0 for an answer that is worked out and typed
 */
public record Dial(String name, String label, double low, double high, double step, double initial) {
    /** Its value in a worksheet, held within its range. */
    public double in(Worksheet work) {
        return Math.max(low, Math.min(high, work.numbers().getOrDefault(name, initial)));
    }
}
