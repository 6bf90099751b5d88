package org.isolab.ui.shell;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.isolab.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A subject's three columns: the lesson, the work and the checklist. The outer two fold away. */
public final class Columns {
    private static final Texts TEXTS = Texts.of("shell");
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double PRESENTED_EDGE = 0.4;

    private final SplitPane pane = Widgets.styled(new SplitPane(), "columns");
    private final BooleanProperty lessonShown;
    private final BooleanProperty checklistShown;
    private final BorderPane frame = Widgets.styled(new BorderPane(pane), "subject-frame");
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty lessonPresented = new SimpleBooleanProperty();
    private boolean arrangedForDesk = true;
    private double lessonEdge = 0.245;
    private double checklistEdge = 0.785;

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

    /** For the left end of a toolbar. A presenter has no columns to fold. */
    public Node lessonButton() {
        return Widgets.shownWhen(presenting.not(), lessonSwitch().button(Feather.SIDEBAR));
    }

    public Node checklistButton() {
        return Widgets.shownWhen(presenting.not(), checklistSwitch().button(Feather.CHECK_SQUARE));
    }

    /** Both switches, for the View menu. */
    public List<MenuItem> menuItems() {
        return List.of(lessonSwitch().menuItem(), checklistSwitch().menuItem());
    }

    public void unfoldLesson() {
        lessonShown.set(true);
    }

    /** While presenting, the work stands alone over a bar, or beside the lesson if that is wanted. */
    public void present(ObservableValue<Boolean> presented, ObservableValue<Boolean> withLesson, Node bar) {
        presenting.bind(presented);
        presenting.subscribe(on -> frame.pseudoClassStateChanged(PRESENTING, on));
        lessonPresented.bind(withLesson);
        frame.setBottom(bar);
    }

    /** Lays the three out. Called once. */
    public Region of(Region lesson, Region work, Region checklist) {
        Widgets.styled(lesson, "side-column");
        Widgets.styled(checklist, "side-column");
        pane.getItems().add(work);
        pane.setMinSize(0, 0);
        Runnable arrange = () -> arrange(lesson, checklist);
        for (BooleanProperty fold : List.of(lessonShown, checklistShown, presenting, lessonPresented)) {
            fold.addListener((property, old, shown) -> arrange.run());
        }
        arrange.run();
        return frame;
    }

    private void arrange(Node lesson, Node checklist) {
        List<Node> items = pane.getItems();
        double[] edges = pane.getDividerPositions();
        if (items.contains(lesson) && arrangedForDesk) {
            lessonEdge = edges[0];
        }
        if (items.contains(checklist)) {
            checklistEdge = edges[edges.length - 1];
        }
        arrangedForDesk = !presenting.get();
        boolean withLesson = arrangedForDesk ? lessonShown.get() : lessonPresented.get();
        items.removeAll(List.of(lesson, checklist));
        if (withLesson) {
            items.add(0, lesson);
        }
        if (arrangedForDesk && checklistShown.get()) {
            items.add(checklist);
            pane.setDividerPosition(items.size() - 2, checklistEdge);
        }
        if (withLesson) {
            pane.setDividerPosition(0, arrangedForDesk ? lessonEdge : PRESENTED_EDGE);
        }
    }
}
