package org.isolab.render.trace;

/**
 * Something about a solid that its author may not expect.
 *
 * @param solid its index in the scene
 */
public record Notice(Kind kind, int solid) {
    /** Later releases may add kinds. */
    public enum Kind {
        /** It does not end, and was cut at the cube [-2, 2]³. */
        ENDLESS,
        /** It fills all of far space; the sign of its field may be the wrong way round. */
        INSIDE_OUT,
        /** Its field is at least 0 everywhere, as {@code x - x} is, so only its cut shows. */
        NO_SURFACE,
        /** No point of it was found. */
        EMPTY,
        /** A formula in it has no real value somewhere, and counts as outside there. */
        NO_VALUE,
        /** It is too fine somewhere, or ranges could not decide stretches of rays; thin parts may be missing there. */
        UNPROVEN
    }
}
