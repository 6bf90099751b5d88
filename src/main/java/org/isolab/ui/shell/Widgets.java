package org.isolab.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** Small pieces that the views are made of. Their looks are in the stylesheets. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Gives a view its own stylesheet, {@code assets/styles/<name>.css}. */
    public static void addStylesheet(Region view, String name) {
        view.getStylesheets().add(Appearance.stylesheet(name));
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        var label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return styled(label, styleClasses);
    }

    /** Keeps a node at its own width when its row is short of room. */
    public static <T extends Region> T rigid(T node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    /** While a row is short of room, its buttons that have an icon show that alone, rather than a stump of a word. */
    public static HBox yielding(HBox row) {
        // Later, because a layout must not be changed while it runs.
        row.needsLayoutProperty().subscribe((old, needed) -> Platform.runLater(() -> fitCaptions(row)));
        return row;
    }

    private static void fitCaptions(HBox row) {
        List<ButtonBase> buttons = captioned(row).toList();
        double needed = row.prefWidth(-1);
        for (ButtonBase button : buttons) {
            if (button.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY) {
                // Rounded up, so that captions which come back do not have to go again.
                needed += captionWidth(button) + button.getGraphicTextGap() + 2;
            }
        }
        boolean isShort = row.getWidth() > 0 && needed > row.getWidth();
        buttons.forEach(
                button -> button.setContentDisplay(isShort ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT));
    }

    private static Stream<ButtonBase> captioned(Node node) {
        if (node instanceof ButtonBase button) {
            return button.getGraphic() == null || button.getText().isEmpty() ? Stream.empty() : Stream.of(button);
        }
        return node instanceof HBox row
                ? row.getChildren().stream().filter(Node::isManaged).flatMap(Widgets::captioned)
                : Stream.empty();
    }

    public static double captionWidth(ButtonBase button) {
        var caption = new Text(button.getText());
        caption.setFont(button.getFont());
        return Math.ceil(caption.getLayoutBounds().getWidth());
    }

    public static Region spacer() {
        var spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static ScrollPane scrolling(Node content) {
        var pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Shows a node, and gives it room, only while a condition holds. */
    public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }
}
