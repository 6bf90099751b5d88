package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressCommandTest {
    private static final String TETRAHEDRON =
            "v 5 0 0\nv 7 0 0\nv 5 2 0\nv 5 0 2\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    @TempDir
    private Path folder;

    private Path mesh;
    private Path out;

    @BeforeEach
    void layMesh() throws IOException {
        mesh = Files.writeString(folder.resolve("corner.obj"), TETRAHEDRON);
        out = folder.resolve("corner.isoq");
    }

    private static double valueAt(Path scene, String point) {
        return Double.parseDouble(CommandRun.of("eval", scene, "--at", point).out());
    }

    @Test
    void eitherFileIsASceneAndTheFiguresAreOfThatFile() throws IOException {
        for (Path file : new Path[] {out, folder.resolve("corner.iso")}) {
            CommandRun run = CommandRun.of("compress", mesh, "-o", file, "--tolerance", "0.04", "--json");
            JsonNode figures = new ObjectMapper().readTree(run.out());
            assertThat(run.exit()).isZero();
            assertThat(run.out().lines()).hasSize(1);
            assertThat(figures.get("bytes").asLong()).isEqualTo(Files.size(file));
            assertThat(figures.get("ratio").asDouble()).isEqualTo(96.0 / Files.size(file));
            assertThat(figures.get("maxDeviation").asDouble()).isBetween(0.0, 0.04);
            assertThat(valueAt(file, "5.4,0.4,0.4")).isPositive();
            assertThat(valueAt(file, "6,1,1")).isNegative();
            assertThat(valueAt(file, "-100,-100,-100")).isNegative();
        }
    }

    @Test
    void aDamagedFileIsRefusedWithItsCause() throws IOException {
        CommandRun.of("compress", mesh, "-o", out, "--tolerance", "0.05");
        Files.write(out, Arrays.copyOf(Files.readAllBytes(out), 20));
        CommandRun run = CommandRun.of("eval", out, "--at", "0,0,0");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith(out + ": the file is cut short");
    }

    @Test
    void badInputWritesNothing() throws IOException {
        assertThat(CommandRun.of("compress", mesh, "-o", mesh).err()).contains(".isoq or .iso");
        assertThat(CommandRun.of("compress", mesh, "-o", out, "--tolerance", "1")
                        .err())
                .contains("0.01 is 1%");
        Files.writeString(mesh, TETRAHEDRON.replace("f 2 3 4\n", ""));
        CommandRun open = CommandRun.of("compress", mesh, "-o", out);
        assertThat(open.exit()).isEqualTo(2);
        assertThat(open.err()).startsWith(mesh + ": the mesh is open");
        assertThat(out).doesNotExist();
    }

    @Test
    void aToleranceThatIsNotMetIsSaidSo() throws IOException {
        Files.writeString(
                mesh,
                "v 0 0 0\nv 0 1 0\nv 0 0 1\nv 99 0 0\nv 99 1 0\nv 99 0 1\n"
                        + "f 1 3 2\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6\n");
        CommandRun run = CommandRun.of("compress", mesh, "-o", out, "--tolerance", "1e-8");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("NOT met", "The deviation reached is 0.0");
        assertThat(out).exists();
    }
}
