package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.isolab.course.prose.Markdown;
import org.isolab.course.prose.Typesetter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void copy() throws IOException {
        WordsExaminer.copyLab(folder);
    }

    private Marks mark(Map<String, String> work) throws IOException {
        return Checklist.markFile(Lab.read(folder), new HandIn("words", "", work, new byte[0]).toJson());
    }

    /** Returns the place of the edit, as a message begins with it. */
    private String edit(String name, String from, String to) throws IOException {
        Path file = folder.resolve(name);
        String text = Files.readString(file);
        int at = text.indexOf(from);
        Files.writeString(file, text.substring(0, at) + to + text.substring(at + from.length()));
        return file + ":" + text.substring(0, at + 1).lines().count() + ":";
    }

    @Test
    void anItemScoresWhenAllItsStepsPass() throws IOException {
        assertThat(Lab.read(folder).cap()).isEqualTo(7);
        assertThat(mark(Map.of()).score()).isZero();
        assertThat(mark(Map.of("greet", "hello", "double", "20", "part", "so")).score())
                .isEqualTo(2);
        assertThat(mark(Map.of("greet", "hello", "double", "20", "part", "long, so"))
                        .score())
                .isEqualTo(7);

        Marks waiting = mark(Map.of("greet", "hi", "double", "20", "part", "so long"));
        assertThat(waiting.items()).extracting(Mark::title).containsExactly("Greet", "The rest");
        assertThat(waiting.items()).extracting(Mark::state).containsExactly(Mark.State.MISSING, Mark.State.PENDING);
        assertThat(waiting.items().get(0).why()).contains("Be polite.");
    }

    @Test
    void withNoRubricEachStepIsAPoint() throws IOException {
        String text = Files.readString(folder.resolve("lab.yaml"));
        Files.writeString(folder.resolve("lab.yaml"), text.substring(0, text.indexOf("rubric:")));

        assertThat(Lab.read(folder).cap()).isEqualTo(3);
        assertThat(mark(Map.of("double", "20", "part", "so long")).score()).isEqualTo(2);
    }

    @Test
    void aCheckThatFailsLeavesTheOtherStepsTheirPoints() throws IOException {
        Marks marks = mark(Map.of("greet", "hello", "part", "crash"));

        assertThat(marks.status()).isEqualTo(Marks.Status.ERROR);
        assertThat(marks.cause()).contains("Part");
        assertThat(marks.score()).isEqualTo(2);
    }

    @Test
    void aMarkingThatIsStoppedKeepsWhatWasEarned() throws IOException {
        var asked = new AtomicInteger();
        String handIn = new HandIn(
                        "words", "", Map.of("greet", "hello", "double", "20", "part", "so long"), new byte[0])
                .toJson();
        Lab lab = Lab.read(folder);

        Marks marks = Checklist.markUntil(lab, handIn, () -> asked.incrementAndGet() > 1);

        assertThat(marks.status()).isEqualTo(Marks.Status.TIMEOUT);
        assertThat(marks.score()).isEqualTo(2);
        assertThatThrownBy(() -> Checklist.markFile(lab, handIn, () -> true)).isInstanceOf(CancellationException.class);
    }

    @Test
    void aBareFileOrAnotherLabsHandInIsRefused() throws IOException {
        Lab lab = Lab.read(folder);

        assertThat(Checklist.markFile(lab, "hello").cause()).contains("Hand In");
        assertThat(Checklist.markFile(lab, new HandIn("lab1", "", Map.of("greet", "hello"), new byte[0]).toJson())
                        .cause())
                .contains("\"lab1\", not of \"words\"");
    }

    /** The values are those of SHA-256 worked out apart from Isolab. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';               Double 10, in red.
            Ann Lee;          Double 72, in blue.
            ' LEE,  ann';     Double 72, in blue.
            Анна Петрова;     Double 82, in green.
            пётрова анна;     Double 82, in green.
            """)
    void aNameAlwaysDrawsTheSameValues(String name, String text) throws IOException {
        Lab lab = Lab.read(folder).forStudent(name);

        assertThat(lab.steps().get(1).text()).isEqualTo(text);
        assertThat(lab.steps()).extracting(Step::varies).containsExactly(false, true, false);
    }

    @Test
    void neighboursGetDifferentNumbersAndEachSolutionFitsItsOwn() throws IOException {
        Lab lab = Lab.read(folder);
        Set<String> solutions = new HashSet<>();
        for (int seat = 0; seat < 30; seat++) {
            Step step = lab.forStudent("Student " + seat).steps().get(1);
            String[] words = step.solution().strip().split(" ", -1);
            assertThat(Integer.parseInt(words[3])).isEqualTo(2 * Integer.parseInt(words[1]));
            assertThat(step.check().judge(step.solution(), () -> false).passed())
                    .isTrue();
            solutions.add(step.solution());
        }
        // 30 draws from 90 values give 25.6 different ones on average.
        assertThat(solutions).hasSizeGreaterThan(20);
    }

    @Test
    void aTranslationReplacesWhatItGivesOfAStep() throws IOException {
        Files.writeString(folder.resolve("texts.ru.yaml"), "steps: {greet: {title: Привет, say: {hello: Вежливее.}}}");
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        try {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("ru"));

            assertThat(Lab.read(folder).steps().get(0).hints()).hasSize(2);
            assertThat(mark(Map.of("greet", "hi")).items().get(0).why()).contains("Привет", "Вежливее.");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lab.yaml;   subject: words;  subject: music;     unknown name "music"
            lab.yaml;   id: words;       id: ../words;       cannot be an id
            lab.yaml;   id: part;        id: greet;          there is already a step "greet"
            lab.yaml;   wrong:;          wrng:;              unknown name "wrng"
            lab.yaml;   wrong: [goodbye]; free: true;        only in a lab of isosurfaces
            lab.yaml;   double.txt;      triple.txt;         has no file "triple.txt"
            lab.yaml;   double.txt;      ../double.txt;      not a file inside
            lab.yaml;   <<2*n>>;         <<2*m>>;            <<2*m>> cannot be worked out
            lab.yaml;   <<2*n>>;         <<2*x>>;            is not a number
            lab.yaml;   step: 1};        step: 0.00001};     from 1 to 10000 values
            lab.yaml;   steps: [greet];  steps: [great];     unknown name "great"
            lab.yaml;   steps: [greet];  each: [union];      this lab has none
            texts.yaml; part:;           prat:;              unknown name "prat"
            texts.yaml; hints:;          hint:;              unknown name "hint"
            """)
    void aMistakeHasFileLineAndCause(String file, String right, String wrong, String cause) throws IOException {
        String place = edit(file, right, wrong);

        assertThatThrownBy(() -> Lab.read(folder)).hasMessageStartingWith(place).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lab.yaml;   solution: hello;  solution: hullo;  does not pass: hello: Be polite.
            lab.yaml;   start: "...";     start: hello;     passes already
            lab.yaml;   [goodbye];        [hello there];    listed as wrong
            lab.yaml;   [<<n + n>>];      ["20"];           (with n = 99, tint = blue)
            """)
    void theProofFindsAStepThatDoesNotHold(String file, String right, String wrong, String cause) throws IOException {
        assertThat(Proof.faults(Lab.read(folder))).isEmpty();
        String place = edit(file, right, wrong);

        assertThat(Proof.faults(Lab.read(folder)))
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(cause);
    }

    @Test
    void theProofReadsEveryTranslation() throws IOException {
        Path file = Files.writeString(folder.resolve("texts.ru.yaml"), "title: Слова\nsteps: {gret: {title: Привет}}");

        assertThat(Proof.faults(Lab.read(folder))).singleElement().asString().startsWith(file + ":2:");
    }

    @Test
    void theProofFindsABrokenFormula() throws IOException {
        assumeTrue(Typesetter.print(Markdown.formulas("$x$").get(0), 16).isPresent(), "this Java has no fonts");
        String place = edit("texts.yaml", "\\pi", "\\pie");

        assertThat(Proof.faults(Lab.read(folder)))
                .singleElement()
                .asString()
                .startsWith(place)
                .contains("pie");
    }
}
