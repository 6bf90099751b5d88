package org.isolab.ui.conics;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Construction.Stage;
import org.isolab.text.Texts;
import org.isolab.ui.conics.PlayerModel.Position;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The panel under the board: the stages in a list, and what the one in hand does and why. */
final class PlayerView {
    private static final Texts TEXTS = Texts.of("conics");
    private static final Duration MOVE_TIME = Duration.seconds(1.2);
    private static final double STAGE_RATE = 0.3;

    private record Row(Position position, String text) {}

    private final PlayerModel player;
    private final ListView<Row> list = Widgets.styled(new ListView<>(), "stages");
    private final Label title = Widgets.styled(new Label(), "heading");
    private final Label sentence = Widgets.paragraph("");
    private final Label move = Widgets.paragraph("", "strong");
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final Action next = Action.of(TEXTS.get("player.next"), () -> step(1));
    private final Action back = Action.of(TEXTS.get("player.back"), () -> step(-1));
    private final Action play = Action.toggle(TEXTS.get("player.play"), playing);
    private final Action moves;
    private final HBox panel;
    private boolean refreshing;

    PlayerView(PlayerModel player, ObservableValue<Boolean> presenting) {
        this.player = player;
        moves = Action.toggle(TEXTS.get("player.moves"), player.byMoves());
        commands().forEach(command -> command.enabledWhen(player.open()));
        list.setCellFactory(view -> new RowCell());
        list.getSelectionModel().selectedItemProperty().subscribe((old, row) -> {
            if (row != null && !refreshing) {
                // Later, because the list may change, and must not while it handles a choice.
                Platform.runLater(() -> player.goTo(row.position()));
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                player.byMoves().set(!player.byMoves().get());
            }
        });
        sentence.setId("stage-sentence");
        ScrollPane words = Widgets.scrolling(Widgets.styled(
                new VBox(title, Widgets.shownWhen(move.textProperty().isNotEmpty(), move), sentence), "stage-words"));
        VBox.setVgrow(words, Priority.ALWAYS);
        var right = new VBox(Widgets.shownWhen(presenting.map(shown -> !shown), controls()), words);
        HBox.setHgrow(right, Priority.ALWAYS);
        panel = Widgets.shownWhen(player.open(), Widgets.styled(new HBox(list, right), "player"));
        Widgets.shownWhen(presenting.map(shown -> !shown), list);
        presenting.subscribe(shown -> panel.pseudoClassStateChanged(PseudoClass.getPseudoClass("presented"), shown));
        player.construction().subscribe(construction -> refresh());
        player.position().subscribe(position -> refresh());
        player.byMoves().subscribe(opened -> refresh());
        keepTime();
    }

    Region node() {
        return panel;
    }

    List<Action> commands() {
        return List.of(next, back, play, moves);
    }

    private Node controls() {
        Node forward = next.button(Feather.CHEVRON_RIGHT, TEXTS.get("player.next.short"));
        forward.setId("player-next");
        Node unfold = moves.button(Feather.LIST, TEXTS.get("player.moves.short"));
        unfold.setId("player-moves");
        return Widgets.styled(
                Widgets.yielding(new HBox(
                        back.button(Feather.CHEVRON_LEFT, TEXTS.get("player.back.short")),
                        forward,
                        play.button(Feather.PLAY, TEXTS.get("player.play.short")),
                        unfold,
                        Widgets.spacer(),
                        Action.of(TEXTS.get("player.close"), () -> player.open().set(false))
                                .button(Feather.X))),
                "bar");
    }

    private void step(int way) {
        playing.set(false);
        player.step(way);
    }

    private void keepTime() {
        var clock = new Timeline(new KeyFrame(MOVE_TIME, event -> playing.set(player.step(1))));
        clock.setCycleCount(Animation.INDEFINITE);
        clock.rateProperty().bind(player.byMoves().map(opened -> opened ? 1 : STAGE_RATE));
        player.open().subscribe(open -> playing.set(false));
        playing.subscribe((old, on) -> {
            if (!on) {
                clock.stop();
                return;
            }
            if (!player.step(1)) {
                player.goTo(new Position(0, PlayerModel.WHOLE));
            }
            clock.play();
        });
    }

    private void refresh() {
        Construction construction = player.construction().get();
        Position now = player.position().get();
        List<Stage> stages = construction.stages();
        List<Row> rows = player.rows().stream()
                .map(row -> new Row(
                        row,
                        row.move() == PlayerModel.WHOLE
                                ? (row.stage() + 1) + ". "
                                        + stages.get(row.stage()).title()
                                : construction.describe(row.move())))
                .toList();
        int index = player.rows().indexOf(now);
        refreshing = true;
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        if (list.getSelectionModel().getSelectedIndex() != index) {
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - 2));
        }
        refreshing = false;
        title.setText(
                index < 0
                        ? TEXTS.get("count.0")
                        : TEXTS.get(
                                "player.stage",
                                now.stage() + 1,
                                stages.size(),
                                stages.get(now.stage()).title()));
        sentence.setText(
                index < 0 ? TEXTS.get("player.none") : stages.get(now.stage()).sentence());
        move.setText(index < 0 || now.move() == PlayerModel.WHOLE ? "" : construction.describe(now.move()));
    }

    private static final class RowCell extends ListCell<Row> {
        RowCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row == null || empty ? null : row.text());
            getStyleClass().remove("move");
            if (row != null && row.position().move() != PlayerModel.WHOLE) {
                getStyleClass().add("move");
            }
        }
    }
}
