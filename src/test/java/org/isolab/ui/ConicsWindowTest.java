package org.isolab.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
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
            window.waitUntil(() -> text(window, "#fact-general").equals("x² + y² − 25 = 0"));
            window.clickOn("#player").clickOn("#player-next");
            window.waitUntil(() -> text(window, "#stage-sentence").contains("Pascal line"));
            window.clickOn("#view-intake");
            window.interact(() ->
                    window.lookup("#surface-section").queryAs(Slider.class).setValue(1));
            window.waitUntil(() -> text(window, "#arc-0").equals("1. Circle"));
        }
    }

    private static String text(OpenWindow window, String id) {
        return window.lookup(id).queryAs(Labeled.class).getText();
    }
}
