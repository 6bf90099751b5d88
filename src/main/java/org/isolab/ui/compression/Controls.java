package org.isolab.ui.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.isolab.compress.Compressor;
import org.isolab.compress.SampleMesh;
import org.isolab.compress.Stages.Stage;
import org.isolab.text.Texts;
import org.isolab.ui.compression.CompressionModel.Activity;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The middle column during free work: the mesh and its tolerance, the stages, and their pictures. */
final class Controls {
    private static final Texts TEXTS = Texts.of("compression");
    private static final Duration BEAT = Duration.millis(450);

    private final CompressionModel model;
    private final StageModel stages;

    Controls(CompressionModel model, StageModel stages) {
        this.model = model;
        this.stages = stages;
    }

    static Button button(String caption, Runnable command, ObservableValue<Boolean> enabled) {
        var button = Widgets.rigid(new Button(caption));
        button.setOnAction(event -> command.run());
        button.disableProperty().bind(enabled.map(on -> !on));
        return button;
    }

    List<MenuItem> samples() {
        return Stream.of(SampleMesh.values())
                .map(sample ->
                        Action.of(sample.title(), () -> model.open(sample)).menuItem())
                .toList();
    }

    Region node(Action open, Action yUp) {
        var slides = new SlideView(stages.projector());
        model.yUp().subscribe(slides::turn);
        Label caption = Widgets.paragraph("", "caption");
        caption.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.outcome().getValue().isPresent()
                                ? slides.caption().getValue()
                                : idleCaption(),
                        slides.caption(),
                        model.outcome(),
                        model.problem(),
                        model.activity()));
        return new VBox(
                toolbar(open, yUp), stageBar(), slides.node(), Widgets.styled(new VBox(caption, footer()), "under"));
    }

    private String idleCaption() {
        boolean waits = model.activity().getValue().isEmpty()
                && model.problem().getValue().isEmpty();
        return waits ? TEXTS.get("not.compressed") : model.problem().getValue();
    }

    private Node toolbar(Action open, Action yUp) {
        var samples = Widgets.rigid(new MenuButton(TEXTS.get("samples")));
        samples.getItems().setAll(samples());
        TextField tolerance = NumberField.of(
                model.percent(),
                typed -> model.percent()
                        .set(Math.max(100 * Compressor.FINEST, Math.min(100 * Compressor.COARSEST, typed))));
        tolerance.setId("tolerance");
        tolerance.setTooltip(new Tooltip(TEXTS.get("tolerance.help")));
        Button compress =
                button(TEXTS.get("compress"), model::compress, model.source().map(Optional::isPresent));
        tolerance.setOnAction(event -> {
            compress.requestFocus();
            compress.fire();
        });
        var label = new Label(TEXTS.get("tolerance"));
        label.setLabelFor(tolerance);
        return Widgets.styled(
                new HBox(
                        open.button(Feather.FOLDER, TEXTS.get("open.short")),
                        samples,
                        yUp.button(Feather.ARROW_UP, TEXTS.get("y.up.short")),
                        Widgets.spacer(),
                        label,
                        tolerance,
                        Widgets.styled(compress, "accent")),
                "bar");
    }

    private Action choice(Stage stage) {
        return Action.choice(stage.title(), stages.stage().map(now -> now == stage), () -> stages.select(stage));
    }

    /** The stages, and the commands that go through the steps of one. */
    List<MenuItem> stageItems(ObservableValue<Boolean> ready) {
        ObservableValue<Boolean> stepped =
                ready.flatMap(shown -> stages.lastStep().map(last -> shown && last.intValue() > 0));
        List<MenuItem> items = new ArrayList<>();
        Stream.of(Stage.values())
                .forEach(stage -> items.add(choice(stage).enabledWhen(ready).menuItem()));
        items.add(new SeparatorMenuItem());
        Stream.of(play(), stepOn(), stepBack())
                .forEach(action -> items.add(action.enabledWhen(stepped).menuItem()));
        return items;
    }

    private Action play() {
        return Action.toggle(TEXTS.get("play"), stages.playing());
    }

    private Action stepOn() {
        return Action.of(TEXTS.get("step.on"), () -> move(1));
    }

    private Action stepBack() {
        return Action.of(TEXTS.get("step.back"), () -> move(-1));
    }

    private Node stageBar() {
        var bar = Widgets.styled(new FlowPane(), "stages");
        for (Stage stage : Stage.values()) {
            Node button = choice(stage).button(stage.title());
            if (stage != Stage.SEGMENTS) {
                bar.getChildren().add(Widgets.styled(new Label("›"), "muted"));
            }
            bar.getChildren().add(button);
        }
        bar.disableProperty().bind(model.outcome().map(Optional::isEmpty));
        return bar;
    }

    /** One row that keeps its height, so that the pictures do not jump: the stage's steps, and the progress. */
    private Node footer() {
        Node steps = steps();
        HBox.setHgrow(steps, Priority.ALWAYS);
        return Widgets.styled(new HBox(steps, progress()), "row");
    }

    private Node steps() {
        var slider = new Slider();
        slider.setId("step");
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(stages.lastStep());
        stages.step().subscribe(step -> slider.setValue(step.intValue()));
        slider.valueProperty().subscribe((old, now) -> {
            if (slider.isFocused() || slider.isHover() || slider.isValueChanging()) {
                stages.moveTo((int) Math.round(now.doubleValue()));
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        var clock = new Timeline(new KeyFrame(BEAT, event -> stages.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        stages.playing().subscribe(playing -> {
            clock.stop();
            if (playing) {
                clock.play();
            }
        });
        var row = Widgets.styled(
                new HBox(
                        Widgets.rigid(play().button(Feather.PLAY, TEXTS.get("play"))),
                        stepBack().button(Feather.CHEVRON_LEFT),
                        slider,
                        stepOn().button(Feather.CHEVRON_RIGHT)),
                "row");
        row.visibleProperty().bind(stages.lastStep().map(last -> last.intValue() > 0));
        return row;
    }

    private void move(int by) {
        stages.playing().set(false);
        stages.moveTo(stages.step().getValue().intValue() + by);
    }

    private Node progress() {
        ObservableValue<Boolean> busy = model.activity().map(Optional::isPresent);
        var title = Widgets.rigid(new Label());
        title.textProperty()
                .bind(model.activity().map(now -> now.map(Activity::title).orElse("")));
        var bar = new ProgressBar();
        bar.setId("compressing");
        bar.progressProperty()
                .bind(model.activity().map(now -> now.map(Activity::share).orElse(0.0)));
        return Widgets.shownWhen(
                busy, Widgets.styled(new HBox(title, bar, button(TEXTS.get("cancel"), model::cancel, busy)), "row"));
    }
}
