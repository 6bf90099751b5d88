package org.isolab.ui.isosurfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isolab.course.Lab;
import org.isolab.language.Program;
import org.isolab.preview.Orbit;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Renderer;
import org.isolab.ui.checklist.ChecklistModel.Standing;
import org.isolab.ui.editor.PlainSurface;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneModelTest {
    private final PlainSurface editor = new PlainSurface();
    private Bench bench;
    private SceneModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
        Lab lab = Lab.builtIn("lab3");
        model = new SceneModel(bench.workbench(), editor, () -> lab);
        model.picture().resize(32, 24);
    }

    @AfterEach
    void close() {
        model.close();
        bench.close();
    }

    private void type(String text) throws InterruptedException {
        editor.text().set(text);
        settle();
    }

    private void settle() throws InterruptedException {
        bench.runUntil(() -> model.findings().get().text().equals(editor.text().get()));
    }

    private Renderer shown() throws InterruptedException {
        bench.runUntil(() -> model.picture().frame().get().isPresent());
        return model.picture().frame().get().orElseThrow().request().renderer();
    }

    @Test
    void anExportForPovRayHasThePresentViewAndNamesWhatDiffers(@TempDir Path folder) throws InterruptedException {
        type("camera(from = (0, -7, 0), to = (0, 0, 0))\nshow(sphere(1) + 0.1*noise(x, y, z))");
        shown();
        model.picture().zoom(2);
        bench.willChoose(folder.resolve("ball.pov"));
        model.exportForPovRay("ball.pov");
        bench.runUntil(() -> !bench.notices().isEmpty());

        assertThat(folder.resolve("ball.pov")).content().contains("location <0, -3.5, 0>", "isosurface");
        assertThat(bench.notices()).singleElement().asString().contains("Line 2", "noise");
    }

    @Test
    void anErrorKeepsTheLastGoodPictureButAnotherSceneDoesNot() throws InterruptedException {
        type("show(sphere(1))");
        Renderer good = shown();
        type("\nshow(shpere(1))");
        assertThat(model.findings().get().error().line()).isEqualTo(2);
        assertThat(model.checklist().standing().get()).isEqualTo(Standing.WAITING);
        assertThat(shown()).isSameAs(good);
        model.load("show(");
        settle();
        assertThat(model.picture().frame().get()).isEmpty();
        assertThat(model.hasNothingToDraw().get()).isTrue();
    }

    @Test
    void aNoticeOfTheRendererGetsItsLine() throws InterruptedException {
        type("show(sphere(1))\nshow(cylinder(0.2))");
        assertThat(model.findings().get().notices()).singleElement().matches(notice -> notice.line() == 2);
    }

    @Test
    void aCommentKeepsTheRendererAndAPageOfCommentsIsNoError() {
        var first = (Reading.Good) Reading.of("show(sphere(1))", null);
        var commented = (Reading.Good) Reading.of("# a ball\nshow( sphere(1) )", first);
        var changed = (Reading.Good) Reading.of("show(sphere(2))", first);
        assertThat(commented.exhibit()).isSameAs(first.exhibit());
        assertThat(changed.exhibit()).isNotSameAs(first.exhibit());
        assertThat(Reading.of("# to come", first)).isInstanceOf(Reading.Blank.class);
    }

    @Test
    void aDragIsOneUndoStepAndLeavesTheViewStill() throws InterruptedException {
        type("a = slider(1, 0.5, 3)\nb = slider(0.2, -1, 1)\nshow(move(sphere(a), b, 0, 0))");
        Camera before = model.picture().camera().orElseThrow();
        SlidersModel sliders = model.sliders();
        sliders.grab(0);
        sliders.move(0, 1.23456);
        settle();
        sliders.move(0, 2);
        sliders.move(0, 2.4999);
        sliders.release();
        assertThat(editor.undoSteps()).isEqualTo(1);
        sliders.move(1, -7);
        settle();
        assertThat(editor.text().get()).startsWith("a = slider(2.5, 0.5, 3)\nb = slider(-1, -1, 1)\n");
        assertThat(editor.undoSteps()).isEqualTo(2);
        assertThat(model.picture().camera()).contains(before);
    }

    @Test
    void aSliderLeavesATextAloneThatHasNotBeenRead() throws InterruptedException {
        type("show(sphere(slider(1, 0, 2)))");
        editor.text().set("# show(sphere(slider(1, 0, 2)))");
        model.sliders().move(0, 2);
        assertThat(editor.undoSteps()).isZero();
    }

    @Test
    void theViewBecomesTheOneCameraStatement() throws InterruptedException {
        type("show(sphere(1)) # a ball");
        for (int time = 0; time < 2; time++) {
            model.picture().turn(50, 10);
            Vec3 wanted = model.picture().camera().orElseThrow().from();
            model.useViewAsCamera();
            settle();
            Camera written = Program.parse(editor.text().get()).scene().camera();
            assertThat(written.from().minus(wanted).length()).isLessThan(0.01);
            assertThat(model.picture().camera()).contains(written);
        }
        assertThat(editor.text().get()).containsOnlyOnce("camera");
    }

    @Property(tries = 100, seed = "7")
    void aWrittenCameraIsTheSameViewInAnyUnit(
            @ForAll @IntRange(min = -7, max = 7) int power,
            @ForAll @IntRange(min = 0, max = 359) int around,
            @ForAll @IntRange(min = -90, max = 90) int upwards) {
        double unit = Math.pow(10, power);
        var front = new Camera(new Vec3(Math.PI, -3, 1).times(unit), new Vec3(Math.PI, 2, 1).times(unit), 32);
        Camera view = Orbit.turned(front, around, upwards);
        Camera written =
                Program.parse("show(x)\n" + CameraText.of(view)).scene().camera();
        assertThat(written.from().minus(view.from()).length() / unit).isLessThan(0.01);
        assertThat(written.right().dot(view.right())).isCloseTo(1, within(1e-3));
    }
}
