package org.isolab.ui.grading;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.isolab.files.FileException;
import org.isolab.grading.Batch;
import org.isolab.grading.Grade;
import org.isolab.grading.StoredMarks;
import org.isolab.grading.gradebook.Gradebook;
import org.isolab.grading.report.Gradescope;
import org.isolab.grading.report.Results;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;

/** Writes the class's results, and tells whether those on disk are the present ones. */
final class ResultsModel {
    private static final Texts TEXTS = Texts.of("grading-tab");

    /** How the files stand to the marks. */
    enum Standing {
        UNWRITTEN,
        WRITTEN,
        STALE
    }

    private final Workbench workbench;
    private final GradingModel model;
    private final BooleanProperty semicolons;
    private final ObjectProperty<Optional<Path>> gradebook = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<String> assignments = FXCollections.observableArrayList();
    private final StringProperty assignment = new SimpleStringProperty("");
    private final StringProperty report = new SimpleStringProperty("");
    private final ObjectProperty<Standing> standing = new SimpleObjectProperty<>(Standing.UNWRITTEN);

    ResultsModel(Workbench workbench, GradingModel model) {
        this.workbench = workbench;
        this.model = model;
        // Excel parts cells by semicolons wherever numbers have a decimal comma.
        semicolons = workbench
                .settings()
                .flag("grading.semicolons", DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',');
        for (var changing : List.of(model.stored(), model.batch(), semicolons, gradebook, assignment)) {
            changing.addListener((property, old, now) -> outdate());
        }
        model.opened().map(now -> now.map(found -> found.file().folder())).subscribe(folder -> {
            gradebook.set(Optional.empty());
            assignments.clear();
            report.set("");
            standing.set(Standing.UNWRITTEN);
        });
    }

    BooleanProperty semicolons() {
        return semicolons;
    }

    ReadOnlyObjectProperty<Optional<Path>> gradebook() {
        return gradebook;
    }

    /** Canvas's columns, of which one must be chosen. */
    ObservableList<String> assignments() {
        return assignments;
    }

    StringProperty assignment() {
        return assignment;
    }

    /** How the gradebook was filled in, and who was left out. */
    ReadOnlyStringProperty report() {
        return report;
    }

    ReadOnlyObjectProperty<Standing> standing() {
        return standing;
    }

    Optional<Path> folder() {
        return model.opened().get().map(now -> now.file().folder());
    }

    void chooseGradebook() {
        workbench
                .dialogs()
                .fileToOpen(new Dialogs.FileKind(TEXTS.get("kind.csv"), "csv"))
                .ifPresent(this::useGradebook);
    }

    void useGradebook(Path file) {
        try {
            List<String> titles = Gradebook.assignments(file);
            assignments.setAll(titles);
            assignment.set(titles.size() == 1 ? titles.get(0) : "");
            gradebook.set(Optional.of(file));
            report.set("");
        } catch (FileException wrong) {
            workbench.dialogs().tellError(TEXTS.get("gradebook.failed"), wrong.getMessage());
        }
    }

    void write() {
        if (model.batch().get().isEmpty()) {
            return;
        }
        String column = Objects.requireNonNullElse(assignment.get(), "");
        if (!assignments.isEmpty() && column.isEmpty()) {
            workbench.dialogs().tellNotice(TEXTS.get("assignment.needed"), TEXTS.get("assignment.detail"));
            return;
        }
        Batch batch = model.batch().get().get();
        List<Grade> grades = model.grades();
        StoredMarks marks = model.stored().get();
        Path folder = folder().orElseThrow();
        Optional<Path> book = gradebook.get();
        boolean withSemicolons = semicolons.get();
        workbench.dialogs().run(TEXTS.get("writing"), progress -> {
            Gradebook read = book.isEmpty()
                    ? null
                    : Gradebook.read(book.get(), column, batch.lab().cap());
            List<String> lines = new Results(folder, batch, grades).write(withSemicolons, read, progress);
            workbench.ui().execute(() -> {
                report.set(String.join("\n", lines));
                standing.set(marks.equals(model.stored().get()) ? Standing.WRITTEN : Standing.STALE);
            });
        });
    }

    void buildAutograder() {
        model.opened()
                .get()
                .ifPresent(now -> workbench
                        .dialogs()
                        .fileToSave(new Dialogs.FileKind(TEXTS.get("kind.autograder"), "zip"), "autograder.zip")
                        .ifPresent(file -> workbench
                                .dialogs()
                                .run(TEXTS.get("writing"), progress -> Gradescope.writeAutograder(now.plain(), file))));
    }

    private void outdate() {
        if (standing.get() == Standing.WRITTEN) {
            standing.set(Standing.STALE);
        }
    }
}
