package org.isolab.ui.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.isolab.text.Texts;

/** A subject's three columns: the lesson, the work and the checklist. The outer two fold away. */
public final class Columns {
    private static final Texts TEXTS = Texts.of("shell");

    private final SplitPane pane = Widgets.styled(new SplitPane(), "columns");
    private final BooleanProperty lessonShown;
    private final BooleanProperty checklistShown;
    private double lessonEdge = 0.215;
    private double checklistEdge = 0.775;

    /** The name keeps this tab's folds apart from the others' in the settings. */
    public Columns(Settings settings, String name) {
        lessonShown = settings.flag(name + ".lesson", true);
        checklistShown = settings.flag(name + ".checklist", true);
    }

    public Action lessonSwitch() {
        return Action.toggle(TEXTS.get("lesson.column"), lessonShown).keys("F9");
    }

    public Action checklistSwitch() {
        return Action.toggle(TEXTS.get("checklist.column"), checklistShown).keys("Shift+F9");
    }

    public void unfoldLesson() {
        lessonShown.set(true);
    }

    /** Lays the three out. Called once. */
    public Region of(Region lesson, Region work, Region checklist) {
        Widgets.styled(lesson, "side-column");
        Widgets.styled(checklist, "side-column");
        pane.getItems().add(work);
        Runnable arrange = () -> arrange(lesson, checklist);
        lessonShown.addListener((property, old, shown) -> arrange.run());
        checklistShown.addListener((property, old, shown) -> arrange.run());
        arrange.run();
        return pane;
    }

    private void arrange(Node lesson, Node checklist) {
        List<Node> items = pane.getItems();
        double[] edges = pane.getDividerPositions();
        if (items.contains(lesson)) {
            lessonEdge = edges[0];
        }
        if (items.contains(checklist)) {
            checklistEdge = edges[edges.length - 1];
        }
        items.removeAll(List.of(lesson, checklist));
        if (lessonShown.get()) {
            items.add(0, lesson);
        }
        if (checklistShown.get()) {
            items.add(checklist);
            pane.setDividerPosition(items.size() - 2, checklistEdge);
        }
        if (lessonShown.get()) {
            pane.setDividerPosition(0, lessonEdge);
        }
    }
}
