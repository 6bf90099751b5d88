package org.isolab.ui.shell;

import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;

/**
 * What a tab's view-models need from the world. Tests give them one that has no window.
 *
 * @param ui runs a step on the thread that owns the view-models
 * @param presenting whether the window is in presenter mode
 */
public record Workbench(
        Settings settings,
        Dialogs dialogs,
        Executor ui,
        Campus campus,
        Courier courier,
        Keepsakes keepsakes,
        BooleanProperty presenting) {
    public Workbench(Settings settings, Dialogs dialogs, Executor ui) {
        this(
                settings,
                dialogs,
                ui,
                new Campus(settings, dialogs),
                new Courier(),
                new Keepsakes(),
                new SimpleBooleanProperty());
    }

    /** One for the tabs that take the place of this one's, to which those no longer listen. */
    Workbench next() {
        return new Workbench(
                settings,
                dialogs,
                ui,
                new Campus(settings, dialogs),
                new Courier(),
                keepsakes,
                new SimpleBooleanProperty());
    }

    /** Shows a hand-in, read-only, in the tab of its lab's subject. */
    public void review(Lab lab, HandIn handIn) {
        campus.review(lab, handIn);
    }
}
