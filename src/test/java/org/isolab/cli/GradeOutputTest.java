package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.grading.Zips.MINIMUM;
import static org.isolab.grading.Zips.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.isolab.files.TextFiles;
import org.isolab.grading.MarksFile;
import org.isolab.grading.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeOutputTest {
    @TempDir
    private Path folder;

    @Test
    void aMoodleZipBecomesAGradebookAndFeedbackWithTheInstructorsMarks() throws IOException {
        Path zip = Zips.classZip(
                folder, moodle("Борис Петров", 12) + "lab.iso", MINIMUM, moodle("Anna", 11) + "report.pdf", "");
        Path book = Files.writeString(
                folder.resolve("book.csv"),
                "Identifier,Full name,Grade,Maximum Grade\nParticipant 12,Б,,8\nParticipant 13,Dora,,8\n");
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve(MarksFile.NAME), TextFiles.resource("stored/1/grading/" + MarksFile.NAME));

        CommandRun run = CommandRun.of("grade", "lab3", zip, "-o", out, "--gradebook", book);

        // The stored marks make the base 40, the cap 80 and his optics -2.5.
        assertThat(run.exit()).isZero();
        assertThat(Files.readString(out.resolve("grades.csv"))).contains("Борис Петров,12,graded,42.5,40,-2.5,");
        assertThat(Files.readString(out.resolve("moodle.csv"))).contains("Participant 12,Б,4.25,8", "Dora,,8");
        assertThat(List.of(run.err(), Files.readString(out.resolve("index.html"))))
                .allMatch(text -> text.contains("(1): Anna") && text.contains("(1): Dora"));
        try (var feedback = new ZipFile(out.resolve("feedback.zip").toFile())) {
            ZipEntry entry = feedback.getEntry(moodle("Борис Петров", 12) + "feedback.html");
            assertThat(feedback.size()).isEqualTo(2);
            assertThat(new String(feedback.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<b>42.5</b>", "Хорошо.", "is a non-trivial surface")
                    .doesNotContain("Anna", "href=", "<script");
        }
    }

    @Test
    void noNameWritesOutsideTheFolderOrBecomesMarkup() throws IOException {
        Path zip = Zips.classZip(
                folder,
                "../../up.iso",
                "# </ol><script>x</script>\n(",
                "/rooted.iso",
                "(",
                "..\\..\\" + moodle("C:<img src=x>", 1) + "a.iso",
                "(",
                moodle("..", 2) + "a.iso",
                "(",
                "CON.iso",
                "(");
        Path out = folder.resolve("a/b/out");

        assertThat(CommandRun.of("grade", "lab3", zip, "-o", out).out()).hasLineCount(6);

        try (Stream<Path> all = Files.walk(folder);
                var feedback = new ZipFile(out.resolve("feedback.zip").toFile())) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file) && !file.equals(zip))
                    .toList();
            assertThat(files).hasSize(9).allMatch(file -> file.startsWith(out));
            for (Path page : files.stream()
                    .filter(file -> file.toString().endsWith(".html"))
                    .toList()) {
                assertThat(Files.readString(page)).doesNotContain("<script>x", "<img src=x");
            }
            assertThat(feedback.stream().map(ZipEntry::getName)).noneMatch(name -> name.matches("[./].*|.*[:\\\\].*"));
        }
    }

    @Test
    void resultsAmongTheWorkAreNotGradedTheNextTime() throws IOException {
        Files.writeString(folder.resolve("anna.iso"), "(");
        for (Path out : List.of(folder.resolve("out"), folder, folder)) {
            assertThat(CommandRun.of("grade", "lab3", folder, "-o", out, "--json")
                            .out())
                    .hasLineCount(1);
        }
    }

    @Test
    void gradescopeGetsOneResultWhateverWasUploaded() throws IOException {
        Path submission = Files.createDirectory(folder.resolve("submission"));
        Path file = folder.resolve("results/results.json");

        assertThat(CommandRun.of("grade", "lab3", submission, "--gradescope", file)
                        .exit())
                .isZero();
        assertThat(new ObjectMapper().readTree(file.toFile()).get("output").asText())
                .contains("no .iso file");

        Files.writeString(submission.resolve("scene.iso"), MINIMUM);
        Files.writeString(submission.resolve("report.pdf"), "");
        CommandRun.of("grade", "lab3", submission, "--gradescope", file);

        JsonNode results = new ObjectMapper().readTree(file.toFile());
        assertThat(results.get("score").asInt()).isEqualTo(30);
        assertThat(results.get("tests").findValuesAsText("status"))
                .containsExactly("passed", "failed", "failed", "passed", "failed");
        assertThat(results.get("tests").get(0).fieldNames())
                .toIterable()
                .containsExactly("name", "score", "max_score", "status", "output");
    }
}
