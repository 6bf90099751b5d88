package org.isolab.ui.editor;

import javafx.beans.value.ObservableValue;

/** What view-models may do to the text in an editor. Places are offsets into the text. */
public interface TextSurface {
    ObservableValue<String> text();

    /** Puts in another text, with no history to undo. */
    void load(String text);

    /** Replaces a stretch as an undo step of its own, and leaves the caret where the user had it. */
    void replace(int start, int end, String replacement);

    /** Replaces the stretch that the last replacement wrote, within the same undo step. */
    void amend(int start, int end, String replacement);

    /** Selects a stretch, scrolls to it and takes the keyboard. */
    void reveal(int start, int end);
}
