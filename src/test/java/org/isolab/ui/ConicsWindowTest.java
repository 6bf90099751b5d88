package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConicsWindowTest {
    @TempDir
    Path folder;

    @Test
    void aDrawingIsTypedPlayedAndLeftForASurface() throws IOException, TimeoutException {
        Path file = Files.writeString(folder.resolve("circle.conic"), """
                isolab conics 1
                A = point 5 0
                B = point 0 5
                C = point -3 4
                D = point -4 -3
                E = point 3 -2
                """);
        try (var window = new OpenWindow(folder.resolve("home"), file)) {
            window.clickOn("#given-E-1");
            window.interact(
                    () -> window.lookup("#given-E-1").queryTextInputControl().selectAll());
            window.write("-4").type(KeyCode.ENTER);
            window.waitUntil(() -> text(window, "#fact-general").matches("x² \\+ y² − 25\\h=\\h0"));
            window.clickOn("#player").clickOn("#player-next");
            window.waitUntil(() -> text(window, "#stage-sentence").contains("Pascal line"));
            window.clickOn("#view-intake");
            window.interact(() ->
                    window.lookup("#surface-section").queryAs(Slider.class).setValue(1));
            window.waitUntil(() -> text(window, "#arc-0").equals("1. Circle"));
        }
    }

    @Test
    void aToolStaysInHandThroughALabsStep() throws IOException, TimeoutException {
        try (var window =
                new OpenWindow(folder.resolve("home"), Files.writeString(folder.resolve("empty.conic"), ""))) {
            window.waitUntil(() -> window.lookup("#open-conics").tryQuery().isPresent());
            window.clickOn("#open-conics")
                    .clickOn("#tool-point")
                    .moveTo("#board")
                    .moveBy(40, 60)
                    .clickOn();
            window.waitUntil(() ->
                    window.lookup("Reset").tryQuery().filter(Node::isVisible).isPresent());
            assertThat(OpenWindow.read(() -> window.lookup("#tool-point")
                            .queryAs(ToggleButton.class)
                            .isSelected()))
                    .isTrue();
        }
    }

    private static String text(OpenWindow window, String id) {
        return window.lookup(id).queryAs(Labeled.class).getText();
    }
}
