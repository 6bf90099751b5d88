package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.ui.OpenWindow.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.isolab.course.HandIn;
import org.isolab.grading.MarksFile;
import org.isolab.grading.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradingWindowTest {
    @TempDir
    Path folder;

    @Test
    void theInstructorSeesTheStudentsScoreAndCanChangeIt() throws IOException, TimeoutException {
        Path scene = Files.writeString(folder.resolve("scene.iso"), Zips.MINIMUM);
        String handIn = new HandIn("lab3", "Anna Lee", Map.of("scene", Zips.MINIMUM), new byte[0]).toJson();
        Path zip = Zips.classZip(folder, Zips.moodle("Anna Lee", 1) + "lab3.isolab", handIn);
        String students;
        try (var window = new OpenWindow(folder.resolve("student"), scene)) {
            window.waitUntil(() -> text(window, "#score").matches("\\d+"));
            students = read(() -> text(window, "#score"));
        }
        try (var window = new OpenWindow(folder.resolve("instructor"), zip)) {
            window.waitUntil(() -> !text(window, "#review-score").isEmpty());
            assertThat(read(() -> text(window, "#review-score")))
                    .isEqualTo(students)
                    .isEqualTo("30");

            window.interact(
                    () -> window.lookup("#points-base").<TextField>query().setText("20,5"));
            assertThat(read(() -> text(window, "#review-score"))).isEqualTo("25.5");
            window.waitUntil(
                    () -> Files.readString(folder.resolve("class-lab3-grades").resolve(MarksFile.NAME))
                            .contains("20.5"));

            window.clickOn(".open-work");
            window.waitUntil(() -> text(window, "#score").equals(students));
        }
    }

    private static String text(OpenWindow window, String query) {
        return window.lookup(query).<Label>tryQuery().map(Label::getText).orElse("");
    }
}
