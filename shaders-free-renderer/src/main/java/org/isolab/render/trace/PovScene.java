package org.isolab.render.trace;

import java.util.List;

/** A scene in the language of POV-Ray 3.7, and what was lost on the way. */
public record PovScene(String text, List<Loss> losses) {
    public PovScene {
        losses = List.copyOf(losses);
    }

    /**
     * Something that POV-Ray cannot express.
     *
     * @param index of the solid, or of the ground for {@link Kind#GROUND_NOISE}
     */
    public record Loss(Kind kind, int index) {}

    /** Later releases may add kinds. */
    public enum Kind {
        /** The solid has an offset by a radius that is no formula, and is left out. */
        NO_FORMULA,
        /** The solid is past the limits of POV-Ray's functions, and is left out. */
        TOO_LARGE,
        /** POV-Ray's noise stands in for Isolab's in the solid's shape or colour. */
        NOISE,
        GROUND_NOISE,
        /** The solid's field has no bounded gradient, so POV-Ray will warn, and may roughen it there. */
        UNBOUNDED_GRADIENT
    }
}
