package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    private static final String MINIMUM = "show(torus(1, 0.25) | move(0.2 - x^4 - y^4 - z^4, 1, 0, 0))\n";

    @TempDir
    private Path folder;

    @Test
    void jsonHasTheAgreedFieldsOnOneLine() throws IOException {
        Path file = Files.writeString(folder.resolve("anna.iso"), MINIMUM);

        CommandRun run = CommandRun.of("grade", "lab3", file, "--json");

        JsonNode row = rows(run).get(0);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).hasLineCount(1).contains("\"status\":\"graded\",\"score\":30,");
        assertThat(row.fieldNames()).toIterable().containsExactly("student", "file", "status", "score", "items");
        assertThat(row.get("student").asText()).isEqualTo("anna");
        assertThat(row.get("file").asText()).isEqualTo(file.toString());
        assertThat(row.get("items").findValuesAsText("id"))
                .containsExactly("base", "optics", "extra-surfaces", "operations", "earlier-labs");
        assertThat(row.get("items").findValuesAsText("points")).containsExactly("25", "0", "0", "5", "0");
        assertThat(row.get("items").get(0).fieldNames()).toIterable().containsExactly("id", "points", "why");
    }

    @Test
    void aBadFileGetsItsRowAndLeavesTheOthersAlone() throws IOException {
        Files.writeString(folder.resolve("a.iso"), "show(sphere(1)");
        Files.write(folder.resolve("b.iso"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 9, 9, 9, 9});
        Files.writeString(folder.resolve("c.iso"), "");
        Files.writeString(
                Files.createDirectory(folder.resolve("d")).resolve("e.ISO"), MINIMUM, StandardCharsets.UTF_16);
        Files.writeString(Files.createDirectory(folder.resolve("__MACOSX")).resolve("f.iso"), MINIMUM);
        Files.writeString(folder.resolve("._a.iso"), MINIMUM);
        Files.writeString(folder.resolve("notes.txt"), MINIMUM);

        CommandRun run = CommandRun.of("grade", "lab3", folder, "--json");

        assertThat(run.exit()).isZero();
        assertThat(rows(run))
                .map(row ->
                        row.get("student").asText() + " " + row.get("status").asText() + " " + row.get("score"))
                .containsExactly("a error 0", "b error 0", "c error 0", "e graded 30");
        assertThat(run.err()).hasLineCount(3).startsWith(folder.resolve("a.iso") + ":1:");
    }

    @Test
    void theTableShowsPendingPointsInBrackets() throws IOException {
        Files.writeString(folder.resolve("anna.iso"), MINIMUM);
        Files.writeString(folder.resolve("boris-petrov.iso"), "show(torus(1, 0.25) | sphere(0.8))");

        assertThat(CommandRun.of("grade", "lab3", folder).out().lines())
                .containsExactly(
                        "student       status   score  base  optics  extra-surfaces  operations  earlier-labs",
                        "anna          graded      30    25       0               0           5             0",
                        "boris-petrov  graded       0     0       0               0         (5)             0");
        assertThat(CommandRun.of("grade", "lab3", folder, "--why").out())
                .contains("  1: torus(1, 0.25) is a non-trivial surface.");
    }

    @Test
    void aLabsFolderServesAsTheLab() throws IOException {
        String lab = TextFiles.resource("labs/lab3/lab.yaml");
        Files.writeString(folder.resolve("lab.yaml"), lab.replace("points: 25", "points: 12.5"));
        Files.writeString(folder.resolve("texts.yaml"), TextFiles.resource("labs/lab3/texts.yaml"));
        Path file = Files.writeString(folder.resolve("anna.iso"), MINIMUM);

        assertThat(CommandRun.of("grade", folder, file, "--json").out()).contains("\"score\":17.5,");
    }

    @Test
    void aWrongLabOrPathIsBadInput() throws IOException {
        CommandRun empty = CommandRun.of("grade", "lab3", folder);
        Path file = Files.writeString(folder.resolve("anna.iso"), MINIMUM);
        CommandRun noLab = CommandRun.of("grade", "lab33", file);
        CommandRun noFile = CommandRun.of("grade", "lab3", folder.resolve("nobody.iso"));

        assertThat(List.of(empty, noLab, noFile)).extracting(CommandRun::exit).containsOnly(2);
        assertThat(empty.err()).contains("no .iso file");
        assertThat(noLab.err()).startsWith("lab33: there is no such lab");
        assertThat(noFile.err()).contains("nobody.iso: there is no such file");
    }

    private static List<JsonNode> rows(CommandRun run) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
    }
}
