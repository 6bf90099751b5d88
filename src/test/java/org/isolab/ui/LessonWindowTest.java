package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.ui.OpenWindow.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.isolab.cli.CommandRun;
import org.isolab.course.HandIn;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.ManualsLab;
import org.isolab.course.Step;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonWindowTest {
    @TempDir
    Path folder;

    private OpenWindow window;
    private CodeArea editor;

    private void open(@Nullable Path file) throws TimeoutException {
        window = new OpenWindow(folder.resolve("home"), file);
        editor = window.lookup("#editor").query();
    }

    @AfterEach
    void close() throws TimeoutException {
        window.close();
    }

    private void waitFor(String id, String words) throws TimeoutException {
        window.waitUntil(() -> window.lookup(id)
                .<Labeled>tryQuery()
                .filter(label -> label.getText().contains(words))
                .isPresent());
    }

    private String text() {
        return read(() -> editor.getText());
    }

    @Test
    void aLabWalkedToItsHandInScoresTheSameInIsolabGrade() throws IOException, TimeoutException {
        open(Files.writeString(folder.resolve("a.iso"), "# mine"));
        waitFor("#open-lab1", "Start");
        window.clickOn("#open-lab1").clickOn("#student").write("Ann Lee\n");
        Lab lab = Lab.builtIn("lab1").forStudent("Ann Lee");
        Step first = lab.steps().get(0);
        Step skipped = lab.steps().get(1);
        waitFor("#outcome", "Not done yet");
        window.clickOn("#hint");
        assertThat(window.lookup(".hint-box").queryAll()).hasSize(1);

        for (Step step : lab.steps()) {
            waitFor("#step-title", step.title());
            assertThat(text()).isEqualTo(step.start());
            if (step.equals(first)) {
                window.clickOn(editor).push(KeyCode.SHORTCUT, KeyCode.A).write("show(2.25 - x*x - y*y - z*z)");
            } else if (!step.equals(skipped)) {
                window.interact(() -> editor.replaceText(step.solution()));
            }
            waitFor("#outcome", step.equals(skipped) ? "Not done yet" : "Step done");
            window.push(KeyCode.ALT, KeyCode.PAGE_DOWN);
        }
        double expected = lab.rubric().items().stream()
                .filter(item -> !((Item.Steps) item.rule()).ids().contains(skipped.id()))
                .mapToDouble(Item::points)
                .sum();
        assertThat(expected).isStrictlyBetween(0.0, lab.cap());
        String score = Texts.fill("{0} of {1} points", expected, lab.cap());
        waitFor("#lab-score", score);

        Path handIn = folder.resolve("handed-in.isolab");
        window.willSaveAs(handIn).clickOn("#hand-in");
        waitFor("#receipt", score);
        JsonNode graded = new ObjectMapper()
                .readTree(CommandRun.of("grade", "lab1", handIn, "--json").out());

        assertThat(graded.path("student").asText()).isEqualTo("Ann Lee");
        assertThat(graded.path("status").asText()).isEqualTo("graded");
        assertThat(graded.path("score").asDouble()).isEqualTo(expected);
        assertThat(HandIn.read(handIn).picture()).isNotEmpty();
        window.clickOn("#leave");
        assertThat(text()).isEqualTo("# mine");
    }

    @Test
    void aLecturerPresentsALabFromAFolderByTheKeyboard() throws IOException, TimeoutException {
        open(ManualsLab.writeInto(folder.resolve("washer")));
        waitFor("#step-title", "A flat disc");
        window.clickOn(editor).push(KeyCode.F5);
        window.waitUntil(() -> editor.getScene() == null
                && window.lookup("#hand-in").tryQuery().isEmpty());

        window.push(KeyCode.RIGHT);
        waitFor("#presented-title", "Drill it");
        window.push(KeyCode.S);
        assertThat(text()).contains("cylinder(0.3)");
        window.push(KeyCode.PAGE_UP).push(KeyCode.ESCAPE);
        waitFor("#step-title", "A flat disc");
        assertThat(text()).contains("cylinder(1, 2)");
    }
}
