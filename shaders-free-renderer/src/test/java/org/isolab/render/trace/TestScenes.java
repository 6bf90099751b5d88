package org.isolab.render.trace;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.constant;

import java.util.List;
import org.isolab.render.field.Field;
import org.isolab.render.field.Solids;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;

/** Short ways to write scenes, and the camera's geometry worked out apart from the renderer. */
final class TestScenes {
    static final Material MATTE = Material.of(Paint.of(Color.WHITE)).withShine(0);
    static final Material GLASS = MATTE.withTransparency(1);

    private TestScenes() {}

    static Material glowing(int rgb) {
        return Material.of(Paint.of(Color.ofSrgb(rgb))).withGlow(1);
    }

    static Field moved(Field field, Vec3 to) {
        return field.at(X.minus(to.x()), Y.minus(to.y()), Z.minus(to.z()));
    }

    static Field ball(Vec3 centre, double radius) {
        return moved(Solids.sphere(constant(radius)), centre);
    }

    static Field brick(Vec3 centre, double x, double y, double z) {
        return moved(Solids.box(constant(x), constant(y), constant(z)), centre);
    }

    static Scene onBlack(Solid... solids) {
        return Scene.of(List.of(solids)).withBackground(Color.ofSrgb(0));
    }

    static Renderer cutAt(double half, Field field) {
        return Renderer.of(onBlack(new Solid(field, MATTE, Box.cube(half))));
    }

    static Picture draw(Scene scene, Camera camera, int side) {
        return Renderer.of(scene).render(Shot.of(camera, side, side).withDepth(true));
    }

    /** The unit ray through the centre of a pixel of a square picture. */
    static Vec3 ray(Camera camera, int side, int pixel) {
        Vec3 forward = camera.to().minus(camera.from()).unit();
        Vec3 right = forward.cross(new Vec3(0, 0, 1)).unit();
        double half = Math.tan(Math.toRadians(camera.fov() / 2));
        double across = (2 * (pixel % side + 0.5) / side - 1) * half;
        double up = (1 - 2 * (Math.floorDiv(pixel, side) + 0.5) / side) * half;
        return forward.plus(right.times(across))
                .plus(right.cross(forward).times(up))
                .unit();
    }

    /** The linear light in a pixel's red channel. */
    static double red(Picture picture, int pixel) {
        return Color.ofSrgb(picture.argb()[pixel]).red();
    }

    /** How far a point lies from a line. */
    static double miss(Vec3 origin, Vec3 direction, Vec3 point) {
        return point.minus(origin).cross(direction).length();
    }

    /** The distance along a ray to a ball, or NaN. */
    static double toBall(Vec3 origin, Vec3 direction, Vec3 centre, double radius) {
        double miss = miss(origin, direction, centre);
        return centre.minus(origin).dot(direction) - Math.sqrt(radius * radius - miss * miss);
    }
}
