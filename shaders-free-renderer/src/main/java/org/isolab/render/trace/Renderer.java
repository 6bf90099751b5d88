package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Vec3;

/**
 * A scene made ready to draw. Keep it while only the camera moves. Safe to share between threads. Every method
 * throws {@link java.util.concurrent.CancellationException} soon after its thread is interrupted.
 *
 * <pre>{@code
 * Renderer renderer = Renderer.of(scene);
 * Picture picture = renderer.render(Shot.of(renderer.camera(), 640, 480).withSamples(16));
 * }</pre>
 */
public final class Renderer {
    private static final Vec3 DEFAULT_SIDE = new Vec3(0.5, -0.74, 0.45);

    private final World world;

    private Renderer(World world) {
        this.world = world;
    }

    /** Throws {@link org.isolab.render.field.FieldTooLargeException} for a field that expands past the limit. */
    public static Renderer of(Scene scene) {
        return new Renderer(new World(scene, null));
    }

    /** As {@link #of}, but quicker where solids have the same field object and cut, or material, as here. */
    public Renderer with(Scene changed) {
        return new Renderer(new World(changed, world));
    }

    /** A tight box round all the solids; with none to be found, the cube [-1, 1]³. */
    public Box bounds() {
        return Framing.bounds(world.bodies());
    }

    /** The box that holds a solid: its own cut, else its found extent, or the cube [-2, 2]³ if it does not end. */
    public Box cut(int solid) {
        return world.bodies().get(solid).cutBox();
    }

    /** The scene's camera, else one that frames the solids. */
    public Camera camera() {
        Camera own = world.scene().camera();
        return own != null ? own : framing(DEFAULT_SIDE);
    }

    /** A camera that frames the solids from the given side. */
    public Camera framing(Vec3 towardsCamera) {
        return Framing.camera(world.bodies(), towardsCamera);
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        for (int solid = 0; solid < world.bodies().size(); solid++) {
            for (Notice.Kind kind : world.bodies().get(solid).notices()) {
                notices.add(new Notice(kind, solid));
            }
        }
        return List.copyOf(notices);
    }

    /**
     * Draws a picture, the same one for any number of threads.
     *
     * @throws java.util.concurrent.CancellationException if the shot's progress says stop, or the thread is interrupted
     * @throws WorkLimitException past the shot's work limit
     */
    public Picture render(Shot shot) {
        return new Frame(world, shot).render();
    }

    /** The scene for POV-Ray 3.7, seen from the given camera. */
    public PovScene toPovRay(Camera camera) {
        return new PovWriter(world).write(camera);
    }

    /** Follows the ray through the centre of one pixel, counted from the top left, as {@link #render} would. */
    public RayReport inspect(Shot shot, int column, int row) {
        Recorder recorder = new Recorder();
        Meter meter = new Meter(world.bodies().size(), work -> {});
        meter.recorder = recorder;
        Film unused = new Film(Shot.of(shot.camera, 1, 1));
        return recorder.report(new TilePainter(world, shot, unused, meter).traceCentre(column, row), 0);
    }
}
