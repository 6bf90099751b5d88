package org.isolab.ui.insight;

import org.isolab.language.Program;
import org.isolab.language.Term;
import org.isolab.preview.Exhibit;
import org.isolab.render.trace.Renderer;

/** A scene that is in a picture. */
public record Shown(Program program, Exhibit exhibit) {
    private static final int LONGEST_NAME = 18;

    Renderer renderer() {
        return exhibit.renderer();
    }

    /** A shown solid's name, or else its text, or its number if that is long. */
    String name(int solid) {
        Term term = program.shows().get(solid).solid();
        String written = term.span().in(program.text());
        String name = term.name();
        return name != null ? name : written.length() <= LONGEST_NAME ? written : Insight.TEXTS.get("solid", solid + 1);
    }
}
