package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.course.Cases.MINIMUM;
import static org.isolab.course.Cases.SOLIDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isolab.course.effect.Feature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void copyLab3() throws IOException {
        copy("labs/lab3/");
    }

    @Test
    void aLabOfVersion1StillOpensAndMarks() throws IOException {
        copy("course/lab-version-1/");

        Lab lab = Lab.read(folder);

        assertThat(lab.title()).isEqualTo("Rings");
        assertThat(Checklist.mark(lab, MINIMUM).items())
                .extracting(Mark::points)
                .containsExactly(7.5, 2.0);
        assertThat(Checklist.mark(lab, MINIMUM).score()).isEqualTo(9);
    }

    @Test
    void pointsThresholdsAndTheCapComeFromTheFile() throws IOException {
        edit("lab.yaml", "points: 25", "points: 40");
        edit("lab.yaml", "cap: 100", "cap: 48");
        edit("lab.yaml", "past: 2", "past: 1");

        Marks marks = Checklist.mark(Lab.read(folder), MINIMUM);

        assertThat(Cases.points(marks)).isEqualTo("40 0 5 5 0");
        assertThat(marks.score()).isEqualTo(48);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            combined: 1;                 combined: 2;                 show(ring | move(die, 1, 0, 0));                   30; 0
            operations-by-hand: true;    operations-by-hand: false;   show(max(ring, move(die, 1, 0, 0)));               30; 0
            transform-of-trivial: true;  transform-of-trivial: false; show(ring | die | move(sphere(1), 2, 0, 0));       30; 0
            revolved-is-new: false;      revolved-is-new: true;       show(ring | revolve(rect(1, 0.3)(x - 1.5, y, z))); 0; 30
            [plane, box, quadric];       [plane, quadric];            show(ring | move(box(1, 1, 1), 1, 0, 0));          0; 30
            """)
    void readingsComeFromTheFile(String standard, String changed, String show, double before, double after)
            throws IOException {
        edit("lab.yaml", standard, changed);

        assertThat(Checklist.mark(Cases.LAB3, SOLIDS + show).score()).isEqualTo(before);
        assertThat(Checklist.mark(Lab.read(folder), SOLIDS + show).score()).isEqualTo(after);
    }

    @Test
    void pastTheWorkLimitWhatWasEarnedStands() throws IOException {
        String scene = SOLIDS + "show((ring | move(die, 1, 0, 0)) \\ move(sphere(0.1), 0, 0, 1))";
        String limit = "work-limit: " + Cases.LAB3.rubric().readings().workLimit() / 1_000_000;
        List<Marks> marks = new ArrayList<>();
        for (int millions = 1; millions < 100; millions *= 3) {
            copyLab3();
            edit("lab.yaml", limit, "work-limit: " + millions);
            marks.add(Checklist.mark(Lab.read(folder), scene));
        }

        assertThat(marks).extracting(Marks::score).isSorted().startsWith(0.0);
        assertThat(marks).anySatisfy(some -> {
            assertThat(some.status()).isEqualTo(Marks.Status.TIMEOUT);
            assertThat(some.score()).isEqualTo(30);
            assertThat(Cases.item(some, "operations").why()).contains("too heavy");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            lab.yaml;   version: 1;      version: 2;         this lab is of version 2
            lab.yaml;   points: 25;      points: many;       expected a number from 0 to 10000, not "many"
            lab.yaml;   points: 25;      ponts: 25;          unknown name "ponts"
            lab.yaml;   combined: 1;     mixed: 1;           unknown name "mixed"
            lab.yaml;   light: 1;        light: 2;           expected a whole number from 1 to 1
            lab.yaml;   id: optics;      id: base;           there is already an item "base"
            lab.yaml;   after: base;     after: operations;  "operations" is not an item above this one
            lab.yaml;   [surfaces];      surfaces;           expected a list here
            lab.yaml;   [52, 31];        [52];               a view is two angles
            lab.yaml;   cap: 100;        cap: 100: 5;        this is not valid YAML
            lab.yaml;   id: lab3;        version: 1;         "version" is given twice
            lab.yaml;   - 1 - x^2 - y^2; - 1 - w^2 - y^2;    this formula has an error
            texts.yaml; same-numbers:;   same-number:;       unknown name "same-number"
            """)
    void aMistakeHasFileLineAndCause(String file, String right, String wrong, String cause) throws IOException {
        String text = Files.readString(folder.resolve(file));
        long line = text.substring(0, text.indexOf(right))
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1;
        edit(file, right, wrong);

        assertThatThrownBy(() -> Lab.read(folder))
                .isInstanceOf(LabException.class)
                .hasMessageStartingWith(folder.resolve(file) + ":" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatEndsTooSoonOrIsMissingIsAMistake() throws IOException {
        Files.writeString(folder.resolve("lab.yaml"), "version: 1\nrubric: {items: [");
        assertThatThrownBy(() -> Lab.read(folder)).hasMessageContaining("lab.yaml:2:");

        Files.delete(folder.resolve("lab.yaml"));
        assertThatThrownBy(() -> Lab.read(folder)).hasMessageContaining("must hold lab.yaml");
    }

    @Test
    void aTranslationReplacesTheTextsThatItGives() throws IOException {
        Files.writeString(folder.resolve("texts.ru.yaml"), "reasons:\n  union:\n    found: \"Объединение: {0}.\"\n");
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        try {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("ru"));

            assertThat(Cases.texts(Cases.item(Checklist.mark(Lab.read(folder), MINIMUM), "operations")))
                    .contains("Объединение: ring | move(die, 1, 0, 0).", "Try an intersection: a & b.");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }

    @Test
    void everyFeatureHasAHint() {
        for (Feature feature : Feature.values()) {
            assertThat(Cases.LAB3.wording().reason(feature.key() + ".hint")).isNotBlank();
        }
    }

    private void copy(String resources) throws IOException {
        for (String name : List.of("lab.yaml", "texts.yaml")) {
            Files.writeString(folder.resolve(name), Cases.resource(resources + name));
        }
    }

    private void edit(String name, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(name));
        int at = text.indexOf(from);
        Files.writeString(folder.resolve(name), text.substring(0, at) + to + text.substring(at + from.length()));
    }
}
