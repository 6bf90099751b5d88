package org.isolab.ui.lesson;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A tab's work area, which holds either the user's free work or a text that a lesson has laid over it. */
final class Desk {
    private final ObservableValue<String> shown;
    private final Consumer<String> loader;
    private final ReadOnlyStringWrapper freeWork = new ReadOnlyStringWrapper();
    private @Nullable Consumer<String> borrower;
    private String laid = "";
    /** How the tab writes the text that was laid, since it may have a layout of its own. */
    private String laidAsShown = "";

    private boolean loading;

    Desk(ObservableValue<String> shown, Consumer<String> loader) {
        this.shown = shown;
        this.loader = loader;
        freeWork.set(shown.getValue());
        shown.addListener((property, old, text) -> changed(text));
    }

    ReadOnlyStringProperty freeWork() {
        return freeWork.getReadOnlyProperty();
    }

    /** What lies on top now. */
    String text() {
        String now = shown.getValue();
        return borrower != null && now.equals(laidAsShown) ? laid : now;
    }

    /** Lays a text over the free work, and tells of each edit to it. */
    void lay(String text, Consumer<String> edited) {
        borrower = edited;
        load(text);
    }

    void loadFree(String text) {
        borrower = null;
        load(text);
        freeWork.set(shown.getValue());
    }

    /** Tells the lesson of no more edits. */
    void release() {
        if (borrower != null) {
            borrower = text -> {};
        }
    }

    private void load(String text) {
        loading = true;
        try {
            loader.accept(text);
        } finally {
            loading = false;
        }
        laid = text;
        laidAsShown = shown.getValue();
    }

    private void changed(String text) {
        if (loading) {
            return;
        }
        if (borrower == null) {
            freeWork.set(text);
        } else {
            borrower.accept(text());
        }
    }
}
