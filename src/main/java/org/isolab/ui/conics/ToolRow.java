package org.isolab.ui.conics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;

/** The row of tools over the board. Captions give way where it is short of room, those of the plainest icons first. */
final class ToolRow {
    private static final Texts TEXTS = Texts.of("conics");
    private static final List<Set<Tool>> UNCAPTIONED = List.of(
            Set.of(),
            Set.of(Tool.MOVE, Tool.ERASE),
            Set.of(Tool.MOVE, Tool.ERASE, Tool.POINT, Tool.LINE, Tool.CIRCLE),
            Set.of(Tool.values()));
    /** In pixels: an icon's width, which is also about what the gap and the row's edges take. */
    private static final double ICON = 22;

    private final HBox row = Widgets.styled(new HBox(), "tool-row");
    private final Map<Tool, ButtonBase> buttons = new EnumMap<>(Tool.class);

    ToolRow(BoardModel board, ToolModel tools) {
        for (Tool tool : Tool.values()) {
            var icon = Widgets.styled(new SVGPath(), "tool-icon");
            icon.setContent(tool.icon);
            ButtonBase button = choice(tool, board, tools).button(TEXTS.get(tool.key()));
            button.setGraphic(Widgets.styled(new StackPane(icon), "tool-frame"));
            button.setId(tool.key().replace('.', '-'));
            button.setContentDisplay(ContentDisplay.TOP);
            button.setMaxHeight(Double.MAX_VALUE);
            button.getTooltip().setText(TEXTS.get(tool.key()) + "\n" + TEXTS.get(tool.key() + ".first"));
            buttons.put(tool, button);
            row.getChildren()
                    .add(tool.addsGiven() ? Widgets.shownWhen(board.inLab().map(inLab -> !inLab), button) : button);
            if (tool == Tool.GIVEN_TANGENT) {
                row.getChildren().add(Widgets.rigid(Widgets.styled(new Region(), "tool-gap")));
            }
            button.insetsProperty().subscribe(this::fitSoon);
            button.visibleProperty().subscribe(this::fitSoon);
        }
        row.setMinWidth(0);
        row.widthProperty().subscribe(this::fitSoon);
    }

    Region node() {
        return row;
    }

    static Action choice(Tool tool, BoardModel board, ToolModel tools) {
        return Action.choice(TEXTS.get(tool.key()), tools.tool(), tool)
                .enabledWhen(board.readOnly()
                        .flatMap(locked -> board.inLab()
                                .map(inLab -> tool == Tool.MOVE || !(locked || (inLab && tool.addsGiven())))));
    }

    /** Later, because sizes change in the middle of a layout. */
    private void fitSoon() {
        Platform.runLater(() -> {
            Set<Tool> bare = UNCAPTIONED.stream()
                    .filter(without -> width(without) <= row.getWidth())
                    .findFirst()
                    .orElse(Set.of(Tool.values()));
            buttons.forEach((tool, button) ->
                    button.setContentDisplay(bare.contains(tool) ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TOP));
        });
    }

    private double width(Set<Tool> bare) {
        double sum = ICON;
        for (Map.Entry<Tool, ButtonBase> entry : buttons.entrySet()) {
            ButtonBase button = entry.getValue();
            double caption = bare.contains(entry.getKey()) ? 0 : Widgets.captionWidth(button);
            double edges = Math.ceil(button.getInsets().getLeft())
                    + Math.ceil(button.getInsets().getRight());
            sum += button.isVisible() ? Math.max(ICON, caption) + edges : 0;
        }
        return sum;
    }
}
