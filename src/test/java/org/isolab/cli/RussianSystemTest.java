package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isolab.text.SystemLocale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a system that writes 0,5 the messages are Russian, and what programs read is as everywhere. */
class RussianSystemTest {
    @TempDir
    Path folder;

    private Path scene;

    @BeforeEach
    void writeScene() throws IOException {
        scene = Files.writeString(folder.resolve("ball.iso"), "show(sphere(0.75), reflect = 0.25)\n");
    }

    private static CommandRun on(String locale, Object... arguments) {
        try (var system = new SystemLocale(locale)) {
            return CommandRun.of(arguments);
        }
    }

    private static String output(String locale, Object... arguments) {
        CommandRun run = on(locale, arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    private static String sameOutput(Object... arguments) {
        String russian = output("ru-RU", arguments);
        assertThat(russian).isEqualTo(output("en-US", arguments));
        return russian;
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @Test
    void eval() {
        assertThat(sameOutput("eval", scene, "--at", "0.5,0,0").strip()).isEqualTo("0.25");
    }

    @Test
    void render() throws IOException {
        Path depth = folder.resolve("depth.pfm");
        Object[] render = {"render", scene, "-o", folder.resolve("a.png"), "--size", "8x8", "--depth", depth, "--json"};
        String english = output("en-US", render);
        byte[] englishDepth = Files.readAllBytes(depth);
        String russian = output("ru-RU", render);
        String time = "\\d+\\.\\d+([eE]-?\\d+)?";
        assertThat(russian).containsPattern(time);
        assertThat(russian.replaceAll(time, "")).isEqualTo(english.replaceAll(time, ""));
        assertThat(depth).hasBinaryContent(englishDepth);
    }

    @Test
    void exportedFiles() throws IOException {
        for (String name : List.of("ball.pov", "ball.obj")) {
            Path file = folder.resolve(name);
            Object[] command = name.endsWith(".pov")
                    ? new Object[] {"export", scene, "-o", file}
                    : new Object[] {"mesh", scene, "-o", file, "--resolution", 8};
            output("en-US", command);
            String english = Files.readString(file);
            output("ru-RU", command);
            assertThat(Files.readString(file)).containsPattern("\\d\\.\\d").isEqualTo(english);
        }
    }

    @Test
    void conic() throws IOException {
        Path problems = Files.writeString(
                folder.resolve("ellipse.jsonl"),
                "{\"id\":\"e\",\"points\":[[2.5,0,1],[-2.5,0,1],[0,1.5,1],[0,-1.5,1],[1.5,1.2,1]],\"lines\":[]}\n");
        assertThat(json(sameOutput("conic", problems)).at("/conics/0/type").asText())
                .isEqualTo("ellipse");
    }

    @Test
    void measure() throws IOException {
        Path tetrahedron = Files.writeString(
                folder.resolve("corner.obj"),
                "v 0 0 0\nv 1.5 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        assertThat(json(sameOutput("measure", tetrahedron, "--cells", 8, "--json"))
                        .has("volume"))
                .isTrue();
        assertThat(output("ru-RU", "measure", tetrahedron, "--cells", 8)).containsPattern("Объём +0\\.25");
    }

    @Test
    void grade() throws IOException {
        Object[] grade = {"grade", "lab3", Path.of("test/resources/submissions/minimum.iso"), "--json"};
        JsonNode russian = json(output("ru-RU", grade));
        assertThat(russian.get("score").asDouble()).isEqualTo(25 + 5);
        assertThat(withoutProse(russian)).isEqualTo(withoutProse(json(output("en-US", grade))));
    }

    /** The names of fields, the numbers, and the texts that are one word. */
    private static List<String> withoutProse(JsonNode node) {
        List<String> kept = new ArrayList<>();
        node.fieldNames().forEachRemaining(kept::add);
        node.forEach(child -> kept.addAll(withoutProse(child)));
        if (node.isValueNode() && !node.asText().contains(" ")) {
            kept.add(node.asText());
        }
        return kept;
    }

    @Test
    void mistakesAndHelpAreRussian() throws IOException {
        Files.writeString(scene, "show(shpere(1))");
        assertThat(on("ru-RU", "eval", scene, "--at", "0,0,0").err()).contains(":1:6:", "Может быть, sphere?");
        assertThat(on("ru-RU", "render", scene).err()).contains("не указано: --output OUT.png");
        assertThat(on("ru-RU", "render", scene, "-o", "a.png", "--threads", "x").err())
                .contains("для --threads не годится значение «x»");
        assertThat(on("ru-RU", "eval", scene, "--fast").err()).contains("лишний аргумент: --fast");
        assertThat(output("ru-RU", "help", "render")).contains("Вызов: isolab render", "Файл сцены.");
    }
}
