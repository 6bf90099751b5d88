package org.isolab.ui.grading;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.isolab.grading.Grade;
import org.isolab.grading.Missed;
import org.isolab.grading.Summary;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;

/** The items that the class missed most, with what the checklist said most often. */
final class MissedView {
    private static final Texts TEXTS = Texts.of("grading-tab");

    private MissedView() {}

    static Node of(List<Grade> grades) {
        var page = Widgets.styled(new VBox(Widgets.paragraph(TEXTS.get("missed.note"), "muted")), "page", "sheet");
        for (Missed missed : Missed.in(grades)) {
            var bar = new ProgressBar(missed.share());
            bar.setMaxWidth(Double.MAX_VALUE);
            var title = new HBox(
                    Widgets.paragraph(missed.title(), "strong"),
                    Widgets.spacer(),
                    Widgets.rigid(new Label(Summary.of(missed))));
            var item = Widgets.styled(new VBox(title, bar), "missed-item");
            missed.reasons().forEach(told -> item.getChildren().add(Widgets.paragraph(Summary.of(told), "muted")));
            page.getChildren().add(item);
        }
        return Widgets.scrolling(page);
    }
}
