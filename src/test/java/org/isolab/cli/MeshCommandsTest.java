package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshCommandsTest {
    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode json(Object... arguments) throws IOException {
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out().lines()).hasSize(1);
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void aSceneIsMeshedAndMeasured() throws IOException {
        Path mesh = folder.resolve("box.stl");
        assertThat(CommandRun.of("mesh", file("box.iso", "show(box(1, 2, 3))"), "-o", mesh, "--resolution", 24)
                        .exit())
                .isZero();
        JsonNode found = json("measure", mesh, "--json");
        assertThat(found.get("closed").asBoolean()).isTrue();
        assertThat(found.get("triangles").asLong()).isEqualTo((Files.size(mesh) - 84) / 50);
        assertThat(found.get("volume").asDouble()).isCloseTo(6, withinPercentage(0.01));
        assertThat(found.get("area").asDouble()).isCloseTo(22, withinPercentage(0.01));
        assertThat(CommandRun.of("measure", mesh, "--units", "cm").out()).containsPattern("Volume +(6|5.999\\d*) ml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "move(cylinder(0.002, 2), 0.13, 0.07, 0)",
                "move(box(0.002, 2, 2), 0.13, 0, 0)",
                "min(1e-6 - (x - 0.13)^2, sphere(1))",
                "move(sphere(0.003), 0.3, 0.9, 0)"
            })
    void aPartThinnerThanACellIsMissedAloud(String part) throws IOException {
        Path scene = file("thin.iso", "bounds(1)\nshow(sphere(0.5) | " + part + ")");
        CommandRun run = CommandRun.of("mesh", scene, "-o", folder.resolve("a.stl"), "--resolution", 32, "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("notice: a part near (", "thinner than a cell");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rotate_x(rotate_z(box(1, 1, 1), 30), 40)",
                "torus(1, 0.1)",
                "box(1, 1, 1) \\ move(box(1, 1, 1), 0.5, 0, 0)"
            })
    void sharpEdgesAndFacesThatCoincideAreNoThinParts(String solid) throws IOException {
        Path scene = file("whole.iso", "show(" + solid + ")");
        assertThat(CommandRun.of("mesh", scene, "-o", folder.resolve("a.stl"), "--resolution", 32)
                        .err())
                .isEmpty();
    }

    @Test
    void aThinPartThatStandsOutIsMeshedOnceTheCellsAreSmallEnough() throws IOException {
        Path mesh = folder.resolve("pin.ply");
        Path scene = file("pin.iso", "bounds(5)\nshow(sphere(0.1) | cylinder(0.004, 2))");
        assertThat(CommandRun.of("mesh", scene, "-o", mesh, "--resolution", 500).err())
                .isEmpty();
        assertThat(MeshFiles.read(mesh).mesh().bounds().size().z()).isCloseTo(2, within(0.01));
    }

    @Test
    void aMeshPastTheLimitIsRefusedBeforeItIsMadeOrRead() throws IOException {
        assertRefused(
                "10 million",
                "mesh",
                file("ball.iso", "show(sphere(1))"),
                "-o",
                folder.resolve("a.stl"),
                "--resolution",
                2048);
        for (String head : List.of(
                "OFF\n3 20000001 0\n",
                "ply\nformat ascii 1.0\nelement face 20000001\nproperty list uchar int v\nend_header\n")) {
            Path huge = file("huge." + head.substring(0, 3), head + "#".repeat(2000));
            try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
                sparse.setLength(50_000_000);
            }
            assertRefused("20 million", "measure", huge);
        }
    }

    @Test
    void anOpenMeshHasNoVolumeUntilItIsClosed() throws IOException {
        Path mesh = folder.resolve("open.obj");
        MeshFiles.write(mesh, Meshes.cube(Vec3.ORIGIN, 2).subset(triangle -> triangle > 1));
        assertThat(json("measure", mesh, "--json").get("volume").isNull()).isTrue();
        assertThat(CommandRun.of("measure", mesh).err()).contains("open along 4 edges");
        JsonNode closed = json("measure", mesh, "--close", "--json");
        assertThat(closed.get("closed").asBoolean()).isFalse();
        assertThat(closed.get("volume").asDouble()).isCloseTo(8, within(1e-12));
        assertThat(closed.get("area").asDouble()).isCloseTo(20, within(1e-12));
    }

    @Test
    void aDentIsMirroredAndExported() throws IOException {
        Path points = file("dent.csv", "x,y,z\n51,0,0\n39,20,0\n17,20,0\n5,0,0\n17,-20,0\n39,-20,0\n");
        Path solid = folder.resolve("dent.ply");
        JsonNode found = json("measure", "sample:plate", "--region", points, "--mirror", "x=0", "-o", solid, "--json");
        assertThat(found.get("shape").asText()).isEqualTo("dent");
        assertThat(found.get("volume").asDouble()).isCloseTo(Math.PI / 3 * 18 * 18 * 9, withinPercentage(0.1));
        assertThat(found.at("/mirror/signedVolume").asDouble())
                .isCloseTo(Math.PI / 3 * 20 * 20 * 12, withinPercentage(0.1));
        assertThat(MeshFiles.read(solid).volume().orElseThrow())
                .isCloseTo(found.get("volume").asDouble(), withinPercentage(0.01));
    }

    @Test
    void badInputEndsWithItsCause() throws IOException {
        Path ball = file("ball.iso", "show(sphere(1))");
        Path out = folder.resolve("out.stl");
        assertRefused(".stl, .obj or .ply", "mesh", ball, "-o", ball);
        assertRefused("--resolution", "mesh", ball, "-o", out, "--resolution", 100_000);
        assertRefused("no solid", "mesh", file("none.iso", "show(-1 - x^2)"), "-o", out);
        assertRefused("bad.obj:2:3: bad vertex index", "measure", file("bad.obj", "v 0 0 0\nf 3 2 1\n"));
        assertRefused("3 points", "measure", "sample:plate", "--region", file("two.txt", "0 0 0\n1 1 0"));
        assertThat(out).doesNotExist();
    }

    private static void assertRefused(String cause, Object... arguments) {
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
