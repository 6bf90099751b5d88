package org.isolab.grading.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.isolab.course.Lab;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradescopeTest {
    @TempDir
    private Path folder;

    @Test
    void theAutograderHoldsItsScriptsTheLabAndTheProgramWithoutItsWindow() throws IOException {
        Path lab = Files.createDirectory(folder.resolve("my lab"));
        for (String name : List.of("lab.yaml", "texts.yaml")) {
            Files.writeString(lab.resolve(name), TextFiles.resource("course/lab-version-1/" + name));
        }
        Files.createDirectory(folder.resolve("lib"));
        List<Path> parts = new ArrayList<>();
        for (String jar : List.of("isolab.jar", "lib/picocli-4.7.7.jar", "lib/javafx-base-21.jar")) {
            parts.add(Files.writeString(folder.resolve(jar), ""));
        }
        Path file = lab.resolve("autograder.zip");

        Gradescope.writeAutograder(Lab.read(lab), parts, file);

        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            assertThat(Collections.list(zip.getEntries()))
                    .map(ZipArchiveEntry::getName)
                    .containsExactly(
                            "setup.sh",
                            "run_autograder",
                            "java.options",
                            "lab/lab.yaml",
                            "lab/texts.yaml",
                            "lib/isolab.jar",
                            "lib/picocli-4.7.7.jar");
            ZipArchiveEntry script = zip.getEntry("run_autograder");
            assertThat(Integer.toOctalString(script.getUnixMode())).isEqualTo("100755");
            assertThat(new String(zip.getInputStream(script).readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("#!/bin/sh\n")
                    .contains("grade './lab'");
        }
    }
}
