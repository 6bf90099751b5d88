package org.isolab.ui.measure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.measure.Figures;
import org.isolab.measure.Scan;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The right column outside the labs: what is known of the scan, and the list of points. */
final class ScanColumn {
    private static final Texts TEXTS = Texts.of("measuretab");

    private ScanColumn() {}

    static Node of(StudyModel work, MeasureModel model, Node... pointTools) {
        var facts = Widgets.styled(new VBox(), "facts");
        ObservableValue<Units> units = work.study().map(Study::units);
        Runnable describe = () -> facts.getChildren()
                .setAll(model.opened()
                        .getValue()
                        .map(opened -> facts(opened.scan(), units.getValue()))
                        .orElse(List.of(Widgets.paragraph(TEXTS.get("facts.none"), "muted"))));
        model.opened().subscribe(opened -> describe.run());
        units.subscribe(now -> describe.run());
        var title = Widgets.styled(new Label(), "heading");
        title.textProperty()
                .bind(work.study()
                        .map(study -> TEXTS.get("points.title", study.points().size())));
        var head = Widgets.styled(new HBox(title, Widgets.spacer()), "stepped");
        head.getChildren().addAll(pointTools);
        var list = Widgets.styled(new ListView<Vec3>(), "points", Styles.DENSE);
        list.setPlaceholder(Widgets.paragraph(TEXTS.get("points.empty"), "muted"));
        list.setCellFactory(view -> new PointCell(work));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE && list.getSelectionModel().getSelectedIndex() >= 0) {
                work.removePoint(list.getSelectionModel().getSelectedIndex());
            }
        });
        work.study().map(Study::points).subscribe(points -> list.getItems().setAll(points));
        VBox.setVgrow(list, Priority.ALWAYS);
        return Widgets.styled(
                new VBox(Widgets.styled(new Label(TEXTS.get("facts")), "heading"), facts, head, list), "page");
    }

    private static List<Label> facts(Scan scan, Units units) {
        Vec3 size = scan.mesh().bounds().size();
        List<Label> lines = new ArrayList<>();
        lines.add(Widgets.paragraph(TEXTS.get(
                scan.mended().closed() ? "facts.closed" : "facts.open",
                scan.mended().givenTriangles())));
        lines.add(Widgets.paragraph(TEXTS.get(
                "facts.size",
                Figures.rounded(size.x(), 3),
                Figures.rounded(size.y(), 3),
                Figures.rounded(size.z(), 3),
                units.symbol(1))));
        scan.notices().forEach(notice -> lines.add(Widgets.paragraph(Figures.sentence(notice), "muted")));
        if (units == Units.UNKNOWN) {
            lines.add(Widgets.paragraph(TEXTS.get("facts.units"), "muted"));
        }
        return lines;
    }

    private static final class PointCell extends ListCell<Vec3> {
        private final Label place = new Label();
        private final Region row;

        PointCell(StudyModel work) {
            row = Widgets.styled(
                    new HBox(
                            place,
                            Widgets.spacer(),
                            Action.of(TEXTS.get("point.remove"), () -> work.removePoint(getIndex()))
                                    .button(Feather.X)),
                    "stepped");
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Vec3 point, boolean empty) {
            super.updateItem(point, empty);
            setGraphic(point == null ? null : row);
            if (point != null) {
                place.setText(TEXTS.get(
                        "point", getIndex() + 1, shortened(point.x()), shortened(point.y()), shortened(point.z())));
            }
        }

        private static String shortened(double coordinate) {
            return Figures.rounded(coordinate, 3);
        }
    }
}
