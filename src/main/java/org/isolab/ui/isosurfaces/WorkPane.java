package org.isolab.ui.isosurfaces;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.text.Texts;
import org.isolab.ui.editor.EditorFooter;
import org.isolab.ui.editor.SceneEditor;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.DocumentMenu;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The middle column: the picture over the text and its sliders. A presenter has the text only on request. */
final class WorkPane {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final double PICTURE_SHARE = 0.58;

    private final ObservableValue<Boolean> textShown;
    private final Sweep sweep;
    private final Region sliders;
    private final BorderPane slidersUnderText = new BorderPane();
    private final BorderPane textPane;
    private final SplitPane split = new SplitPane();
    private final BorderPane root = new BorderPane(split);
    private double pictureShare = PICTURE_SHARE;

    WorkPane(
            SceneEditor editor,
            SlidersModel knobs,
            DocumentMenu files,
            Lesson lesson,
            ObservableValue<Boolean> presenting) {
        sweep = new Sweep(knobs, editor.text());
        sliders = new SlidersView(knobs, sweep).node();
        sliders.disableProperty()
                .bind(lesson.readOnly()
                        .flatMap(readOnly -> editor.findings().map(found -> readOnly || found.hasError())));
        ObservableValue<Boolean> atDesk = presenting.map(shown -> !shown);

        var tools = Widgets.styled(new VBox(), "editor-tools");
        tools.getChildren().addAll(files.buttons());
        tools.getChildren()
                .addAll(
                        editor.undo().button(Feather.CORNER_UP_LEFT),
                        editor.redo().button(Feather.CORNER_UP_RIGHT));
        var footer = new EditorFooter(editor);
        var text = new BorderPane(editor.node());
        text.setBottom(
                new VBox(footer.findings(), slidersUnderText, Widgets.shownWhen(atDesk, new VBox(footer.help()))));
        textPane = Widgets.styled(new BorderPane(text), "editor-pane");
        textPane.setLeft(Widgets.shownWhen(atDesk, tools));
        Widgets.addStylesheet(textPane, "editor");

        var code = new SimpleBooleanProperty();
        lesson.showsSolution().subscribe(shown -> code.set(shown));
        lesson.addPresenterSwitch(TEXTS.get("present.code"), KeyCode.C, code);
        Widgets.shownWhen(
                sliders.visibleProperty().and(sliders.disableProperty().not()),
                lesson.addPresenterSwitch(TEXTS.get("present.play"), KeyCode.P, sweep.playing()));
        textShown = presenting.flatMap(shown -> code.map(wanted -> wanted || !shown));
    }

    Action sweeping() {
        return Action.toggle(TEXTS.get("sweep.item"), sweep.playing())
                .enabledWhen(
                        sliders.visibleProperty().and(sliders.disableProperty().not()));
    }

    void close() {
        sweep.playing().set(false);
    }

    Region under(Node picture) {
        split.setOrientation(Orientation.VERTICAL);
        split.getItems().add(picture);
        textShown.subscribe(this::arrange);
        return root;
    }

    private void arrange(boolean withText) {
        if (withText) {
            root.setBottom(null);
            slidersUnderText.setCenter(sliders);
            split.getItems().add(textPane);
            split.setDividerPositions(pictureShare);
        } else {
            if (split.getItems().contains(textPane)) {
                pictureShare = split.getDividerPositions()[0];
                split.getItems().remove(textPane);
            }
            slidersUnderText.setCenter(null);
            root.setBottom(sliders);
        }
    }
}
