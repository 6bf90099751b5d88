package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConicCommandTest {
    private static final String CIRCLE =
            "{\"id\": 7, \"points\": [[5,0,1], [0,5,1], [-5,0,1], [3,4,1]], \"lines\": [[1,0,-5]]}";

    @TempDir
    Path folder;

    @Test
    void answersEachLineAndGoesOnAfterInvalidData() throws IOException {
        Path file = Files.writeString(folder.resolve("a.jsonl"), "{\"id\": \"bad\", \"points\": [[1]]}\n\n" + CIRCLE);
        CommandRun run = CommandRun.of("conic", file);
        assertThat(run.exit()).isZero();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("{\"id\":\"bad\",\"error\":"),
                        second -> assertThat(second)
                                .contains(
                                        "\"id\":7",
                                        "\"center\":[0.0,0.0]",
                                        "\"semiAxes\":[5.0,5.0]",
                                        "x^2 + y^2 - 25 = 0")
                                .doesNotContain("steps"));
        assertThat(CommandRun.of("conic", file, "--steps").out())
                .contains("{\"op\":\"given\",\"of\":[],\"point\":[5.0,0.0,1.0]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{“id”: 7, “points”:\u00A0[[2.5, 0], [0, 2.5], [−2.5, 0], [0, −2.5], [1.5, 2]]}",
                "# A circle\n{ID: 7, Points: [['2,5', 0], [0, 2.5], [-2.5, 0], [0, -2.5], [+1.5, 2.],]},",
                "[\n{\"id\": 7, \"points\": [[2.5, 0], [0, 2.5],\n[-2.5, 0], [0, -2.5], [1.5, 2]]}\n]",
                "{\n\"id\": 7,\n\"points\": [[2.5, 0], [0, 2.5], [−2.5, 0], [0, -2.5], [1.5, 2]]\n}"
            })
    void aProblemIsReadAsPeopleTypeIt(String text) throws IOException {
        CommandRun run = CommandRun.of("conic", Files.writeString(folder.resolve("a.jsonl"), text));
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).hasLineCount(1).contains("\"id\":7", "x^2 + y^2 - 6.25 = 0");
    }

    @Test
    void aDecimalCommaAndAMissingNumberAreNamed() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.jsonl"), "{\"points\": [[3, 2,4, 1]]}\n{\"lines\": [[NaN, 2, 1]]}");
        assertThat(CommandRun.of("conic", file).out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("0.5"),
                        second -> assertThat(second).contains("three numbers"));
    }

    @Test
    void aLineThatIsNoJsonIsNamedAndTheRestIsSolved() throws IOException {
        Path file = Files.writeString(folder.resolve("a.jsonl"), "{\"id\": oops\n" + CIRCLE);
        CommandRun run = CommandRun.of("conic", file);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith(file + ":1:");
        assertThat(run.out().lines()).hasSize(2).last().asString().contains("ellipse");
    }
}
