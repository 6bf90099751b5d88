package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.isolab.text.Texts;
import org.isolab.ui.isosurfaces.SlidersModel.Knob;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A grid of the scene's sliders. It has no height while there are none. */
final class SlidersView {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final Duration TICK = Duration.millis(50);
    private static final int MOST_COLUMNS = 3;
    private static final int MOST_SLIDERS = 60;

    private record Row(Label name, Slider slider, Label value) {}

    private record Move(int index, double value) {}

    private final SlidersModel model;
    private final Sweep sweep;
    private final GridPane grid = Widgets.styled(new GridPane(), "slider-grid");
    private final ScrollPane pane = Widgets.styled(Widgets.scrolling(grid), "sliders");
    private final List<Row> rows = new ArrayList<>();
    private boolean updating;
    private @Nullable Move waiting;

    SlidersView(SlidersModel model, Sweep sweep) {
        this.model = model;
        this.sweep = sweep;
        var clock = new Timeline(new KeyFrame(TICK, event -> sweep.advance(TICK.toSeconds())));
        clock.setCycleCount(Animation.INDEFINITE);
        sweep.playing().subscribe(playing -> {
            if (playing) {
                clock.play();
            } else {
                clock.stop();
            }
        });
        pane.sceneProperty().subscribe(() -> sweep.playing().set(false));
        pane.setMinHeight(Region.USE_PREF_SIZE);
        pane.prefViewportHeightProperty().bind(grid.heightProperty().map(height -> visibleHeight()));
        Widgets.shownWhen(model.knobs().map(knobs -> !knobs.isEmpty()), pane);
        model.knobs().subscribe(knobs -> update(knobs.subList(0, Math.min(MOST_SLIDERS, knobs.size()))));
    }

    Region node() {
        return pane;
    }

    /** Two rows and a half at most: the half shows that there are more. */
    private double visibleHeight() {
        return grid.getHeight() * Math.min(1, 2.5 / Math.max(1, grid.getRowCount()));
    }

    /** The controls stay as they are while their number does, since one of them may be under the pointer. */
    private void update(List<Knob> knobs) {
        if (knobs.size() != rows.size()) {
            rebuild(knobs.size());
        }
        updating = true;
        for (int index = 0; index < knobs.size(); index++) {
            Knob knob = knobs.get(index);
            Row row = rows.get(index);
            row.name().setText(knob.name());
            row.value().setText(knob.written());
            row.slider().setAccessibleText(knob.name());
            row.slider().setMin(knob.low());
            row.slider().setMax(knob.high());
            row.slider().setBlockIncrement(knob.step());
            row.slider().setValue(knob.value());
        }
        updating = false;
    }

    private void rebuild(int count) {
        rows.clear();
        grid.getChildren().clear();
        grid.getColumnConstraints().clear();
        int columns = count == 4 ? 2 : Math.min(MOST_COLUMNS, count);
        for (int column = 0; column < columns; column++) {
            var share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        for (int index = 0; index < count; index++) {
            Row row = new Row(new Label(), slider(index), Widgets.styled(new Label(), "code", "slider-value"));
            rows.add(row);
            var cell = new HBox(playButton(index), row.name(), row.slider(), row.value());
            grid.add(Widgets.styled(cell, "slider-cell"), index % columns, index / columns);
        }
    }

    private Node playButton(int index) {
        var icon = new FontIcon();
        icon.iconCodeProperty()
                .bind(sweep.playing()
                        .and(sweep.chosen().isEqualTo(index))
                        .map(on -> on ? Feather.PAUSE : Feather.PLAY));
        ButtonBase button =
                Action.of(TEXTS.get("sweep"), () -> sweep.toggle(index)).button("");
        button.setGraphic(icon);
        button.setId("play-" + index);
        return Widgets.styled(button, "play");
    }

    private Slider slider(int index) {
        var slider = Widgets.styled(new Slider(), "small");
        slider.setId("slider-" + index);
        slider.setPrefWidth(0);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            sweep.playing().set(false);
            model.grab(index);
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            flush();
            model.release();
        });
        slider.valueProperty().addListener((property, old, value) -> {
            if (!updating) {
                waiting = new Move(index, value.doubleValue());
                Platform.runLater(this::flush);
            }
        });
        return slider;
    }

    /** Moves are merged: an edit for each event of the mouse would leave a slow machine no time to paint. */
    private void flush() {
        Move move = waiting;
        waiting = null;
        if (move != null && move.index() < rows.size()) {
            model.move(move.index(), move.value());
        }
    }
}
