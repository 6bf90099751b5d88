package org.isolab.mesh.draw;

import java.util.List;
import org.isolab.render.scene.Vec3;

/** A light that moves with the eye. Its direction is in the camera's frame. */
public record Lamp(Vec3 direction, double strength) {
    public static final double AMBIENT = 0.26;

    /** A key from the upper left, a fill, and one from beyond that lights the backs of open sheets. */
    public static final List<Lamp> RIG = List.of(
            new Lamp(new Vec3(-0.45, 0.55, 0.7).unit(), 0.6),
            new Lamp(new Vec3(0.55, -0.15, 0.8).unit(), 0.26),
            new Lamp(new Vec3(0.15, -0.2, -1).unit(), 0.45));
}
