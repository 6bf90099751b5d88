package org.isolab.ui.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.isolab.measure.Plane;
import org.isolab.render.scene.Box;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The row in which the mirror's plane is set. */
final class MirrorBar {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final StudyModel work;
    private final MeasureModel model;

    private MirrorBar(StudyModel work, MeasureModel model) {
        this.work = work;
        this.model = model;
    }

    static Node of(StudyModel work, MeasureModel model) {
        return new MirrorBar(work, model).row();
    }

    static List<Action> commands(MeasureModel model) {
        return List.of(midline(model), across(model, 0), across(model, 1), across(model, 2));
    }

    private static Action midline(MeasureModel model) {
        return Action.of(TEXTS.get("midline.help"), model::findMidline);
    }

    private static Action across(MeasureModel model, int axis) {
        return Action.of(TEXTS.get("plane.across", letter(axis)), () -> model.mirrorAcross(axis));
    }

    private static String letter(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    private Node row() {
        var row = Widgets.styled(new HBox(Widgets.rigid(new Label(TEXTS.get("plane")))), "measure-bar");
        for (int axis = 0; axis < 3; axis++) {
            row.getChildren().add(across(model, axis).button(letter(axis)));
        }
        var slider = new Slider(-1, 1, 0);
        slider.setBlockIncrement(0.01);
        Controls.link(
                slider.valueProperty(),
                model.opened()
                        .flatMap(scan -> work.study()
                                .map(study -> study.mirror().map(this::share).orElse(0.0))),
                share -> share,
                share -> move(plane -> middle(plane) + share.doubleValue() * reach(plane)));
        var equation = Widgets.styled(Widgets.rigid(new Label()), "equation");
        equation.textProperty()
                .bind(work.study()
                        .map(study -> study.mirror().map(Plane::equation).orElse("")));
        row.getChildren()
                .addAll(
                        Controls.stepped(
                                slider, TEXTS.get("plane.offset"), way -> move(plane -> plane.offset() + way * step())),
                        equation,
                        Widgets.rigid(midline(model).button(Feather.TARGET, TEXTS.get("midline"))));
        row.disableProperty().bind(work.readOnly());
        return Widgets.shownWhen(work.study().map(study -> study.mirror().isPresent()), row);
    }

    private void move(ToDoubleFunction<Plane> offset) {
        work.adjust(
                "mirror",
                study -> study.withMirror(study.mirror()
                        .map(plane ->
                                new Plane(plane.normal(), Math.rint(offset.applyAsDouble(plane) / step()) * step()))));
    }

    private Box bounds() {
        return model.opened()
                .getValue()
                .map(opened -> opened.scan().mesh().bounds())
                .orElse(Box.cube(1));
    }

    /** A round number, near a thousandth of the scan. */
    private double step() {
        return Math.pow(10, Math.floor(Math.log10(bounds().diagonal() / 300)));
    }

    private double share(Plane plane) {
        return (plane.offset() - middle(plane)) / reach(plane);
    }

    private double middle(Plane plane) {
        return plane.normal().dot(bounds().centre());
    }

    private double reach(Plane plane) {
        return Math.max(step(), bounds().size().get(plane.axis()) / 2);
    }
}
