package org.isolab.ui.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.grading.Zips.moodle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.isolab.course.HandIn;
import org.isolab.grading.MarksFile;
import org.isolab.grading.Zips;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradingModelTest {
    @TempDir
    private Path folder;

    private Bench bench;
    private GradingModel model;

    @BeforeEach
    void open() {
        bench = new Bench(folder.resolve("home"));
        model = new GradingModel(bench.workbench());
    }

    @AfterEach
    void close() {
        model.close();
        bench.close();
    }

    @Test
    void marksOutlastANewRubricANewerDownloadAndTheWindow() throws IOException, InterruptedException {
        graded(Zips.classZip(folder, moodle("Anna", 1) + "a.iso", Zips.MINIMUM));
        model.adjust(model.rows().get(0), own -> own.withPoints("optics", OptionalDouble.of(2)));
        model.setRubric(Map.of("base", 50.0), OptionalDouble.empty());
        bench.runUntil(() -> !model.busy().get());
        assertThat(model.grades().get(0).score()).isEqualTo(50 + 2 + 5);

        close();
        open();
        bench.willAnswer("Same");
        graded(Files.write(folder.resolve("class (1).zip"), Zips.zip(moodle("Anna", 1) + "b.pdf", "")));
        assertThat(model.grades().get(0).score()).isEqualTo(2);

        var results = new ResultsModel(bench.workbench(), model);
        results.write();
        bench.runUntil(() -> results.standing().get() == ResultsModel.Standing.WRITTEN);
        assertThat(folder.resolve("class-lab3-grades/grades.csv")).content().contains("Anna,1,error,2,");
        model.adjust(model.rows().get(0), own -> own.withComment("Send the scene"));
        assertThat(results.standing().get()).isEqualTo(ResultsModel.Standing.STALE);
    }

    @Test
    void closingOffersToSaveATypedRubric() throws IOException, InterruptedException {
        graded(Zips.classZip(folder, "anna.pdf", ""));
        model.rubric().type(Map.of(), OptionalDouble.empty());
        assertThat(model.mayClose()).isTrue();

        model.rubric().type(Map.of("base", 50.0), OptionalDouble.empty());
        bench.willAnswer("Cancel").willAnswer("Save");
        assertThat(model.mayClose()).isFalse();
        assertThat(model.mayClose()).isTrue();
        assertThat(new MarksFile(folder.resolve("class-lab3-grades")).read().points())
                .isEqualTo(Map.of("base", 50.0));
    }

    @Test
    void handInsTellTheirLabAndAWrongFileLeavesTheClassInPlace() throws IOException, InterruptedException {
        graded(Zips.classZip(folder, "a.isolab", new HandIn("lab1", "Anna", Map.of(), new byte[0]).toJson()));
        graded(Files.writeString(folder.resolve("wrong.zip"), "no"));

        assertThat(model.labPlace().get()).isEqualTo("lab1");
        assertThat(bench.errors()).singleElement().asString().contains("wrong.zip: the zip is damaged");
        assertThat(model.grades()).singleElement().matches(grade -> grade.name().equals("Anna") && !grade.isFailed());
    }

    @Test
    void aChangeThatCannotBeSavedIsToldAndKeptForTheNextTry() throws IOException, InterruptedException {
        graded(Zips.classZip(folder, "anna.pdf", ""));
        Path file = folder.resolve("class-lab3-grades").resolve(MarksFile.NAME);
        Path aside = Files.move(file, folder.resolve("aside"));
        Files.createDirectory(file);

        model.adjust(model.rows().get(0), own -> own.withComment("Kept"));
        bench.runUntil(() -> !model.unsaved().get().isEmpty());
        bench.willAnswer("Cancel");
        assertThat(model.mayClose()).isFalse();

        Files.delete(file);
        Files.move(aside, file);
        assertThat(model.mayClose()).isTrue();
        assertThat(file).content().contains("Kept");
    }

    private void graded(Path path) throws InterruptedException {
        model.open(path);
        bench.runUntil(() -> !model.busy().get());
    }
}
