package org.isolab.ui.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.course.Lab;
import org.isolab.course.scene.Opening.View;
import org.isolab.language.Program;
import org.isolab.preview.Exhibit;
import org.isolab.preview.Orbit;
import org.isolab.preview.Preview;
import org.isolab.preview.PreviewPolicy.Size;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport;
import org.isolab.render.trace.Sampler;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InsightTest {
    private static final Lab LAB1 = Lab.builtIn("lab1");

    /** From far away, so that rays are parallel, with the picture 4 units high. */
    private static final Camera AFAR =
            new Camera(new Vec3(0, -1000, 0), Vec3.ORIGIN, Math.toDegrees(2 * Math.atan(2.0 / 1000)));

    private final ObjectProperty<Optional<Shown>> yours = new SimpleObjectProperty<>(Optional.empty());
    private Bench bench;
    private PictureModel picture;
    private Insight insight;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
        picture = new PictureModel(bench.workbench());
        picture.softLight().set(false);
        insight = new Insight(bench.workbench(), picture, yours);
        Stream.of(picture, insight.comparison().picture(), insight.alone().picture())
                .forEach(each -> each.resize(32, 24));
    }

    @AfterEach
    void close() {
        insight.close();
        picture.close();
        bench.close();
    }

    private Shown show(String text) {
        Program program = Program.parse(text);
        var shown = new Shown(program, Exhibit.of(program));
        picture.show(shown.exhibit(), false);
        yours.set(Optional.of(shown));
        return shown;
    }

    private void begin(String step) {
        insight.setStep(LAB1.step(step));
        show(LAB1.step(step).orElseThrow().start());
    }

    private <T> T awaited(ObservableValue<Optional<T>> value, Predicate<T> condition) throws InterruptedException {
        bench.runUntil(() -> value.getValue().filter(condition).isPresent());
        return value.getValue().orElseThrow();
    }

    private List<Ray> raysAt(double x) throws InterruptedException {
        insight.isOpen(View.RAY).set(true);
        var request = new Preview.Request(
                yours.get().orElseThrow().renderer(), AFAR, new Size(4001, 4001), false, Preview.Pass.FULL);
        insight.ray().pick(request, 0.5 + x / 4, 0.5);
        awaited(insight.ray().plot(), plot -> true);
        return insight.ray().rays().getValue();
    }

    private static Ray first(List<Ray> rays, RayReport.Kind kind) {
        return rays.stream()
                .filter(ray -> ray.depth() == 1 && ray.report().kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theTargetSharesTheCameraAndIsFramedWhole() throws InterruptedException {
        begin("ball");
        PictureModel target = insight.comparison().picture();
        awaited(target.frame(), frame -> true);
        Camera before = picture.camera().orElseThrow();

        target.turn(40, 10);

        assertThat(Orbit.viewHeight(before)).as("room for a ball of radius 1.5").isBetween(3.0, 4.0);
        assertThat(picture.camera()).isEqualTo(target.camera()).contains(Orbit.turned(before, 40, 10));
    }

    @Test
    void inAStepAboutTheCameraOnlyTheTargetHasTheRightOne() throws InterruptedException {
        begin("camera");

        Camera target = awaited(insight.comparison().picture().frame(), frame -> true)
                .request()
                .camera();

        assertThat(target.from()).isEqualTo(new Vec3(0, -7, 2));
        assertThat(picture.camera())
                .contains(yours.get().orElseThrow().exhibit().home());
    }

    @Test
    void oneViewIsOpenAtATimeAndFreeWorkHasNoTarget() {
        begin("sign");
        assertThat(insight.view().get()).isEqualTo(View.SLICE);
        assertThat(insight.slice().axis().get()).isEqualTo(1);

        insight.isOpen(View.RAY).set(true);
        assertThat(insight.isOpen(View.SLICE).get()).isFalse();
        insight.isOpen(View.RAY).set(false);
        assertThat(insight.view().get()).isEqualTo(View.NONE);

        insight.setStep(Optional.empty());
        assertThat(insight.hasTarget().get()).isFalse();
    }

    @Test
    void theDifferenceIsToldInWordsAndClearsWhenTheWorkIsRight() throws InterruptedException {
        begin("hole");
        ObservableValue<ComparisonModel.Legend> legend = insight.comparison().legend();

        // A bead of height h has the volume of a ball of diameter h: 0.84^1.5 of this one's, so the core is 30% of it.
        bench.runUntil(() -> !legend.getValue().surplus().isEmpty());
        assertThat(legend.getValue().surplus()).containsPattern("(28|29|30|31|32)%");
        assertThat(legend.getValue().missing()).isEmpty();

        show("show(sphere(1) \\ cylinder(0.4))");
        bench.runUntil(() -> legend.getValue().surplus().isEmpty());
        assertThat(legend.getValue().note()).contains("the same");
    }

    @Test
    void theSliceReadsTheChosenFieldOnTheMovedPlane() throws InterruptedException {
        show("ramp = 2*x + 3*z\nball = 1 - x^2 - y^2 - z^2\nshow(ball & ramp)");
        insight.isOpen(View.SLICE).set(true);
        SliceModel slice = insight.slice();
        assertThat(slice.names().get()).containsExactly("ball & ramp", "ramp", "ball");

        slice.chosen().set("ball");
        slice.position().set(0.5);
        slice.pointAt(0.6, 0.45);

        SliceModel.Reading reading = awaited(slice.reading(), found -> true);
        Vec3 point = reading.point();
        assertThat(point.z()).isCloseTo(0.5, within(1e-9));
        assertThat(reading.value()).isCloseTo(1 - point.dot(point), within(1e-9));
        assertThat(reading.gradient().plus(point.times(2)).length()).isLessThan(1e-6);
        assertThat(slice.readout().getValue()).contains("inside");
    }

    @Test
    void theZeroLineIsBoldAndOnlyTheInsideIsDotted() {
        Sampler ball = Program.parse("show(sphere(1))").samplers().get(0);
        Chart chart = Chart.of(ball, null, new Plane(2, Vec3.ORIGIN, 4, 4), 400, 400, 1, () -> false);

        for (int pixel = 0; pixel < 400 * 400; pixel++) {
            int row = pixel / 400;
            double pixelsOutside = Math.hypot(pixel % 400 - 199.5, row - 199.5) - 100;
            int green = chart.argb()[pixel] >> 8 & 0xFF;
            if (Math.abs(pixelsOutside) < 0.9 || Math.abs(pixelsOutside) > 2.2) {
                assertThat(green < 0x30).isEqualTo(Math.abs(pixelsOutside) < 1);
            }
        }
        IntPredicate isDot = pixel -> (chart.argb()[pixel + 1] >> 8 & 0xFF) - (chart.argb()[pixel] >> 8 & 0xFF) > 50;
        assertThat(isDot.test(196 * 400 + 252)).isTrue();
        assertThat(isDot.test(196 * 400 + 357)).isFalse();
    }

    @Test
    void raysObeyTheLawsOfReflectionAndRefraction() throws InterruptedException {
        show(
                "drop = sphere(1)\nshow(drop, transparency = 1, ior = 1.5)\nbackground(\"white\")\nlight((0, 9, 0), power = 0)");

        List<Ray> rays = raysAt(0.5);

        assertThat(rays.get(0).text()).isEqualTo("Camera ray, meets drop at 30°");
        assertThat(first(rays, RayReport.Kind.REFLECTED).leaving()).isCloseTo(30, within(0.1));
        assertThat(first(rays, RayReport.Kind.REFRACTED).leaving())
                .isCloseTo(Math.toDegrees(Math.asin(0.5 / 1.5)), within(0.1));
        assertThat(first(rays, RayReport.Kind.REFLECTED).share()).as("Fresnel").isCloseTo(0.04, within(0.01));
        assertThat(rays.stream()
                        .filter(ray -> ray.depth() == 1)
                        .mapToDouble(Ray::share)
                        .sum())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aShadowRayTellsWhetherItIsBlocked() throws InterruptedException {
        show("show(sphere(1))\nshow(move(sphere(0.3), 0, -3, 2))\nlight((0, -5, 4))\nlight((0, -5, -4))");

        assertThat(raysAt(0))
                .extracting(Ray::text)
                .contains("Shadow ray at 45°, blocked", "Shadow ray at 45°, sees the light");
    }

    @Test
    void theStepsEndAtTheSurfaceWhereThePlotCrossesZero() throws InterruptedException {
        show("show(1 - x^4 - y^4 - z^4)");
        raysAt(0.8);
        RayModel model = insight.ray();
        Plot plot = model.plot().get().orElseThrow();
        double surface = 1000 - Math.pow(1 - Math.pow(0.8, 4), 0.25);

        model.stepBy(1000);

        int last = model.step().get();
        assertThat(last).isEqualTo(plot.stretches().size() - 1);
        assertThat(plot.account(last)).contains("the surface is found");
        assertThat(plot.stretches().get(last).clearTo()).isCloseTo(surface, within(0.01));
        long outside =
                Arrays.stream(plot.curve(last)).takeWhile(value -> value < 0).count();
        assertThat(plot.from() + (plot.to() - plot.from()) * (double) outside / (Plot.POINTS - 1))
                .isCloseTo(surface, within(0.02));
    }

    @Test
    void aNameAtTheCaretShowsItsSolidAlone() throws InterruptedException {
        String text = "bead(h) = move(sphere(0.5), 0, 0, h)\nrod = cylinder(0.1)\nshow(bead(1) | bead(3) \\ rod)";
        show(text);
        AloneModel alone = insight.alone();

        insight.pointAt(text, text.indexOf("bead(3)") + 2);
        Box bounds = awaited(alone.picture().frame(), frame -> true)
                .request()
                .renderer()
                .bounds();
        assertThat(alone.caption().getValue()).isEqualTo("bead alone");
        assertThat(bounds.centre().z()).isCloseTo(3, within(0.05));
        assertThat(alone.picture().camera()).isEqualTo(picture.camera());

        insight.pointAt(text, text.lastIndexOf("rod"));
        bench.runUntil(() -> alone.caption().getValue().equals("rod, cut short"));
        insight.pointAt(text, -1);
        assertThat(alone.caption().getValue()).isEmpty();
    }
}
