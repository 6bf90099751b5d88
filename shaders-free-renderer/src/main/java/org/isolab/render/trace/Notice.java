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
        /** No point of it was found. */
        EMPTY,
        /** A formula in it has no real value somewhere, and counts as outside there. */
        NO_VALUE,
        /** Ranges could not decide some stretches of rays, which were sampled; thin parts may be missing there. */
        UNPROVEN
    }
}
