package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isolab.course.ManualsLab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabCommandTest {
    @TempDir
    private Path folder;

    @Test
    void theManualsExampleIsSound() throws IOException {
        CommandRun run = CommandRun.of("lab", "check", ManualsLab.writeInto(folder));

        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(ManualsLab.page())
                .contains("$ isolab lab check washer\n" + run.out().strip() + "\n");
        assertThat(CommandRun.of("lab", "check", folder, "--json").out().strip())
                .isEqualTo("{\"lab\":\"washer\",\"steps\":2,\"ok\":true}");
    }

    @Test
    void aStepThatDoesNotHoldIsToldWithItsLine() throws IOException {
        Path file = ManualsLab.writeInto(folder).resolve("lab.yaml");
        Files.writeString(file, Files.readString(file).replace("cylinder(1, 2)", "cylinder(1, 0.4)"));

        CommandRun run = CommandRun.of("lab", "check", folder, "--json");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith(file + ":9:5: the starting work of \"disc\" passes already");
        assertThat(run.out()).contains("\"ok\":false");
    }

    @Test
    void aFolderWithNoLabIsBadInput() {
        CommandRun run = CommandRun.of("lab", "check", folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("must hold lab.yaml");
        assertThat(CommandRun.of("lab").exit()).isEqualTo(2);
    }
}
