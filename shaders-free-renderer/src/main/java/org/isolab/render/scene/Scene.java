package org.isolab.render.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a picture shows. Immutable: start from {@link #of} and add what differs from the defaults. */
public final class Scene {
    private final List<Solid> solids;
    private final List<Light> lights;
    private final List<Ground> grounds;
    private final @Nullable Camera camera;
    private final @Nullable Color background;

    private Scene(
            List<Solid> solids,
            List<Light> lights,
            List<Ground> grounds,
            @Nullable Camera camera,
            @Nullable Color background) {
        this.solids = List.copyOf(solids);
        this.lights = List.copyOf(lights);
        this.grounds = List.copyOf(grounds);
        this.camera = camera;
        this.background = background;
    }

    public static Scene of(List<Solid> solids) {
        return new Scene(solids, List.of(), List.of(), null, null);
    }

    public List<Solid> solids() {
        return solids;
    }

    /** With none, a rig that follows the camera lights the scene. */
    public List<Light> lights() {
        return lights;
    }

    public List<Ground> grounds() {
        return grounds;
    }

    /** Without one, the view frames the solids. */
    public @Nullable Camera camera() {
        return camera;
    }

    /** Without one, a studio backdrop surrounds the scene. */
    public @Nullable Color background() {
        return background;
    }

    public Scene withSolids(List<Solid> value) {
        return new Scene(value, lights, grounds, camera, background);
    }

    public Scene withLights(List<Light> value) {
        return new Scene(solids, value, grounds, camera, background);
    }

    public Scene withGrounds(List<Ground> value) {
        return new Scene(solids, lights, value, camera, background);
    }

    public Scene withCamera(@Nullable Camera value) {
        return new Scene(solids, lights, grounds, value, background);
    }

    public Scene withBackground(@Nullable Color value) {
        return new Scene(solids, lights, grounds, camera, value);
    }
}
