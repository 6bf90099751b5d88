package org.isolab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Lab;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A card for each lab, over what the tab says of free work. */
final class ShelfView {
    private static final Texts TEXTS = Texts.of("lesson");

    private ShelfView() {}

    static Region of(Shelf shelf, Consumer<Lab> open, Node freeNote) {
        VBox cards = Widgets.styled(new VBox(), "cards");
        shelf.cards().subscribe(all -> {
            Optional<Shelf.Card> next = all.stream()
                    .filter(card -> card.begun() && !isDone(card))
                    .findFirst()
                    .or(() -> all.stream().filter(card -> !isDone(card)).findFirst());
            cards.getChildren()
                    .setAll(all.stream()
                            .map(card -> card(card, next.equals(Optional.of(card)), open))
                            .toList());
        });
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.paragraph(TEXTS.get("shelf.title"), "heading"),
                        Widgets.paragraph(TEXTS.get("shelf.invitation")),
                        cards),
                "page");
        Widgets.shownWhen(shelf.cards().map(all -> !all.isEmpty()), page);
        if (freeNote instanceof ScrollPane scrolling) {
            Node content = scrolling.getContent();
            scrolling.setContent(null);
            return Widgets.scrolling(new VBox(page, content));
        }
        return Widgets.scrolling(new VBox(page, freeNote));
    }

    private static boolean isDone(Shelf.Card card) {
        return card.passed() == card.lab().steps().size();
    }

    /** The lab to do next has the one coloured button. */
    private static Node card(Shelf.Card card, boolean isNext, Consumer<Lab> open) {
        Lab lab = card.lab();
        int steps = lab.steps().size();
        String key = isDone(card) ? "card.revisit" : card.begun() ? "card.continue" : "card.start";
        Button button = Parts.button(key, () -> open.accept(lab));
        button.setId("open-" + lab.id());
        if (isNext) {
            Widgets.styled(button, Styles.ACCENT);
        }
        var bar = Widgets.styled(new ProgressBar((double) card.passed() / steps), Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        var progress = new VBox(Widgets.paragraph(TEXTS.get("progress", card.passed(), steps), "muted"), bar);
        HBox.setHgrow(Widgets.styled(progress, "progress"), Priority.ALWAYS);
        VBox box = Widgets.styled(new VBox(Widgets.paragraph(lab.title(), "strong")), "lab-card");
        lab.folder().ifPresent(folder -> box.getChildren().add(whereFrom(folder)));
        box.getChildren().add(Widgets.styled(new HBox(progress, button), "line"));
        return box;
    }

    private static Label whereFrom(Path folder) {
        var label = Widgets.styled(new Label(folder.toString(), new FontIcon(Feather.FOLDER)), "muted");
        label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return label;
    }
}
