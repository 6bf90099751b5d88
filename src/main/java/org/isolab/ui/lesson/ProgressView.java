package org.isolab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Item;
import org.isolab.course.Marks;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.isolab.language.Span;
import org.isolab.text.Texts;
import org.isolab.ui.checklist.ChecklistView;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The right column during a lab: the step's checklist, the other steps, the score and the way to hand in. */
final class ProgressView {
    private static final Texts TEXTS = Texts.of("lesson");

    private final LessonModel model;
    private final Judging judging;
    private final HandingIn handingIn;
    private final Consumer<Span> reveal;
    private final Label outcome = Widgets.paragraph("", "heading");
    private final VBox lines = new VBox();
    private final VBox steps = new VBox();
    private final TextField name;
    private final BorderPane root = new BorderPane();

    ProgressView(LessonModel model, HandingIn handingIn, Consumer<Span> reveal) {
        this.model = model;
        this.handingIn = handingIn;
        this.reveal = reveal;
        judging = model.judging();
        name = Parts.nameField(model);
        name.setId("student");
        outcome.setId("outcome");
        Label progress = Widgets.paragraph("", "strong", "section");
        var column = new VBox(Widgets.styled(new VBox(outcome), "outcome"), lines, progress, steps);
        var guided = Widgets.scrolling(Widgets.styled(column, "checklist"));
        // The steps keep to the bottom, where a checklist that grows does not move them under the pointer.
        column.minHeightProperty().bind(guided.viewportBoundsProperty().map(Bounds::getHeight));
        VBox.setVgrow(lines, Priority.ALWAYS);
        Widgets.addStylesheet(guided, "checklist");
        root.setBottom(footer());
        Parts.follow(
                model,
                now -> List.of(now.lab(), now.step().free()),
                now -> root.setCenter(
                        now.step().free()
                                ? new ChecklistView(judging.marks(), now.lab().cap(), reveal).node()
                                : guided));
        Parts.follow(model, now -> List.of(now.lab(), now.index(), now.begun(), now.passed()), now -> {
            progress.setText(TEXTS.get("progress", now.passed().size(), now.count()));
            steps.getChildren()
                    .setAll(IntStream.range(0, now.count())
                            .mapToObj(index -> stepRow(now, index))
                            .toList());
        });
        judging.verdict().subscribe(this::showVerdict);
        judging.checking().subscribe(checking -> lines.setOpacity(checking ? 0.6 : 1));
    }

    Region node() {
        return root;
    }

    void handIn() {
        model.rename(name.getText());
        if (!handingIn.handIn()) {
            name.requestFocus();
        }
    }

    private void showVerdict(Optional<Verdict> found) {
        boolean passed = found.filter(Verdict::passed).isPresent();
        boolean own = model.standing().get().filter(Standing::showsSolution).isEmpty();
        String key = passed ? "outcome.passed" : "outcome.open";
        outcome.setText(TEXTS.get(found.isEmpty() ? "outcome.checking" : own ? key : "outcome.solution"));
        outcome.setGraphic(passed ? Widgets.styled(new FontIcon(Feather.CHECK_CIRCLE), "passed") : null);
        outcome.getParent().pseudoClassStateChanged(Styles.STATE_SUCCESS, passed);
        lines.getChildren().clear();
        found.ifPresent(verdict -> {
            verdict.lines().forEach(line -> lines.getChildren().add(line(line)));
            if (verdict.status() != Marks.Status.GRADED) {
                String title = TEXTS.get(verdict.status() == Marks.Status.ERROR ? "line.unreadable" : "line.heavy");
                String cause = verdict.cause().replaceFirst("^(\\d+):\\d+: ", TEXTS.get("line.number", "$1") + " ");
                lines.getChildren().add(line(Verdict.Line.missing(title, cause)));
            }
        });
    }

    private Node line(Verdict.Line line) {
        var sign = Widgets.styled(new FontIcon(line.met() ? Feather.CHECK_CIRCLE : Feather.CIRCLE), "state");
        var item = new VBox(Widgets.styled(new HBox(sign, Widgets.paragraph(line.title())), "check-header"));
        if (!line.reasons().isEmpty()) {
            VBox reasons = Widgets.styled(new VBox(), "reasons");
            line.reasons()
                    .forEach(reason ->
                            reasons.getChildren().add(ChecklistView.reason(reason, reveal, judging.checking())));
            item.getChildren().add(reasons);
        }
        return Widgets.styled(item, "item", line.met() ? "met" : "missing");
    }

    private Node stepRow(Standing now, int index) {
        Step step = now.lab().steps().get(index);
        var row = Widgets.styled(new Button(Parts.numbered(now, index), Parts.sign(now, step)), "step-row");
        row.setId("step-" + step.id());
        row.setMnemonicParsing(false);
        row.setWrapText(true);
        row.setMinHeight(Region.USE_PREF_SIZE);
        row.setOnAction(event -> model.goTo(index));
        return index == now.index() ? Widgets.styled(row, "current") : row;
    }

    private Node footer() {
        Label score = Widgets.paragraph("", "strong");
        score.setId("lab-score");
        score.textProperty()
                .bind(Bindings.createStringBinding(this::score, judging.marks().marks(), model.standing()));
        Widgets.shownWhen(model.when(now -> !now.step().free()), score);
        Label receipt = Widgets.paragraph("", "receipt");
        receipt.setId("receipt");
        receipt.textProperty().bind(handingIn.receipt());
        Widgets.shownWhen(handingIn.receipt().isNotEmpty(), receipt);
        Button handIn = Parts.button("hand.in", Feather.UPLOAD, this::handIn);
        model.when(now -> now.isLast() && now.isPassed()).subscribe(ready -> {
            handIn.getStyleClass().remove(Styles.ACCENT);
            if (ready) {
                handIn.getStyleClass().add(Styles.ACCENT);
            }
        });
        HBox.setHgrow(name, Priority.ALWAYS);
        name.setPrefWidth(0);
        HBox row = Widgets.styled(new HBox(name, handIn), "line");
        Widgets.shownWhen(model.when(now -> !now.reviewing()), row);
        return Widgets.shownWhen(
                score.visibleProperty().or(row.visibleProperty()),
                Widgets.styled(new VBox(score, receipt, row), "footer"));
    }

    /** Where the steps earn nothing, a score of 0 beside them would look like a fault. */
    private String score() {
        return model.standing()
                .get()
                .map(Standing::lab)
                .map(lab -> {
                    boolean stepsEarn =
                            lab.rubric().items().stream().anyMatch(item -> item.rule() instanceof Item.Steps);
                    Object score = judging.marks()
                            .marks()
                            .get()
                            .<Object>map(Marks::score)
                            .orElse("–");
                    return TEXTS.get(stepsEarn ? "score" : "score.free", score, lab.cap());
                })
                .orElse("");
    }
}
