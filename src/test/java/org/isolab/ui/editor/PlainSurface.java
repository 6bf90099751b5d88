package org.isolab.ui.editor;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A text with no editor round it, which counts the undo steps that an editor would make. */
public final class PlainSurface implements TextSurface {
    private final StringProperty text = new SimpleStringProperty("");
    private int undoSteps;

    @Override
    public StringProperty text() {
        return text;
    }

    public int undoSteps() {
        return undoSteps;
    }

    @Override
    public void load(String loaded) {
        undoSteps = 0;
        text.set(loaded);
    }

    @Override
    public void replace(int start, int end, String replacement) {
        undoSteps++;
        amend(start, end, replacement);
    }

    @Override
    public void amend(int start, int end, String replacement) {
        text.set(text.get().substring(0, start) + replacement + text.get().substring(end));
    }

    @Override
    public void reveal(int start, int end) {
        // There is nothing to scroll.
    }
}
