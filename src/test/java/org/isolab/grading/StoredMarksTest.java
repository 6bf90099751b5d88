package org.isolab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.grading.Classes.LAB;
import static org.isolab.grading.Zips.MINIMUM;
import static org.isolab.grading.Zips.PENDING;
import static org.isolab.grading.Zips.moodle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredMarksTest {
    @TempDir
    private Path folder;

    @Test
    void aManualMarkSurvivesRegradingAnotherDownloadAndACrash() throws IOException {
        Result first = Classes.marked(folder, moodle("Anna", 1) + "a.iso", MINIMUM)
                .results()
                .get(0);
        new MarksFile(folder).begin(LAB, List.of(folder));
        new MarksFile(folder)
                .update(stored -> stored.adjust(
                        first,
                        own -> own.withPoints("optics", OptionalDouble.of(3)).withComment("Nice")));

        // Nothing is closed or flushed: a new reader must find it all on disk.
        StoredMarks stored = new MarksFile(folder).begin(LAB, List.of(folder));
        Grade same = Classes.marked(folder, moodle("Anna Lee", 1) + "b.iso", MINIMUM)
                .grades(stored)
                .get(0);
        Grade changed = Classes.marked(folder, moodle("Anna", 1) + "a.iso", MINIMUM + "# again")
                .grades(stored)
                .get(0);

        assertThat(List.of(same, changed))
                .allMatch(grade -> grade.score() == 33 && grade.comment().equals("Nice"));
        assertThat(same.notes()).isEmpty();
        assertThat(changed.notes()).containsExactly("The work has changed since you marked it.");
    }

    @Test
    void givingAnItemReleasesThoseThatWaitAndTheScoreStaysInRange() throws IOException {
        Result result = Classes.marked(folder, "a.iso", PENDING).results().get(0);

        assertThat(List.of(25.0, 10.0, 500.0, -5.0))
                .map(points -> StoredMarks.NONE
                        .adjust(result, own -> own.withPoints("base", OptionalDouble.of(points)))
                        .grade(LAB, result)
                        .score())
                .containsExactly(30.0, 10.0, 100.0, 0.0);
    }

    @Test
    void aCapThatIsTheSumOfTheItemsFollowsTheirPoints() {
        Lab lab = Lab.builtIn("lab1");
        Item first = lab.rubric().items().get(0);
        StoredMarks stored = StoredMarks.NONE.withRubric(
                Map.of(first.id(), first.points() + 7, "base", 50.0), OptionalDouble.empty());

        assertThat(stored.applyTo(lab).cap()).isEqualTo(lab.cap() + 7);
        assertThat(stored.applyTo(LAB).cap()).isEqualTo(100);
    }

    @Test
    void version1OpensWhole() throws IOException {
        Files.writeString(folder.resolve(MarksFile.NAME), fixture());

        StoredMarks stored = new MarksFile(folder).read();

        var boris = new Adjustment(
                "Борис Петров", "0cc175b9-c0f1-36a8-b1c3-99e269772661", Map.of("optics", -2.5), "Хорошо.\nSee me.");
        assertThat(stored)
                .isEqualTo(new StoredMarks(
                        "lab3",
                        "lab3",
                        List.of("class.zip"),
                        Map.of("base", 40.0),
                        OptionalDouble.of(80),
                        Map.of("moodle:12", boris)));
        new MarksFile(folder).update(same -> same);
        assertThat(new MarksFile(folder).read()).isEqualTo(stored);
        assertThat(stored.applyTo(LAB).cap()).isEqualTo(80);
    }

    @Test
    void marksThatCannotBeReadOrAreAnotherLabsAreNeverOverwritten() throws IOException {
        Map<String, String> causes = Map.of(
                fixture().substring(0, 200), "damaged at line",
                fixture().replace("\"version\" : 1", "\"version\" : 2"), "get a newer Isolab",
                fixture().replace("-2.5", "\"many\""), "a wrong \"optics\"",
                fixture().replace("\"lab3\"", "\"lab2\""), "holds your marks for lab2");
        for (var cause : causes.entrySet()) {
            Path file = Files.writeString(folder.resolve(MarksFile.NAME), cause.getKey());

            assertThatThrownBy(() -> new MarksFile(folder).begin(LAB, List.of()))
                    .hasMessageContaining(cause.getValue());
            assertThat(Files.readString(file)).isEqualTo(cause.getKey());
        }
    }

    private static String fixture() throws IOException {
        return TextFiles.resource("stored/1/grading/" + MarksFile.NAME);
    }
}
