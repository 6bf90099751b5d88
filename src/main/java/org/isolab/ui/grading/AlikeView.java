package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isolab.grading.Batch;
import org.isolab.grading.Grade;
import org.isolab.grading.Summary;
import org.isolab.grading.likeness.Flag;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pairs that are alike, and the chosen one side by side. */
final class AlikeView {
    private static final Texts TEXTS = Texts.of("grading-tab");
    private static final int PICTURE_HEIGHT = 225;

    private final GradingModel model;
    private final Batch batch;
    private final List<Grade> grades;

    AlikeView(GradingModel model, Batch batch) {
        this.model = model;
        this.batch = batch;
        grades = model.grades();
    }

    Node node() {
        Label note = Widgets.paragraph(Texts.of("grading").get("page.alike.note"), "muted");
        if (batch.flags().isEmpty()) {
            return Widgets.styled(
                    new VBox(Widgets.paragraph(Texts.of("grading").get("page.no.pairs"), "heading"), note), "page");
        }
        var pairs = new ListView<>(FXCollections.observableArrayList(batch.flags()));
        Widgets.styled(pairs, "pairs", Tweaks.EDGE_TO_EDGE);
        pairs.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Flag flag, boolean empty) {
                super.updateItem(flag, empty);
                // No wider than the list, so that a long name is cut and brings no scroll bar.
                setPrefWidth(0);
                setGraphic(flag == null || empty ? null : entry(flag));
            }
        });
        var sides = Widgets.styled(new HBox(), "sides");
        pairs.getSelectionModel().selectedItemProperty().addListener((property, old, flag) -> {
            if (flag != null) {
                sides.getChildren().setAll(side(grades.get(flag.first())), side(grades.get(flag.second())));
            }
        });
        pairs.getSelectionModel().selectFirst();
        VBox.setVgrow(sides, Priority.ALWAYS);
        var pane = new BorderPane(Widgets.styled(new VBox(sides, note), "page"));
        pane.setLeft(pairs);
        return pane;
    }

    private Node entry(Flag flag) {
        return new VBox(
                new Label(grades.get(flag.first()).name()),
                new Label(grades.get(flag.second()).name()),
                Widgets.styled(new Label(Summary.of(flag)), "muted", "small"));
    }

    private Node side(Grade grade) {
        var open = Widgets.styled(new Button(TEXTS.get("open.short"), new FontIcon(Feather.EYE)), Styles.SMALL);
        open.setOnAction(event -> model.review(grade.result()));
        var picture = new ImageView(Row.picture(grade.result(), 0));
        picture.setPreserveRatio(true);
        var name = Widgets.styled(new Label(grade.name()), "heading");
        var side = Widgets.styled(
                new VBox(Widgets.styled(new HBox(name, Widgets.spacer(), Widgets.rigid(open)), "item-row"), picture),
                "side");
        String work = Summary.readableWork(batch.lab(), grade.result());
        picture.fitWidthProperty().bind(side.widthProperty());
        picture.setFitHeight(work.isEmpty() ? 0 : PICTURE_HEIGHT);
        if (!work.isEmpty()) {
            var text = Widgets.styled(new TextArea(work), "code", "small");
            text.setEditable(false);
            text.setWrapText(true);
            VBox.setVgrow(text, Priority.ALWAYS);
            side.getChildren().add(text);
        }
        side.setMinWidth(0);
        side.setPrefWidth(1);
        HBox.setHgrow(side, Priority.ALWAYS);
        return side;
    }
}
