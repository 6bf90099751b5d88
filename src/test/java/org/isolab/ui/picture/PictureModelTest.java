package org.isolab.ui.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.isolab.language.Program;
import org.isolab.preview.Exhibit;
import org.isolab.preview.Preview.Frame;
import org.isolab.preview.Preview.Pass;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureModelTest {
    @TempDir
    Path folder;

    private Bench bench;
    private PictureModel model;

    @BeforeEach
    void open() {
        bench = new Bench(folder);
        model = new PictureModel(bench.workbench());
        model.resize(48, 36);
    }

    @AfterEach
    void close() {
        model.close();
        bench.close();
    }

    private Exhibit show(String text, boolean sliding) {
        Exhibit exhibit = Exhibit.of(Program.parse(text));
        model.show(exhibit, sliding);
        return exhibit;
    }

    private Camera camera() {
        return model.camera().orElseThrow();
    }

    private double distance() {
        return camera().from().minus(camera().to()).length();
    }

    private Frame frameAt(Pass pass) throws InterruptedException {
        bench.runUntil(() -> model.frame()
                .get()
                .filter(frame -> frame.pass().compareTo(pass) >= 0)
                .isPresent());
        return model.frame().get().orElseThrow();
    }

    @Test
    void refinesTheNewestSceneAndNoOther() throws InterruptedException {
        List<Frame> frames = new ArrayList<>();
        model.frame().addListener((property, old, frame) -> frame.ifPresent(frames::add));
        show("show(sphere(1))", false);
        Exhibit newest = show("show(torus(1, 0.3))", false);
        assertThat(frameAt(Pass.SOFT).request().renderer()).isSameAs(newest.renderer());
        assertThat(frames.stream()
                        .filter(frame -> frame.request().renderer() == newest.renderer())
                        .map(Frame::pass))
                .isSorted()
                .contains(Pass.ANTIALIASED);
    }

    @Test
    void aSliderLeavesTheViewButAnEditFramesTheSolidsFromTheUsersSide() {
        show("show(sphere(1))", false);
        model.turn(70, 10);
        Camera turned = camera();
        double near = distance();
        show("show(sphere(2))", true);
        assertThat(camera()).isEqualTo(turned);
        show("show(sphere(3))", false);
        assertThat(distance() / near).isCloseTo(3, within(0.3));
        assertThat(camera().forward().dot(turned.forward())).isCloseTo(1, within(1e-9));
    }

    @Test
    void aZoomedViewStaysUntilItIsResetOrTheTextMovesTheCamera() {
        Camera home = show("show(sphere(1))", false).home();
        model.zoom(2);
        Camera zoomed = camera();
        show("show(sphere(1) | box(1, 1, 1))", false);
        assertThat(camera()).isEqualTo(zoomed);
        show("show(sphere(1))", false);
        model.resetView();
        assertThat(camera()).isEqualTo(home);
        model.zoom(2);
        show("show(sphere(1))\ncamera(from = (0, -9, 0), to = (0, 0, 0))", true);
        assertThat(camera().from()).isEqualTo(new Vec3(0, -9, 0));
    }

    @Test
    void anAxisIsHiddenJustWhereItRunsThroughTheBall() throws InterruptedException {
        model.resize(200, 150);
        show("show(sphere(1))\ncamera(from = (0, -5, 0), to = (0, 0, 0), fov = 90)", false);
        // The axis is 5 away, where the picture is 10 high; the ball's outline there has the radius 5/sqrt(24).
        List<Axes.Stretch> hidden = Axes.of(frameAt(Pass.FULL)).stretches().stream()
                .filter(stretch -> stretch.axis() == 0 && stretch.hidden())
                .toList();
        assertThat(hidden).hasSize(1);
        assertThat(hidden.get(0).from().x()).isCloseTo(-0.102, within(0.01));
        assertThat(hidden.get(0).to().x()).isCloseTo(0.102, within(0.01));
    }

    @Test
    void savesThePresentViewAsPng() throws IOException {
        show("show(sphere(1), color = \"red\", glow = 1)\nbackground(\"blue\")", false);
        model.pan(0.5, 0);
        Path file = folder.resolve("a.png");
        bench.willAnswer("As on Screen").willChoose(file);
        model.savePicture("a.png");
        var saved = ImageIO.read(file.toFile());
        assertThat(saved.getWidth()).isEqualTo(48);
        assertThat(saved.getRGB(42, 18)).isEqualTo(0xFFFF0000);
        assertThat(saved.getRGB(18, 18)).isEqualTo(0xFF0000FF);
    }
}
