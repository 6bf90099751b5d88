package org.isolab.ui.conics;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;

/** The board between its tools and its hint or player, with the keys that work them. */
final class BoardPane {
    private final ToolModel tools;
    private final PlayerModel player;
    private final PlayerView playerView;
    private final BorderPane pane = new BorderPane();
    private final EventHandler<KeyEvent> keys = this::keyPressed;

    BoardPane(
            BoardModel board, ToolModel tools, PlayerModel player, Region canvas, ObservableValue<Boolean> presenting) {
        this.tools = tools;
        this.player = player;
        Label hint = Widgets.paragraph("", "board-hint");
        hint.textProperty().bind(tools.hint());
        hint.setWrapText(false);
        hint.setMaxWidth(Double.MAX_VALUE);
        Label trouble = Widgets.paragraph("", "board-trouble");
        trouble.textProperty().bind(board.state().map(BoardState::message));
        trouble.visibleProperty().bind(trouble.textProperty().isNotEmpty());
        trouble.setMouseTransparent(true);
        StackPane.setAlignment(trouble, Pos.TOP_CENTER);
        StackPane.setMargin(trouble, new Insets(10));
        playerView = new PlayerView(player, presenting);
        ObservableValue<Boolean> drawing = player.open().not();
        ObservableValue<Boolean> hinting =
                Bindings.createBooleanBinding(() -> drawing.getValue() && !presenting.getValue(), drawing, presenting);
        pane.setCenter(new StackPane(canvas, trouble));
        pane.setTop(Widgets.shownWhen(drawing, new ToolRow(board, tools).node()));
        pane.setBottom(new VBox(Widgets.shownWhen(hinting, hint), playerView.node()));
        // On the scene, because in presenter mode the keyboard is the presenter's bar's.
        pane.sceneProperty().subscribe((old, scene) -> {
            if (old != null) {
                old.removeEventFilter(KeyEvent.KEY_PRESSED, keys);
            }
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
            }
        });
    }

    Region node() {
        return pane;
    }

    List<Action> playerCommands() {
        return playerView.commands();
    }

    private void keyPressed(KeyEvent event) {
        if (event.getTarget() instanceof TextInputControl || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode key = event.getCode();
        boolean forward = key == KeyCode.RIGHT || key == KeyCode.PAGE_DOWN;
        if (key == KeyCode.ESCAPE) {
            tools.escape();
        } else if (player.open().get() && (forward || key == KeyCode.LEFT || key == KeyCode.PAGE_UP)) {
            player.step(forward ? 1 : -1);
            event.consume();
        }
    }
}
