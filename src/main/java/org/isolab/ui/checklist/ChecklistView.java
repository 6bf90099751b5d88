package org.isolab.ui.checklist;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.isolab.course.Mark;
import org.isolab.course.Marks;
import org.isolab.course.Reason;
import org.isolab.language.Span;
import org.isolab.text.Texts;
import org.isolab.ui.checklist.ChecklistModel.Standing;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The score, and under it each item with its reasons and links to their lines. */
public final class ChecklistView {
    private static final Texts TEXTS = Texts.of("checklist");

    private final ChecklistModel model;
    private final double cap;
    private final Consumer<Span> reveal;
    private final Label score = Widgets.styled(new Label(), "score");
    private final Label standing = Widgets.paragraph("", "muted");
    private final ProgressBar bar = new ProgressBar(0);
    private final VBox items = new VBox();
    private final VBox column;

    public ChecklistView(ChecklistModel model, double cap, Consumer<Span> reveal) {
        this.model = model;
        this.cap = cap;
        this.reveal = reveal;
        score.setId("score");
        bar.setMaxWidth(Double.MAX_VALUE);
        var outOf = Widgets.styled(new Label(TEXTS.get("out.of", cap)), "muted");
        var scoreRow = Widgets.styled(new HBox(Widgets.rigid(score), outOf), "score-row");
        var list = Widgets.scrolling(items);
        VBox.setVgrow(list, Priority.ALWAYS);
        column = Widgets.styled(
                new VBox(Widgets.styled(new VBox(scoreRow, bar, standing), "summary"), list), "checklist");
        Widgets.addStylesheet(column, "checklist");
        model.marks().subscribe(marks -> list());
        model.standing().subscribe(now -> tellStanding());
    }

    public Region node() {
        return column;
    }

    private void list() {
        Optional<Marks> marks = model.marks().get();
        score.setText(marks.map(found -> Texts.fill("{0}", found.score())).orElse("–"));
        bar.setProgress(marks.map(found -> found.score() / cap).orElse(0.0));
        List<Mark> all = marks.map(Marks::items).orElse(List.of());
        items.getChildren().setAll(all.stream().map(this::item).toList());
        tellStanding();
    }

    private void tellStanding() {
        Standing now = model.standing().get();
        Optional<Marks> marks = model.marks().get().filter(found -> now == Standing.CURRENT);
        String key = now.name().toLowerCase(Locale.ROOT);
        if (marks.filter(found -> found.score() >= cap).isPresent()) {
            key = "full";
        } else if (marks.filter(found -> found.status() == Marks.Status.TIMEOUT).isPresent()) {
            key = "unfinished";
        }
        standing.setText(TEXTS.get("standing." + key));
    }

    private Node item(Mark mark) {
        var sign = new FontIcon(
                switch (mark.state()) {
                    case MET -> Feather.CHECK_CIRCLE;
                    case PENDING -> Feather.CLOCK;
                    case MISSING -> Feather.CIRCLE;
                });
        var words = new VBox(
                Widgets.paragraph(mark.title(), "strong"), Widgets.paragraph(ChecklistModel.summary(mark), "points"));
        HBox.setHgrow(words, Priority.ALWAYS);
        var fold = new FontIcon();
        var header = Widgets.styled(new HBox(Widgets.styled(sign, "state"), words, fold), "item-header");
        var reasons = Widgets.styled(new VBox(), "reasons");
        Runnable fill = () -> {
            fold.setIconCode(model.isOpen(mark) ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN);
            reasons.getChildren()
                    .setAll(model.reasonsShown(mark).stream()
                            .map(reason ->
                                    reason(reason, reveal, model.standing().isEqualTo(Standing.WAITING)))
                            .toList());
            reasons.setManaged(!reasons.getChildren().isEmpty());
        };
        Runnable toggle = () -> {
            model.toggle(mark);
            fill.run();
        };
        fill.run();
        header.setFocusTraversable(true);
        header.setOnMouseClicked(event -> toggle.run());
        header.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE || key.getCode() == KeyCode.ENTER) {
                toggle.run();
                key.consume();
            }
        });
        var item = new VBox(header, reasons);
        item.setId("item-" + mark.id());
        return Widgets.styled(item, "item", mark.state().name().toLowerCase(Locale.ROOT));
    }

    /** A reason with a link to each of its lines. The links are dead while the text has moved on from them. */
    public static Node reason(Reason reason, Consumer<Span> reveal, ObservableValue<Boolean> stale) {
        var sign = new FontIcon(
                switch (reason.kind()) {
                    case FOUND -> Feather.CHECK;
                    case NOTE -> Feather.ALERT_CIRCLE;
                    case HINT -> Feather.ARROW_RIGHT;
                });
        var words = new TextFlow(Widgets.styled(new Text(reason.text()), "words"));
        Set<Integer> lines = new HashSet<>();
        for (Span span : reason.spans()) {
            if (lines.add(span.line())) {
                var link = new Hyperlink(TEXTS.get("line", span.line()));
                link.setOnAction(event -> reveal.accept(span));
                link.disableProperty().bind(stale);
                words.getChildren().addAll(new Text(" "), link);
            }
        }
        HBox.setHgrow(words, Priority.ALWAYS);
        return Widgets.styled(
                new HBox(sign, words), "reason", reason.kind().name().toLowerCase(Locale.ROOT));
    }
}
