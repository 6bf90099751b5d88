package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.mesh.Colors;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.mesh.Pick;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where JavaFX has 3D, as in a real window with prism.forceGPU, both ways of drawing are tried. */
class MeshPaneWindowTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final Vec3 FAR = new Vec3(1e6, -2e6, 3e6);

    private final List<Pick> picks = new CopyOnWriteArrayList<>();
    private OpenWindow window;
    private MeshPane pane;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void drawsOrbitsAndPicks(boolean software) throws Exception {
        assumeTrue(software || Boolean.getBoolean("prism.forceGPU"), "JavaFX has no 3D here");
        System.setProperty("isolab.software", Boolean.toString(software));
        try (OpenWindow opened = OpenWindow.on(this::scene)) {
            window = opened;
            assertThat(pane.drawsInSoftware()).isEqualTo(software);
            Mesh cube = Meshes.cube(FAR, 2);
            // Only the face at the greatest x is green.
            Model model = Model.of(cube, RED)
                    .withFaceColors(IntStream.range(0, 12)
                            .map(triangle -> cube.areaVector(triangle).x() > 0 ? GREEN : RED)
                            .toArray());
            window.interact(() -> {
                pane.setModels(List.of(model));
                pane.viewpoint().show(Eye.framing(cube.bounds(), new Vec3(0, -1, 0), new Vec3(0, 0, 1)));
                pane.setOnPick(picks::add);
            });
            Vec3 front = FAR.plus(new Vec3(0.4, 0, 1.7));
            awaitHue(front, Color.RED);
            window.clickOn(onScreen(front));
            window.waitUntil(() -> picks.size() == 1);
            assertThat(picks.get(0).point().minus(front).length()).isLessThan(0.03);

            window.drag(onScreen(FAR.plus(new Vec3(1.8, 0, 1)))).dropBy(-150, 40);
            Vec3 side = FAR.plus(new Vec3(2, 0.3, 1.8));
            awaitHue(side, Color.LIME);
            assertThat(picks).hasSize(1);

            window.interact(() -> pane.setModels(
                    List.of(model, Model.of(cube, 0x0000ff).withOpacity(0.25).lifted())));
            awaitHue(side, Color.color(0, 0.75, 0.25));

            showsAColourMap(model);
            showsWiresAndStrokes(model, side);
        } finally {
            System.clearProperty("isolab.software");
        }
    }

    private Scene scene() {
        pane = new MeshPane();
        var scene = new Scene(pane, 500, 400);
        scene.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        return scene;
    }

    private void showsAColourMap(Model model) throws TimeoutException {
        double[] heights = IntStream.range(0, 8)
                .mapToDouble(vertex -> model.mesh().vertex(vertex).z() - FAR.z())
                .toArray();
        window.interact(() -> pane.setModels(List.of(model.withValues(heights, new ColorScale(ColorMap.HEAT, 0, 2)))));
        awaitHue(FAR.plus(new Vec3(2, 1, 0.2)), Colors.of(ColorMap.HEAT.at(0.1)));
        awaitHue(FAR.plus(new Vec3(2, 1, 1.3)), Colors.of(ColorMap.HEAT.at(0.65)));
    }

    private void showsWiresAndStrokes(Model model, Vec3 side) throws TimeoutException {
        window.interact(() -> {
            pane.setModels(List.of(model));
            pane.setStrokes(List.of(new Stroke(List.of(side, side.plus(new Vec3(0, 1, 0))), 0x0000ff, 5, false)));
        });
        awaitHue(side.plus(new Vec3(0, 0.5, 0)), Color.BLUE);
        Vec3 onDiagonal = FAR.plus(new Vec3(2, 1, 1));
        double plain = OpenWindow.read(() -> leastGreenNear(onDiagonal));
        window.interact(() -> pane.wireframe().set(true));
        window.waitUntil(() -> leastGreenNear(onDiagonal) < 0.9 * plain);
    }

    private Point2D onScreen(Vec3 point) {
        return OpenWindow.read(() -> pane.localToScreen(pane.placeOf(point)));
    }

    private void awaitHue(Vec3 point, Color expected) throws TimeoutException {
        window.waitUntil(() -> {
            Point2D place = pane.placeOf(point);
            Color seen = pane.snapshot(null, null).getPixelReader().getColor((int) place.getX(), (int) place.getY());
            return seen.getSaturation() > 0.4
                    && Math.abs(Math.IEEEremainder(seen.getHue() - expected.getHue(), 360)) < 8;
        });
    }

    private double leastGreenNear(Vec3 point) {
        Image picture = pane.snapshot(null, null);
        Point2D place = pane.placeOf(point);
        return IntStream.rangeClosed(-2, 2)
                .mapToDouble(step -> picture.getPixelReader()
                        .getColor((int) place.getX() + step, (int) place.getY())
                        .getGreen())
                .min()
                .orElseThrow();
    }
}
