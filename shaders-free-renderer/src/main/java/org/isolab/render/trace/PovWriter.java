package org.isolab.render.trace;

import static org.isolab.render.tape.PovFunction.number;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.PovFunction;
import org.isolab.render.tape.Slope;
import org.isolab.render.tape.Tape;
import org.isolab.render.trace.PovScene.Kind;
import org.isolab.render.trace.PovScene.Loss;

/** Writes a scene for POV-Ray. Only numbers are taken from it, so no text of its author's can become POV-Ray code. */
final class PovWriter {
    private static final double ACCURACY = 5e-5;
    private static final int BACKDROP_STEPS = 16;

    private final World world;
    private final Scene scene;
    private final StringBuilder text = new StringBuilder();
    private final Set<Loss> losses = new LinkedHashSet<>();

    /** The scene's length of one of POV-Ray's units. Its fixed epsilons fail in microns and kilometres. */
    private final double unit;

    PovWriter(World world) {
        this.world = world;
        scene = world.scene();
        double size = Framing.bounds(world.bodies()).diagonal();
        unit = size > 0.2 && size < 200 ? 1 : StrictMath.pow(10, Math.floor(StrictMath.log10(size)));
    }

    PovScene write(Camera camera) {
        line("// Exported by Isolab. Render with: povray +W640 +H480 +A FILE.pov");
        line("#version 3.7;");
        line("global_settings { assumed_gamma 1 max_trace_level 9 }");
        line("#declare Unit = " + number(unit) + "; // the scene's length of one unit here\n");
        line("camera {\n  location " + point(camera.from()));
        line("  direction " + vector(camera.forward().times(0.5 / StrictMath.tan(Math.toRadians(camera.fov() / 2)))));
        line("  right " + vector(camera.right()) + "*image_width/image_height\n  up " + vector(camera.up()) + "\n}");
        for (Lamp lamp : Lamp.of(scene, camera)) {
            line("light_source { " + point(lamp.at()) + " " + rgb(lamp.color())
                    + (lamp.castsShadows() ? " }" : " shadowless }"));
        }
        line("light_source { " + point(camera.from()) + " rgb 0.11 shadowless } // gives shape in shadow");
        backdrop();
        line("\n" + PovFunction.HELPERS);
        for (int ground = 0; ground < scene.grounds().size(); ground++) {
            String name = "Ground" + (ground + 1);
            texture(name, world.finishOfPart(world.partOfGround(ground)), new Loss(Kind.GROUND_NOISE, ground));
            line("plane { z, " + number(scene.grounds().get(ground).z() / unit) + " hollow texture { " + name
                    + "Texture } }\n");
        }
        for (int solid = 0; solid < scene.solids().size(); solid++) {
            solid(solid);
        }
        return new PovScene(text.toString(), List.copyOf(losses));
    }

    private void backdrop() {
        Color plain = scene.background();
        if (plain != null) {
            line("background { " + rgb(plain) + " }");
            return;
        }
        line("sky_sphere { pigment { function { 0.5 + 0.4999*z } color_map {");
        for (int step = 0; step <= BACKDROP_STEPS; step++) {
            double share = (double) step / BACKDROP_STEPS;
            line("  [" + number(share) + " " + rgb(new Backdrop(null).at(2 * share - 1)) + "]");
        }
        line("} } }");
    }

    private void solid(int index) {
        Body body = world.bodies().get(index);
        Tape signs = Tape.ofFormulaSigns(scene.solids().get(index).field()).cutTo(body.cutBox());
        if (!PovFunction.isFormula(signs)) {
            losses.add(new Loss(Kind.NO_FORMULA, index));
            return;
        }
        String name = "Solid" + (index + 1);
        Finish finish = world.finishOfSolid(index);
        int start = text.length();
        texture(name, finish, new Loss(Kind.NOISE, index));
        List<Region.Leaf> pieces = pieces(signs, body, finish.glass > 0);
        for (int piece = 0; piece < pieces.size(); piece++) {
            boolean whole = pieces.size() == 1;
            if (!isosurface(whole ? name : name + "Part" + (piece + 1), pieces.get(piece), index)) {
                text.setLength(start);
                losses.add(new Loss(Kind.TOO_LARGE, index));
                return;
            }
            line("  texture { " + name + "Texture }");
            line(finish.glass > 0 ? "  interior { ior " + number(finish.material.ior()) + " }\n}\n" : "}\n");
        }
    }

