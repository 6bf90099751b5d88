package org.isolab.course.prose;

import org.commonmark.node.CustomNode;

/** LaTeX that stood between single dollar signs, or between double ones for a line of its own. */
public final class Formula extends CustomNode {
    private final String latex;
    private final boolean displayed;

    Formula(String latex, boolean displayed) {
        this.latex = latex;
        this.displayed = displayed;
    }

    public String latex() {
        return latex;
    }

    public boolean isDisplayed() {
        return displayed;
    }
}
