package org.isolab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.Tape;
import org.isolab.render.tape.ValueEvaluator;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.isolab.render.trace.Shot;

/** Ways to look at a field in tests. */
final class Probes {
    static final Camera CAMERA = new Camera(new Vec3(2.1, -2.9, 1.7), Vec3.ORIGIN, 40);
    private static final int SIDE = 48;

    private Probes() {}

    static Picture picture(Field field, int threads) {
        Scene scene = Scene.of(List.of(new Solid(field, Material.DEFAULT, Box.cube(1.6))));
        return Renderer.of(scene)
                .render(Shot.of(CAMERA, SIDE, SIDE).withDepth(true).withThreads(threads));
    }

    /** The direction through the centre of a pixel of such a picture. */
    static Vec3 ray(int pixel) {
        double span = 2 * Math.tan(Math.toRadians(CAMERA.fov() / 2)) / SIDE;
        int row = pixel / SIDE;
        return CAMERA.forward()
                .plus(CAMERA.right().times((pixel % SIDE + 0.5 - SIDE / 2.0) * span))
                .plus(CAMERA.up().times((SIDE / 2.0 - row - 0.5) * span))
                .unit();
    }

    static double at(Field field, double x, double y, double z) {
        return Sampler.of(field).valueAt(x, y, z);
    }

    static double at(Sampler sampler, Vec3 point) {
        return sampler.valueAt(point.x(), point.y(), point.z());
    }

    /** The same points of the cube on every run. */
    static List<Vec3> points(int count, double half) {
        Random random = new Random(7);
        return Stream.generate(() -> new Vec3(
                        random.nextDouble(-half, half), random.nextDouble(-half, half), random.nextDouble(-half, half)))
                .limit(count)
                .toList();
    }

    /** Checks the values, and that the tracer's tape agrees in sign. */
    static void assertField(Field field, ToDoubleFunction<Vec3> expected, double tolerance) {
        Sampler sampler = Sampler.of(field);
        for (Vec3 point : points(200, 1.5)) {
            assertThat(at(sampler, point))
                    .as("at %s", point)
                    .isCloseTo(expected.applyAsDouble(point), within(tolerance));
        }
        assertSigns(field, expected, tolerance, 500);
    }

    /** Checks the tracer's tape wherever the expected value is clear of zero. */
    static void assertSigns(Field field, ToDoubleFunction<Vec3> expected, double margin, int count) {
        Tape tape = Tape.ofSigns(field);
        ValueEvaluator evaluator = new ValueEvaluator();
        for (Vec3 point : points(count, 1.5)) {
            double value = expected.applyAsDouble(point);
            evaluator.x[0] = point.x();
            evaluator.y[0] = point.y();
            evaluator.z[0] = point.z();
            if (Math.abs(value) > margin) {
                assertThat(evaluator.run(tape, 1)[0] >= 0)
                        .as("inside at %s", point)
                        .isEqualTo(value > 0);
            }
        }
    }

    /** The signed distance to a centred box, from its nearest point. */
    static double depthInBox(Vec3 point, double halfX, double halfY, double halfZ) {
        Vec3 nearest = new Vec3(
                Math.max(-halfX, Math.min(point.x(), halfX)),
                Math.max(-halfY, Math.min(point.y(), halfY)),
                Math.max(-halfZ, Math.min(point.z(), halfZ)));
        return nearest.equals(point)
                ? Math.min(
                        halfX - Math.abs(point.x()), Math.min(halfY - Math.abs(point.y()), halfZ - Math.abs(point.z())))
                : -nearest.minus(point).length();
    }

    /** The distance to a curve over [0, 1], by sampling it. */
    static double toCurve(Vec3 point, DoubleFunction<Vec3> curve) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= 6000; i++) {
            least = Math.min(least, curve.apply(i / 6000.0).minus(point).length());
        }
        return least;
    }
}
