package org.isolab.ui.compression;

import java.util.List;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.isolab.course.compression.Dial;
import org.isolab.course.compression.Exercise;
import org.isolab.text.Texts;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.shell.Widgets;

/** The middle column during a lab: the exercise's pictures over its controls. */
final class ExerciseView {
    private static final Texts TEXTS = Texts.of("compression");

    private final ExerciseModel model;
    private final SlideView slides;
    private final FlowPane controls = Widgets.styled(new FlowPane(), "dials");
    private Subscription following = Subscription.EMPTY;

    ExerciseView(ExerciseModel model) {
        this.model = model;
        slides = new SlideView(model.projector());
        controls.disableProperty().bind(model.readOnly());
        model.exercise().subscribe(open -> open.ifPresent(this::build));
    }

    Region node() {
        Label caption = Widgets.paragraph("", "caption");
        caption.textProperty().bind(slides.caption());
        return new VBox(slides.node(), Widgets.styled(new VBox(caption, controls), "under"));
    }

    private void build(Exercise exercise) {
        following.unsubscribe();
        following = Subscription.EMPTY;
        slides.turn(false);
        MeshPane pane = slides.leftPane();
        boolean picks = exercise.takesPoints();
        pane.setOnPick(picks ? pick -> model.addPoint(pick.point()) : null);
        pane.setOnMarkerDrag(picks ? (index, pick) -> model.movePoint(index, pick.point()) : null);
        pane.setOnMarkerRemove(picks ? model::removePoint : null);
        controls.getChildren()
                .setAll(
                        picks
                                ? pointTools()
                                : exercise.dials().stream().map(this::dial).toList());
    }

    private List<Node> pointTools() {
        ObservableValue<Boolean> some = model.hasPoints();
        return List.of(
                Controls.button(TEXTS.get("points.undo"), model::removeLastPoint, some),
                Controls.button(TEXTS.get("points.clear"), model::clearPoints, some),
                Widgets.styled(new Label(TEXTS.get("points.help")), "muted"));
    }

    private Node dial(Dial dial) {
        var value = new SimpleDoubleProperty();
        following = following.and(model.work().subscribe(work -> value.set(dial.in(work))));
        TextField field = NumberField.of(value, typed -> model.set(dial, typed));
        field.setId("dial-" + dial.name());
        field.setTooltip(new Tooltip(TEXTS.get("number.help")));
        var label = Widgets.rigid(new Label(dial.label()));
        label.setLabelFor(field);
        if (dial.step() == 0) {
            return Widgets.styled(new HBox(label, field), "answer");
        }
        var slider = new Slider(dial.low(), dial.high(), value.get());
        slider.setBlockIncrement(dial.step());
        value.subscribe(now -> slider.setValue(now.doubleValue()));
        slider.valueProperty().subscribe((old, now) -> {
            if (now.doubleValue() != value.get()) {
                model.set(dial, Math.rint(now.doubleValue() / dial.step()) / Math.rint(1 / dial.step()));
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        return Widgets.styled(new HBox(label, slider, field), "dial");
    }
}
