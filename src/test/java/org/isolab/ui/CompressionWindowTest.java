package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.isolab.compress.Shapes;
import org.isolab.compress.model.Isoq;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.format.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionWindowTest {
    @Test
    void aDroppedMeshIsCompressedSteppedThroughSavedAndOpenedAgain(@TempDir Path folder) throws Exception {
        Mesh egg = Shapes.of("ellipsoid(1, 0.7, 0.5)", 20);
        MeshFiles.write(folder.resolve("egg.obj"), egg);
        MeshFiles.write(folder.resolve("cracked.obj"), egg.subset(triangle -> triangle > 0));
        MeshFiles.write(folder.resolve("ring.obj"), Shapes.of("twist(torus(1, 0.3), 40)", 20));
        Path saved = folder.resolve("egg.isoq");
        try (var window = new OpenWindow(folder.resolve("home"), Files.writeString(folder.resolve("a.iso"), ""))) {
            window.clickOn("Compression");
            window.dropFiles(folder.resolve("cracked.obj"));
            window.waitUntil(() -> shows(window, ".under > .caption", "the mesh is open: 3 of its edges"));

            window.dropFiles(folder.resolve("ring.obj"));
            window.waitUntil(() -> window.stage().getTitle().contains("ring.obj"));
            enterTolerance(window, "0.1");
            window.choose("Cancel");
            window.waitUntil(
                    () -> !window.lookup("#compressing").query().getParent().isVisible());

            window.dropFiles(folder.resolve("egg.obj"));
            window.waitUntil(() -> window.stage().getTitle().contains("egg.obj"));
            enterTolerance(window, "1,5");
            window.waitUntil(() -> shows(window, ".verdict", "1.5% is met"));
            window.clickOn("Bases");
            window.waitUntil(() -> shows(window, ".under > .caption", "nine extreme points fix an ellipsoid"));
            window.willSaveAs(saved).choose("Save as .isoq…");
            assertThat(Isoq.read(saved).model().functions()).isEqualTo(1);

            window.dropFiles(saved);
            window.waitUntil(() -> window.lookup("#tolerance").tryQuery().isEmpty()
                    && window.stage().getTitle().contains("egg"));
        }
    }

    private static void enterTolerance(OpenWindow window, String percent) {
        window.clickOn("#tolerance");
        window.interact(
                () -> window.lookup("#tolerance").queryTextInputControl().selectAll());
        window.write(percent).type(KeyCode.ENTER);
    }

    private static boolean shows(OpenWindow window, String query, String words) {
        return window.lookup(query).queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains(words));
    }
}
