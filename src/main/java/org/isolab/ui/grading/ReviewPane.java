package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.isolab.course.Reason;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.grading.Summary;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One student: the picture, each item with its points to change and its reasons, and the comment. */
final class ReviewPane {
    private static final Texts TEXTS = Texts.of("grading-tab");
    private static final int PICTURE_HEIGHT = 132;

    private final GradingModel model;
    private final VBox pane = Widgets.styled(new VBox(), "review");
    private final List<Subscription> following = new ArrayList<>();

    ReviewPane(GradingModel model, ObservableValue<Optional<Row>> chosen) {
        this.model = model;
        chosen.subscribe(row -> {
            following.forEach(Subscription::unsubscribe);
            following.clear();
            pane.getChildren()
                    .setAll(row.map(this::parts)
                            .orElseGet(() -> List.of(Widgets.paragraph(TEXTS.get("choose"), "muted", "page"))));
        });
    }

    Region node() {
        return pane;
    }

    private List<Node> parts(Row row) {
        var items = new VBox();
        var remarks = Widgets.styled(new VBox(), "remarks");
        following.add(row.grade().subscribe(grade -> remarks.getChildren().setAll(remarks(grade))));
        items.getChildren().add(Widgets.shownWhen(Bindings.isNotEmpty(remarks.getChildren()), remarks));
        for (int i = 0; i < row.grade().get().lines().size(); i++) {
            items.getChildren().add(item(row, i));
        }
        ScrollPane list = Widgets.scrolling(items);
        VBox.setVgrow(list, Priority.ALWAYS);
        return List.of(head(row), list, comment(row));
    }

    private Node head(Row row) {
        Grade first = row.grade().get();
        var picture = new ImageView(Row.picture(row.result(), 0));
        picture.setPreserveRatio(true);
        picture.setFitHeight(picture.getImage() == null ? 0 : PICTURE_HEIGHT);
        var score = Widgets.styled(new Label(), "big-score");
        score.setId("review-score");
        following.add(row.grade().subscribe(grade -> score.setText(Points.text(grade.score()))));
        double cap = model.opened().get().map(now -> now.lab().cap()).orElse(0.0);
        var outOf = Widgets.styled(new Label(TEXTS.get("out.of", cap)), "muted");
        var open = new Button(TEXTS.get("open.work"), new FontIcon(Feather.EYE));
        open.setOnAction(event -> model.review(row.result()));
        open.setDisable(!model.hasWork(row.result()));
        var words = Widgets.styled(
                new VBox(
                        Widgets.styled(new Label(first.name()), "heading"),
                        Widgets.styled(new Label(row.result().submission().fileName()), "muted"),
                        Widgets.styled(new HBox(score, outOf), "baseline"),
                        Widgets.styled(open, Styles.SMALL)),
                "review-words");
        HBox.setHgrow(words, Priority.ALWAYS);
        return Widgets.styled(new HBox(words, picture), "review-head");
    }

    private static List<Node> remarks(Grade grade) {
        List<Node> remarks = new ArrayList<>();
        if (grade.isFailed()) {
            remarks.add(Widgets.paragraph(
                    TEXTS.get("cause", grade.statusInWords(), grade.cause()), "status-" + grade.status()));
        }
        grade.notes().forEach(note -> remarks.add(Widgets.paragraph(note, "warning-words")));
        return remarks;
    }

    private Node item(Row row, int index) {
        Grade.Line first = row.grade().get().lines().get(index);
        String id = first.mark().id();
        ObservableValue<Grade.Line> line =
                row.grade().map(grade -> grade.lines().get(index));
        var points = new PointsField(
                typed -> {
                    boolean asFound = typed.isEmpty()
                            || typed.getAsDouble() == line.getValue().automatic();
                    model.adjust(row, own -> own.withPoints(id, asFound ? OptionalDouble.empty() : typed));
                },
                first.automatic());
        TextField field = points.node();
        field.setId("points-" + id);
        field.setAccessibleText(first.mark().title());
        var worth = Widgets.styled(new Label(), "muted", "worth");
        var note = Widgets.paragraph("", "warning-words");
        var undo = Action.of(
                        TEXTS.get("undo.points"),
                        () -> model.adjust(row, own -> own.withPoints(id, OptionalDouble.empty())))
                .button(Feather.ROTATE_CCW);
        undo.setId("undo-" + id);
        following.add(line.subscribe(now -> {
            points.show(now.points());
            worth.setText(now.worth());
            note.setText(now.note());
            undo.setVisible(now.manual());
        }));
        Label title = Widgets.paragraph(first.mark().title(), "strong");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        var item = new VBox(
                Widgets.styled(new HBox(title, undo, Widgets.rigid(field), Widgets.rigid(worth)), "item-row"),
                Widgets.shownWhen(note.textProperty().isNotEmpty(), note));
        if (!row.grade().get().isUnread()) {
            first.mark().reasons().forEach(reason -> item.getChildren().add(reason(reason)));
        }
        return Widgets.styled(item, "review-item");
    }

    private static Node reason(Reason reason) {
        var sign = new FontIcon(
                reason.kind() == Reason.Kind.FOUND
                        ? Feather.CHECK
                        : reason.kind() == Reason.Kind.NOTE ? Feather.ALERT_CIRCLE : Feather.ARROW_RIGHT);
        return Widgets.styled(
                new HBox(sign, Widgets.paragraph((reason.text() + " " + Summary.lines(reason)).strip(), "small")),
                "why",
                reason.kind().name().toLowerCase(Locale.ROOT));
    }

    private Node comment(Row row) {
        var area = new TextArea(row.grade().get().adjustment().comment());
        area.setId("comment");
        area.setPromptText(TEXTS.get("comment"));
        area.setAccessibleText(TEXTS.get("comment"));
        area.setWrapText(true);
        area.setPrefRowCount(2);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.textProperty().addListener((property, old, text) -> model.adjust(row, own -> own.withComment(text)));
        return Widgets.styled(new VBox(area), "review-comment");
    }
}
