package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.isolab.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    @TempDir
    Path folder;

    private Path scene(String text) throws IOException {
        return Files.writeString(folder.resolve("a.iso"), text);
    }

    private CommandRun render(String text, Object... options) throws IOException {
        Stream<Object> start = Stream.of("render", scene(text), "-o", folder.resolve("a.png"));
        return CommandRun.of(Stream.concat(start, Stream.of(options)).toArray());
    }

    private BufferedImage picture() throws IOException {
        return ImageIO.read(folder.resolve("a.png").toFile());
    }

    @Test
    void writesThePictureFromTheTopAndTheDepthFromTheBottom() throws IOException {
        // With a fov of 90 degrees, the top pixel of three looks 2/3 up for each 1 ahead: at the ball's centre.
        String text = """
                camera(from = (0, -6, 0), to = (0, 0, 0), fov = 90)
                background("blue")
                show(move(sphere(1), 0, 0, 4), color = "red", glow = 1)
                """;
        Path depth = folder.resolve("a.pfm");
        assertThat(render(text, "--size", "1x3", "--samples", 1, "--depth", depth))
                .isEqualTo(new CommandRun(0, "", ""));
        assertThat(picture().getRGB(0, 0, 1, 3, null, 0, 1)).containsExactly(0xFFFF0000, 0xFF0000FF, 0xFF0000FF);
        byte[] bytes = Files.readAllBytes(depth);
        FloatBuffer rows = ByteBuffer.wrap(bytes, bytes.length - 12, 12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        assertThat(rows.get(0)).isInfinite();
        assertThat((double) rows.get(2)).isCloseTo(Math.hypot(6, 4) - 1, within(1e-3));
    }

    @Test
    void printsTheSecondsOfEachRepeatOnOneLine() throws IOException {
        CommandRun run = render("show(sphere(1))", "--size", "8x6", "--repeat", 3, "--threads", 1, "--json");
        assertThat(run.out()).hasLineCount(1);
        JsonNode seconds = new ObjectMapper().readTree(run.out()).get("seconds");
        assertThat(seconds).hasSize(3).allMatch(time -> time.doubleValue() > 0);
    }

    @Test
    void takesSixteenSamplesOrWithSoftLightSixtyFour() throws IOException {
        assertThat(pixels("--size=24x18"))
                .isEqualTo(pixels("--size=24x18", "--samples=16"))
                .isNotEqualTo(pixels("--size=24x18", "--samples=1"));
        assertThat(pixels("--size=24x18", "--soft"))
                .isEqualTo(pixels("--size=24x18", "--soft", "--samples=64"))
                .isNotEqualTo(pixels("--size=24x18", "--samples=64"));
    }

    private int[] pixels(Object... options) throws IOException {
        render("show(sphere(1))\nground(-1)", options);
        return picture().getRGB(0, 0, 24, 18, null, 0, 24);
    }

    @Test
    void tellsNoticesOnStandardErrorAndSucceeds() throws IOException {
        CommandRun run = render("\nshow(cylinder(1))", "--size", "8x6");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(folder.resolve("a.iso") + ":2:").contains(": notice: ");
    }

    @ParameterizedTest
    @CsvSource({
        "--size, 640, a width and a height",
        "--size, 0x10, a width and a height",
        "--size, 20000x10, limit",
        "--size, 10000x10000, limit",
        "--size, 99999999999x99999999999, limit",
        "--samples, 0, from 1",
        "--samples, many, many",
        "--threads, -1, from 1",
        "--repeat, 0, from 1"
    })
    void refusesAnOptionAndWritesNothing(String option, String value, String cause) throws IOException {
        CommandRun run = render("show(sphere(1))", option, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option, cause);
        assertThat(folder.resolve("a.png")).doesNotExist();
    }

    @Test
    void neverOverwritesTheScene() throws IOException {
        Path scene = scene("show(sphere(1))");
        assertThat(CommandRun.of("render", scene, "-o", scene).exit()).isEqualTo(2);
        assertThat(scene).hasContent("show(sphere(1))");
    }

    @Test
    void theBarShowsTheShareAndWipesItself() {
        var err = new StringWriter();
        try (var bar = new ProgressBar(new PrintWriter(err), "Rendering", true, 0)) {
            bar.proceed(0.5);
        }
        assertThat(err.toString()).matches("\rRendering \\[#{15}\\.{15}] 50% \r +\r");
    }

    @Test
    void aCommandLoadsNoJavaFx() throws IOException, InterruptedException {
        Path log = folder.resolve("classes.log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "render",
                        scene("show(sphere(1))").toString(),
                        "--size=4x3",
                        "--output=" + folder.resolve("a.png"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(java.waitFor()).isZero();
        assertThat(Files.readString(log)).contains("RenderCommand").doesNotContain(" javafx.", "com.sun.javafx");
    }
}