    /** A long union is far quicker in pieces, but glass must be one object for POV-Ray to know its inside. */
    private static List<Region.Leaf> pieces(Tape signs, Body body, boolean isGlass) {
        List<Region.Leaf> pieces = new ArrayList<>();
        Box tight = Hull.of(signs, body.cutBox(), 6);
        if (tight == null) {
            return pieces;
        }
        // Noise differs in POV-Ray, so its solid may reach anywhere.
        Box box = (PovFunction.hasNoise(signs) ? body.cutBox() : tight).grown(0.005 * tight.diagonal());
        Region region = isGlass || PovFunction.hasNoise(signs) ? null : Region.of(signs, box);
        if (region instanceof Region.Fork) {
            region.numbered(0, pieces);
        } else {
            pieces.add(new Region.Leaf(
                    box, PovFunction.hasNoise(signs) ? signs : signs.over(box).shortened()));
        }
        return pieces;
    }

    /** Writes all but the material and the closing brace; false if the function is too large. */
    private boolean isosurface(String name, Region.Leaf piece, int solid) {
        Box box = piece.box();
        Slope slope = Slope.of(piece.tape(), box);
        String function = PovFunction.declare(name, slope.tape());
        if (function == null) {
            return false;
        }
        boolean noisy = PovFunction.hasNoise(piece.tape());
        if (noisy) {
            losses.add(new Loss(Kind.NOISE, solid));
        }
        if (!slope.isBounded()) {
            losses.add(new Loss(Kind.UNBOUNDED_GRADIENT, solid));
        }
        line(function + "isosurface {");
        line("  function { -" + inSceneUnits(name) + (unit == 1 ? "" : "/Unit")
                + " } // in POV-Ray, negative is inside");
        line("  contained_by { box { " + point(box.low()) + ", " + point(box.high()) + " } }"
                + (piece.part() < 0 ? "" : " open"));
        line("  accuracy " + (float) (ACCURACY * box.diagonal() / unit));
        line("  max_gradient " + number(Math.ceil(100 * slope.steepest() * (noisy ? 2 : 1)) / 100));
        return true;
    }

    private void texture(String name, Finish finish, Loss ifNoisy) {
        Material material = finish.material;
        double passing = finish.glass > 0 ? material.transparency() : 0;
        String clarity = passing == 0
                ? ""
                : " filter " + number(passing * finish.tint) + " transmit " + number(passing * (1 - finish.tint));
        String pigment = rgb(new Color(finish.flat[0], finish.flat[1], finish.flat[2])) + clarity;
        StringBuilder channels = new StringBuilder();
        for (int channel = 0; channel < finish.channels.size(); channel++) {
            Tape tape = finish.channels.get(channel);
            String function = PovFunction.isFormula(tape) ? PovFunction.declare(name + "Color" + channel, tape) : null;
            line(
                    function == null
                            ? "#declare " + name + "Color" + channel + " = function { 0.6 }"
                            : function.stripTrailing());
            if (function == null || PovFunction.hasNoise(tape)) {
                losses.add(ifNoisy);
            }
            // The mean of three pigments, each with one channel at three times its strength.
            Color full = new Color(channel == 0 ? 3 : 0, channel == 1 ? 3 : 0, channel == 2 ? 3 : 0);
            channels.append("\n    [1 function { max(0, min(" + inSceneUnits(name + "Color" + channel)
                            + ", 0.99999)) }")
                    .append(" color_map { [0 rgb 0" + clarity + "] [1 " + rgb(full) + clarity + "] }]");
        }
        double lit = 1 - material.glow();
        double painted = 1 - material.reflect();
        line("#declare " + name + "Texture = texture {");
        line("  pigment { " + (channels.isEmpty() ? pigment : "average pigment_map {" + channels + "\n  }") + " }");
        line("  finish {\n    ambient " + number(0.12 * lit * painted) + " diffuse " + number(0.8 * lit * painted));
        line("    emission " + number(material.glow() * painted) + " phong " + number(material.shine() * lit)
                + " phong_size 64");
        String mirror = number(material.reflect());
        line(
                passing > 0
                        ? "    reflection { " + mirror + ", 1 fresnel on } conserve_energy"
                        : "    reflection " + mirror);
        line("  }\n}");
    }

    private String inSceneUnits(String function) {
        return function + (unit == 1 ? "(x, y, z)" : "(x*Unit, y*Unit, z*Unit)");
    }

    private String point(Vec3 point) {
        return vector(point.times(1 / unit));
    }

    private static String vector(Vec3 vector) {
        return "<" + number(vector.x()) + ", " + number(vector.y()) + ", " + number(vector.z()) + ">";
    }

    private static String rgb(Color color) {
        return "rgb <" + (float) color.red() + ", " + (float) color.green() + ", " + (float) color.blue() + ">";
    }

    private void line(String content) {
        text.append(content).append('\n');
    }
}
