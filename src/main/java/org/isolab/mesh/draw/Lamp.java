package org.isolab.mesh.draw;

import java.util.List;
import org.isolab.render.scene.Vec3;

/** A light that moves with the eye. Its direction is in the camera's frame. */
public record Lamp(Vec3 direction, double strength) {
    public static final double AMBIENT = 0.33;

    /** A key from the upper left, a fill, and one from beyond that lights the backs of open sheets. */
    public static final List<Lamp> RIG = List.of(
            new Lamp(new Vec3(-0.45, 0.55, 0.7).unit(), 0.5),
            new Lamp(new Vec3(0.65, -0.1, 0.75).unit(), 0.3),
            new Lamp(new Vec3(0.15, -0.2, -1).unit(), 0.36));
}
