package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.ui.OpenWindow.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsosurfacesWindowTest {
    private static final int RED = 0xFFFF0000;

    @TempDir
    Path folder;

    private OpenWindow window;
    private CodeArea editor;

    private void open(@Nullable Path file) throws TimeoutException {
        window = new OpenWindow(folder, file);
        editor = window.lookup("#editor").query();
    }

    @AfterEach
    void close() throws TimeoutException {
        window.close();
    }

    private void openFile(String text) throws IOException, TimeoutException {
        open(Files.writeString(folder.resolve("a.iso"), text));
    }

    private String text() {
        return read(() -> editor.getText());
    }

    private Image picture() {
        return window.lookup("#picture").<ImageView>query().getImage();
    }

    private boolean centreIs(int colour) {
        Image image = picture();
        return image != null
                && image.getPixelReader().getArgb((int) image.getWidth() / 2, (int) image.getHeight() / 2) == colour;
    }

    private boolean scoreIs(String points) {
        return window.lookup("#score").<Label>query().getText().equals(points);
    }

    private void waitFor(String query) throws TimeoutException {
        window.waitUntil(() -> window.lookup(query).tryQuery().isPresent());
    }

    @Test
    void typingASceneChangesThePictureAndTheScore() throws TimeoutException {
        open(null);
        window.waitUntil(() -> picture() != null);
        assertThat(text()).contains("show(");

        window.clickOn(editor).push(KeyCode.SHORTCUT, KeyCode.N);
        window.waitUntil(() -> picture() == null && scoreIs("0"));
        window.write("show(1 - x^4 - y^4 - z^4, color = \"red\", glow = 1)\n");
        window.waitUntil(() -> centreIs(RED));
        assertThat(read(() -> scoreIs("0"))).isTrue();

        // Two non-trivial surfaces, a union and a transform are the base's 25; the union is also an operation's 5.
        window.interact(() -> editor.moveTo("show(1 - x^4 - y^4 - z^4".length()));
        window.write(" | move(torus(1.3, 0.3), 0, 0, -0.5)");
        window.waitUntil(() -> scoreIs("30"));

        window.clickOn("#item-operations").clickOn("line 1");
        assertThat(read(() -> editor.getSelectedText())).contains("|");
    }

    @Test
    void anErrorIsMarkedAndMendedWhileThePictureStays() throws IOException, TimeoutException {
        openFile("show(sphere(1), color = \"red\", glow = 1)\n");
        window.waitUntil(() -> centreIs(RED));
        window.clickOn(editor).write("show(shpere(0.5))");
        waitFor("Fix It");
        waitFor(".error-mark");
        assertThat(read(() -> centreIs(RED))).isTrue();
        window.clickOn("Fix It");
        assertThat(text()).endsWith("show(sphere(0.5))");
    }

    @Test
    void completesAWord() throws IOException, TimeoutException {
        openFile("");
        window.clickOn(editor).write("a = toru");
        waitFor(".completion");
        window.push(KeyCode.ENTER);
        assertThat(text()).isEqualTo("a = torus(");
    }

    @Test
    void oneUndoTakesBackAWholeDragOfASlider() throws IOException, TimeoutException {
        String text = "radius = slider(0.5, 0, 1)\nshow(sphere(radius))";
        openFile(text);
        waitFor("#slider-0 .thumb");
        window.drag("#slider-0 .thumb", MouseButton.PRIMARY).moveBy(60, 0).sleep(600);
        window.dropBy(60, 0);
        assertThat(text()).matches("radius = slider\\(0\\.[6-9]\\d?, 0, 1\\)\n.*");
        window.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text()).isEqualTo(text);
    }

    @Test
    void closingAsksAndTheDraftComesBack() throws IOException, TimeoutException {
        openFile("");
        window.clickOn(editor).write("show(x)").push(KeyCode.SHORTCUT, KeyCode.Q);
        waitFor("Keep Draft");
        window.clickOn("Keep Draft");
        window.waitUntil(() -> !window.stage().isShowing());
        open(null);
        assertThat(text()).isEqualTo("show(x)");
        assertThat(read(window.stage()::getTitle)).startsWith("a.iso (not saved)");
    }
}
