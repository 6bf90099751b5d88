package org.isolab.ui.conics;

import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;

/** The row of tools over the board. */
final class ToolRow {
    private static final Texts TEXTS = Texts.of("conics");

    private ToolRow() {}

    static Region of(BoardModel board, ToolModel tools) {
        var row = Widgets.styled(new FlowPane(), "tool-row");
        for (Tool tool : Tool.values()) {
            var icon = Widgets.styled(new SVGPath(), "tool-icon");
            icon.setContent(tool.icon);
            var button = Widgets.styled(
                    new ToggleButton(TEXTS.get(tool.key()), Widgets.styled(new StackPane(icon), "tool-frame")), "tool");
            button.setId(tool.key().replace('.', '-'));
            button.setContentDisplay(ContentDisplay.TOP);
            button.setFocusTraversable(false);
            button.setTooltip(new Tooltip(TEXTS.get(tool.key() + ".first")));
            button.setOnAction(event -> {
                tools.tool().set(tool);
                button.setSelected(true);
            });
            tools.tool().subscribe(chosen -> button.setSelected(chosen == tool));
            if (tool != Tool.MOVE) {
                button.disableProperty().bind(board.readOnly());
            }
            row.getChildren()
                    .add(tool.addsGiven() ? Widgets.shownWhen(board.inLab().map(inLab -> !inLab), button) : button);
            if (tool == Tool.GIVEN_TANGENT) {
                row.getChildren().add(Widgets.styled(new Region(), "tool-gap"));
            }
        }
        return row;
    }
}
