package org.isolab.language;

import org.isolab.render.field.Field;
import org.isolab.render.field.Op;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Textures;

/** Declares the textures, and the statements that {@link Stage} carries out. */
final class SceneLibrary {
    private SceneLibrary() {}

    static Chapter textures() {
        return new Chapter(Group.TEXTURES)
                .texture(
                        "rgb(r, g, b)",
                        "show(sphere(1), color = rgb(0.5 + x/2, 0.5 + y/2, 0.5 + z/2))",
                        a -> new Paint(decoded(a.share(0)), decoded(a.share(1)), decoded(a.share(2))))
                .texture(
                        "checker(a:color, b:color, size=1)",
                        "show(sphere(1), color = checker(\"white\", \"navy\", 0.5))",
                        a -> Textures.checker(a.paint(0), a.paint(1), a.get(2)))
                .texture(
                        "stripes(a:color, b:color, width=0.25 | a:color, b:color, width, along)",
                        "show(sphere(1), color = stripes(\"white\", \"crimson\", 0.2))",
                        a -> Textures.stripes(a.paint(0), a.paint(1), a.get(2), a.count() == 4 ? a.get(3) : Field.Z))
                .texture(
                        "wood(a:color=\"burlywood\", b:color=\"saddlebrown\", size=0.2)",
                        "show(box(1.4, 1.4, 1.4), color = wood(\"burlywood\", \"sienna\", 0.15))",
                        a -> Textures.wood(a.paint(0), a.paint(1), a.get(2)))
                .texture(
                        "marble(a:color=\"white\", b:color=\"slategray\", size=0.5)",
                        "show(sphere(1), color = marble(\"white\", \"darkgreen\", 0.6))",
                        a -> Textures.marble(a.paint(0), a.paint(1), a.get(2)))
                .texture(
                        "gradient(f, low, high, colors:colors)",
                        "show(sphere(1), color = gradient(z, -1, 1, [\"navy\", \"teal\", \"gold\"]))",
                        a -> Textures.gradient(a.get(0), a.get(1), a.get(2), a.paints(3, 2)));
    }

    static Chapter statements() {
        return new Chapter(Group.SCENE)
                .statement(
                        "show(f:solid, color:color?, reflect=0, transparency=0, ior=1.5, shine=0.5, glow=0)",
                        "show(torus(1, 0.3), color = \"tomato\", reflect = 0.3)")
                .statement(
                        "light(at:vector, color:color=\"white\", power=1)",
                        "light(at = (5, -3, 7), color = \"lightyellow\")\nshow(torus(1, 0.3))")
                .statement("background(color:color)", "background(\"midnightblue\")\nshow(torus(1, 0.3))")
                .statement(
                        "ground(z=0, color:color?, reflect=0)",
                        "ground(z = -0.3, color = checker(\"white\", \"gray\", 1))\nshow(torus(1, 0.3))")
                .statement(
                        "camera(from:vector, to:vector?, fov=40)",
                        "camera(from = (0, -4, 3), to = (0, 0, 0), fov = 35)\nshow(torus(1, 0.3))")
                .statement("bounds(b | low:vector, high:vector)", "bounds(1)\nshow(cylinder(0.5))")
                .statement("alpha(a:alpha)", "alpha(1)\nshow(offset(box(1.4, 1.4, 1.4) \\ cylinder(0.5), 0.1))");
    }

    /** From sRGB, in which colours are written, to linear light. */
    private static Field decoded(Field share) {
        Field encoded = share.max(Field.ZERO).min(Field.ONE);
        return Field.of(
                Op.SELECT,
                encoded.minus(0.04045),
                encoded.plus(0.055).over(1.055).pow(2.4),
                encoded.over(12.92));
    }
}
