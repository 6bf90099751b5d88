package org.isolab.language;

import java.util.Locale;

/** A chapter of the reference. */
public enum Group {
    MATHS,
    SOLIDS,
    GALLERY,
    FIGURES,
    OPERATIONS,
    SWEEPS,
    TRANSFORMS,
    TEXTURES,
    SCENE;

    /** In the user's language. */
    public String title() {
        return Messages.TEXTS.get("group." + name().toLowerCase(Locale.ROOT));
    }
}
