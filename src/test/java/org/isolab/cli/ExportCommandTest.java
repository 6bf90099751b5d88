package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.isolab.language.Program;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported scenes, drawn by the real POV-Ray. Skipped where it is not installed. */
class ExportCommandTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 72;

    @TempDir
    Path folder;

    /** The solid glows in colours that tell where each point of it is, so equal pictures mean equal geometry. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rod = cylinder(0.45); f = box(1.5, 1.5, 1.5) & sphere(1) \\ (rod | rod(y, z, x)) | move(sphere(0.3), 1, 0, 0.8)",
                "f = blend_union(torus(0.8, 0.15), twist(box(0.5, 0.3, 2), 90), 0.2, 0.2, 0.2)",
                "f = 1e6*(0.3 - (x - 0.6)^2 - y^2 - z^2) | 1e-6*(0.2 - (x + 0.6)^4 - y^2 - z^2)",
                "bounds(0.8); f = offset_normal(0.2 - x^4 - y^4 - z^4, 0.1) | cbrt(0.1 - atan(y^2 + z^2))",
                "f = offset(0.8*sqrt(z + 0.3) - sqrt(x^2 + y^2) & 0.6 - z | move(sphere(0.2), 0, 0, -0.7), 0.01)",
                "f = repeat_radial(move(sphere(0.2), 0.8, 0, 0), 7) | offset_radius(box(0.4, 0.4, 1), 0.1)"
            })
    void povRayDrawsTheSameGeometry(String solid) throws Exception {
        assertSamePicture(solid + "\nunit = 1");
    }

    @Test
    void aSceneInMicronsAndALongUnionSurvive() throws Exception {
        StringBuilder balls = new StringBuilder("unit = 1e-6\nf = sphere(0.3*unit)");
        for (int i = 0; i < 60; i++) {
            balls.append("\n | move(sphere(0.15*unit), sin(%d)*unit, cos(%<d)*unit, (%<d/40 - 0.7)*unit)".formatted(i));
        }
        assertSamePicture(balls.toString());
    }

    @Test
    void glassMirrorsAndTexturesAreAcceptedAndLookAlike() throws Exception {
        String scene = """
                show(move(sphere(0.6), -0.7, 0, 0), transparency = 0.9, color = "lightgreen")
                show(move(box(1, 1, 1), 0.7, 0, 0), reflect = 0.3, color = stripes("red", "white", 0.3))
                ground(-0.6, color = checker("white", "gray", 1))
                """;
        assertThat(differingShare(scene, 60)).isLessThan(0.05);
    }

    @Test
    void whatPovRayCannotExpressIsNamedWithItsLine() throws IOException {
        CommandRun run = export("""
                show(sphere(1) + 0.1*noise(3*x, 3*y, 3*z))
                show(offset_radius(0.2 - x^4 - y^4 - z^4, 0.2))
                show(sphere(1) & floor(3*x) + 0.5)
                bounds(2)
                """);

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains(":1:1:", "noise"),
                        line -> assertThat(line).contains(":2:1:", "offset_radius"),
                        line -> assertThat(line).contains(":3:1:", "max_gradient"));
    }

    @Test
    void anotherFormatIsRefused() {
        CommandRun run = CommandRun.of("export", "scene.iso", "-o", folder.resolve("scene.iso"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(".pov");
    }

    private void assertSamePicture(String solid) throws Exception {
        String scene = solid + """

                camera(from = (2.4, -2.9, 1.7)*unit, to = (0.1, 0, 0)*unit, fov = 35)
                background("black")
                show(f, glow = 1, color = rgb(0.6 + 0.3*x/unit, 0.6 + 0.3*y/unit, 0.6 + 0.3*z/unit))
                """;
        assertThat(differingShare(scene, 3)).isLessThan(0.002);
    }

    private CommandRun export(String scene) throws IOException {
        Files.writeString(folder.resolve("scene.iso"), scene);
        return CommandRun.of("export", folder.resolve("scene.iso"), "-o", folder.resolve("scene.pov"));
    }

    private double differingShare(String scene, int tolerance) throws Exception {
        CommandRun run = export(scene);
        assertThat(run.exit()).as(run.err()).isZero();
        String log = povRay();
        assertThat(log.contains("contain holes") && !run.err().contains("max_gradient"))
                .as(log)
                .isFalse();
        BufferedImage theirs = ImageIO.read(folder.resolve("scene.png").toFile());
        Renderer renderer = Program.parse(scene).renderer();
        int[] ours = renderer.render(Shot.of(renderer.camera(), WIDTH, HEIGHT)).argb();
        assertThat(Arrays.stream(ours).distinct().count()).isGreaterThan(200);
        int differing = 0;
        for (int pixel = 0; pixel < ours.length; pixel++) {
            int other = theirs.getRGB(pixel % WIDTH, pixel / WIDTH);
            boolean differs = false;
            for (int shift = 0; shift < 24; shift += 8) {
                differs |= Math.abs((ours[pixel] >> shift & 0xFF) - (other >> shift & 0xFF)) > tolerance;
            }
            differing += differs ? 1 : 0;
        }
        return (double) differing / ours.length;
    }

    private String povRay() throws Exception {
        Process process;
        try {
            process = new ProcessBuilder("povray", "+W" + WIDTH, "+H" + HEIGHT, "-A", "-D", "scene.pov")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return abort("POV-Ray is not installed");
        }
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }
}
