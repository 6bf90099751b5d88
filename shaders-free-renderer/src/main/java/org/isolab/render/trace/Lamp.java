package org.isolab.render.trace;

import java.util.List;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Vec3;

/** A light as shading uses it. Under soft light it is a disc, spanned by two radii, that faces the view's centre. */
record Lamp(Vec3 at, Color color, boolean castsShadows, Vec3 across, Vec3 along) {
    private static final double ANGULAR_RADIUS = 0.085;

    /** The scene's lights, else a key, a fill and a rim light that follow the camera. */
    static List<Lamp> of(Scene scene, Camera camera) {
        if (!scene.lights().isEmpty()) {
            return scene.lights().stream()
                    .map(light -> facing(camera, light.at(), light.color(), true))
                    .toList();
        }
        return List.of(
                facing(camera, rigged(camera, -0.55, 0.65, 0.62), new Color(1.0, 0.96, 0.88), true),
                facing(camera, rigged(camera, 0.8, -0.1, 0.55), new Color(0.14, 0.17, 0.23), false),
                facing(camera, rigged(camera, 0.65, 0.45, -0.7), new Color(0.22, 0.25, 0.3), false));
    }

    private static Vec3 rigged(Camera camera, double right, double up, double back) {
        Vec3 side = camera.right()
                .times(right)
                .plus(camera.up().times(up))
                .minus(camera.forward().times(back));
        return camera.to().plus(side.times(20 * camera.to().minus(camera.from()).length()));
    }

    private static Lamp facing(Camera camera, Vec3 at, Color color, boolean castsShadows) {
        double distance = at.minus(camera.to()).length();
        if (distance == 0) {
            return new Lamp(at, color, castsShadows, Vec3.ORIGIN, Vec3.ORIGIN);
        }
        Camera view = new Camera(at, camera.to(), Camera.DEFAULT_FOV);
        double radius = ANGULAR_RADIUS * distance;
        return new Lamp(
                at, color, castsShadows, view.right().times(radius), view.up().times(radius));
    }
}
