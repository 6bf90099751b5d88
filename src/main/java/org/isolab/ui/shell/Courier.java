package org.isolab.ui.shell;

import java.util.function.BiConsumer;

/** Carries a scene that one tab has made to the tab that edits scenes. */
public final class Courier {
    private BiConsumer<String, String> editor = (title, text) -> {};

    public void deliverTo(BiConsumer<String, String> sceneEditor) {
        editor = sceneEditor;
    }

    /** Brings the editor to the front, on a text that has no file. */
    public void openScene(String title, String text) {
        editor.accept(title, text);
    }
}
