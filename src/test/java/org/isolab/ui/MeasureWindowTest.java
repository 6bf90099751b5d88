package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.mesh.MeshPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureWindowTest {
    @Test
    void aDentIsClickedRoundMeasuredAndMirrored(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(
                folder.resolve("plate.measure"),
                Study.of("sample:plate", Units.MM).toJson());
        try (var window = new OpenWindow(folder, study)) {
            window.waitUntil(() -> figure(window, 1, 1).equals("open"));
            MeshPane pane = window.lookup("#scan").query();
            Function<Vec3, Point2D> onScreen = point -> OpenWindow.read(() -> pane.localToScreen(pane.placeOf(point)));
            for (Vec3 point : List.of(
                    new Vec3(53, 0, 0),
                    new Vec3(28, 25, 0),
                    new Vec3(3, 0, 0),
                    new Vec3(28, -25, 0),
                    new Vec3(28, -35, 0))) {
                window.clickOn(onScreen.apply(point));
            }
            window.rightClickOn(onScreen.apply(new Vec3(28, -35, 0)));
            window.waitUntil(() -> window.lookup("Points: 4").tryQuery().isPresent());
            // π/3 × 18² × 9 mm³.
            window.waitUntil(() ->
                    figure(window, 1, 1).equals("dent") && figure(window, 1, 3).startsWith("3.05"));

            window.clickOn(
                    window.from(window.lookup(".measure-bar")).lookup("Mirror").<Node>query());
            window.waitUntil(() -> !figure(window, 2, 1).isEmpty());
            window.drag(onScreen.apply(new Vec3(53, 0, 0))).dropTo(onScreen.apply(new Vec3(35, 0, -6.5)));
            window.waitUntil(() -> !figure(window, 1, 3).startsWith("3.05"));
            assertThat(Double.parseDouble(OpenWindow.read(() -> figure(window, 1, 3))))
                    .isLessThan(3);
        }
    }

    private static String figure(OpenWindow window, int column, int row) {
        return window.lookup("#figure-" + column + "-" + row)
                .tryQueryAs(Label.class)
                .map(Label::getText)
                .orElse("");
    }
}
