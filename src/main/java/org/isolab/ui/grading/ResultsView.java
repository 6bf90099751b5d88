package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.isolab.grading.report.Results;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;

/** Where the gradebook is chosen and the results are written. */
final class ResultsView {
    private static final Texts TEXTS = Texts.of("grading-tab");

    private ResultsView() {}

    static Node of(GradingModel model, ResultsModel results) {
        var semicolons = new CheckBox(TEXTS.get("semicolons"));
        semicolons.selectedProperty().bindBidirectional(results.semicolons());
        Label folder = Widgets.paragraph("");
        folder.textProperty()
                .bind(model.opened()
                        .map(now -> TEXTS.get(
                                "results.folder",
                                now.map(found -> found.file().folder().toString())
                                        .orElse(""))));
        Label report = Widgets.paragraph("", "report");
        report.setId("gradebook-report");
        report.textProperty().bind(results.report());
        var page = new VBox(
                Widgets.paragraph(TEXTS.get("gradebook"), "heading"),
                Widgets.paragraph(TEXTS.get("gradebook.note"), "muted"),
                gradebookRow(results),
                Widgets.paragraph(TEXTS.get("results"), "heading", "apart"),
                Widgets.paragraph(TEXTS.get("results.note"), "muted"),
                folder,
                semicolons,
                writingRow(model, results),
                Widgets.shownWhen(results.report().isNotEmpty(), report),
                Widgets.paragraph(TEXTS.get("gradescope"), "heading", "apart"),
                Widgets.paragraph(TEXTS.get("gradescope.note"), "muted"),
                button("autograder", results::buildAutograder));
        return Widgets.scrolling(Widgets.styled(page, "page", "sheet"));
    }

    private static Node gradebookRow(ResultsModel results) {
        var name = new Label();
        name.textProperty()
                .bind(results.gradebook()
                        .map(file -> file.map(path -> String.valueOf(path.getFileName()))
                                .orElse("")));
        var assignment = new ComboBox<>(results.assignments());
        assignment.setPromptText(TEXTS.get("assignment"));
        assignment
                .valueProperty()
                .addListener((property, old, title) -> results.assignment().set(title == null ? "" : title));
        results.assignment().subscribe(title -> assignment.setValue(title.isEmpty() ? null : title));
        return Widgets.styled(
                new HBox(
                        button("gradebook.choose", results::chooseGradebook),
                        name,
                        Widgets.shownWhen(Bindings.isNotEmpty(results.assignments()), assignment)),
                "item-row");
    }

    private static Node writingRow(GradingModel model, ResultsModel results) {
        Button write = Widgets.styled(button("write", results::write), Styles.ACCENT);
        write.disableProperty().bind(model.batch().map(Optional::isEmpty));
        Button page = button("show.page", () -> showPage(results));
        page.disableProperty().bind(results.standing().isEqualTo(ResultsModel.Standing.UNWRITTEN));
        Label standing = Widgets.paragraph("");
        results.standing().subscribe(now -> {
            standing.setText(TEXTS.get("standing." + now.name().toLowerCase(Locale.ROOT)));
            standing.getStyleClass().setAll("label", now == ResultsModel.Standing.STALE ? "warning-words" : "muted");
        });
        Button folder = button("show.folder", () -> showFolder(results));
        return Widgets.styled(new HBox(write, page, folder, standing), "item-row");
    }

    static void showPage(ResultsModel results) {
        results.folder().ifPresent(folder -> show(folder.resolve(Results.INDEX)));
    }

    static void showFolder(ResultsModel results) {
        results.folder().ifPresent(ResultsView::show);
    }

    private static Button button(String key, Runnable command) {
        var button = new Button(TEXTS.get(key));
        button.setId(key.replace('.', '-'));
        button.setOnAction(event -> command.run());
        return Widgets.rigid(button);
    }

    /** JavaFX opens documents only for an application, and any will do. */
    private static void show(Path file) {
        var host = new Application() {
            @Override
            public void start(Stage stage) {
                stage.close();
            }
        };
        host.getHostServices().showDocument(file.toUri().toString());
    }
}
