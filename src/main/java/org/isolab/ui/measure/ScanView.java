package org.isolab.ui.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.isolab.measure.Curve;
import org.isolab.measure.Drawing;
import org.isolab.measure.Drawing.Look;
import org.isolab.measure.Figures;
import org.isolab.measure.Measurement;
import org.isolab.measure.Study;
import org.isolab.text.Texts;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The picture of the scan, on which points are set, with its switches and notes. */
final class ScanView {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final MeshPane pane = new MeshPane();
    private final StudyModel work;
    private final MeasureModel model;

    ScanView(StudyModel work, MeasureModel model) {
        this.work = work;
        this.model = model;
        pane.setId("scan");
        pane.setOnPick(pick -> work.addPoint(pick.point()));
        pane.setOnMarkerDrag((index, pick) -> work.movePoint(index, pick.point()));
        pane.setOnMarkerRemove(work::removePoint);
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> work.endGesture());
        pane.addCorner(looks(), Pos.TOP_LEFT);
        addNotes();
        addStatus();
        model.opened().subscribe(opened -> {
            opened.ifPresent(scan -> pane.viewpoint().show(scan.eye()));
            showPoints();
        });
        work.study().subscribe(study -> showPoints());
        model.outcome().subscribe(outcome -> {
            Drawing drawing = outcome.map(Outcome::drawing).orElse(new Drawing(List.of(), List.of(), null));
            pane.setModels(drawing.models());
            pane.setStrokes(drawing.strokes());
            pane.setLegend(
                    drawing.legend(),
                    TEXTS.get("legend", work.study().getValue().units().symbol(1)));
        });
    }

    MeshPane node() {
        return pane;
    }

    private void showPoints() {
        Study study = work.study().getValue();
        pane.setMarkers(
                study.whole() || model.opened().getValue().isEmpty() ? List.of() : Drawing.markers(study.points()));
    }

    private HBox looks() {
        var row = Widgets.styled(new HBox(), "picture-tools");
        for (Look look : Look.values()) {
            ButtonBase button = choice(look).button(TEXTS.get(key(look)));
            button.getTooltip().setText(TEXTS.get(key(look) + ".help"));
            row.getChildren().add(button);
        }
        return row;
    }

    List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>(
                Stream.of(Look.values()).map(look -> choice(look).menuItem()).toList());
        items.addAll(List.of(
                new SeparatorMenuItem(),
                MeshPane.reset(pane.viewpoint()).menuItem(),
                MeshPane.wires(pane.wireframe()).menuItem()));
        return items;
    }

    /** A look that does not suit what was found gives way to the plain surface. */
    private Action choice(Look look) {
        ObservableValue<Boolean> shown =
                model.look().flatMap(wanted -> suits(wanted).map(fits -> look == (fits ? wanted : Look.SURFACE)));
        return Action.choice(TEXTS.get(key(look)), shown, () -> model.look().set(look))
                .enabledWhen(suits(look));
    }

    private ObservableValue<Boolean> suits(Look look) {
        return model.outcome()
                .map(outcome -> outcome.filter(now -> look.suits(now.found())).isPresent());
    }

    private static String key(Look look) {
        return "look." + look.name().toLowerCase(Locale.ROOT);
    }

    /** What to do next, or else what should be known of the figures. */
    private void addNotes() {
        Label notes = Widgets.paragraph("", "badge", "scan-notes");
        notes.setMouseTransparent(true);
        model.outcome().subscribe(outcome -> {
            notes.setText(
                    outcome.map(now -> String.join("\n", notes(now.found()))).orElse(""));
            notes.setVisible(!notes.getText().isEmpty());
            boolean faulty = outcome.filter(now -> now.found().fault().isPresent()
                            && now.found().study().points().size() >= Curve.LEAST_POINTS)
                    .isPresent();
            notes.pseudoClassStateChanged(PseudoClass.getPseudoClass("faulty"), faulty);
        });
        pane.addCorner(notes, Pos.BOTTOM_LEFT);
        fitWithin(notes, 0.68);
    }

    private List<String> notes(Measurement found) {
        int points = found.study().points().size();
        if (!found.study().whole() && points < Curve.LEAST_POINTS) {
            boolean wantsNone = points == 0
                    && model.step().getValue().isPresent()
                    && found.solid().isPresent();
            return wantsNone ? List.of() : List.of(points == 0 ? TEXTS.get("hint.start") : TEXTS.get("hint.more"));
        }
        List<String> notes = Stream.concat(found.fault().stream(), found.notices().stream())
                .map(Figures::sentence)
                .toList();
        return notes.isEmpty()
                        && !found.study().whole()
                        && found.study().mirror().isEmpty()
                ? List.of(TEXTS.get("hint.edit"))
                : notes;
    }

    private void addStatus() {
        var cancel = new Button(TEXTS.get("cancel"));
        cancel.setOnAction(event -> model.cancelReading());
        var busy = Widgets.styled(
                new HBox(new Label(TEXTS.get("reading"), new FontIcon(Feather.LOADER)), cancel),
                "badge",
                "scan-status");
        busy.visibleProperty().bind(model.reading());
        pane.addCorner(busy, Pos.CENTER);
        Label trouble = Widgets.paragraph("", "badge", "scan-trouble");
        trouble.textProperty()
                .bind(Bindings.createStringBinding(
                        this::trouble, work.fault(), model.failure(), model.reading(), model.opened()));
        trouble.visibleProperty().bind(trouble.textProperty().isNotEmpty());
        pane.addCorner(trouble, Pos.CENTER);
        fitWithin(trouble, 0.8);
    }

    /** As wide as its text, up to a share of the picture. */
    private void fitWithin(Label label, double share) {
        label.maxWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(label.prefWidth(-1) + 1, share * pane.getWidth()),
                        pane.widthProperty(),
                        label.textProperty(),
                        label.fontProperty(),
                        label.skinProperty(),
                        label.paddingProperty()));
    }

    private String trouble() {
        if (!work.fault().getValue().isEmpty()) {
            return Figures.sentence(work.fault().getValue());
        }
        if (!model.failure().getValue().isEmpty()) {
            return TEXTS.get("no.scan.because", model.failure().getValue());
        }
        return model.reading().getValue() || model.opened().getValue().isPresent() ? "" : TEXTS.get("no.scan");
    }
}
