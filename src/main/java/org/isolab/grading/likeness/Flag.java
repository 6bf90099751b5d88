package org.isolab.grading.likeness;

/**
 * Two works that are alike.
 *
 * @param first the place of one in the list that was compared, and the lower of the two
 * @param likeness from 0 to 1
 */
public record Flag(int first, int second, Kind kind, double likeness) {
    /** In what they are alike. */
    public enum Kind {
        /** The same formulas and operations, whatever their names, order and numbers. */
        STRUCTURE,
        /** The same solid, however it is written. */
        GEOMETRY,
        /** The same long numbers, where each student places points by hand. */
        NUMBERS
    }
}
