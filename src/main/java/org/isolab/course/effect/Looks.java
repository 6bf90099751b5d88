package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.isolab.language.Program;
import org.isolab.language.Role;
import org.isolab.language.Show;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** Finds the lights and materials without which the picture changes. */
final class Looks {
    private final Program program;
    private final Studio studio;
    private final Scene scene;

    /** The solids, then the grounds. */
    private final List<Show> shows = new ArrayList<>();

    Looks(Program program, Studio studio) {
        this.program = program;
        this.studio = studio;
        this.scene = studio.scene();
        shows.addAll(program.shows());
        shows.addAll(program.grounds());
    }

    /** The lights are put out, not removed: with none, the default ones would come on and change any picture. */
    void findLight(Remarks remarks) {
        if (scene.lights().isEmpty()) {
            return;
        }
        List<Light> dark = scene.lights().stream()
                .map(light -> new Light(light.at(), new Color(0, 0, 0)))
                .toList();
        boolean lights = studio.changes(scene.withLights(dark), List.of());
        remarks.add(lights, lights ? "light.found" : "light.idle", List.of(), program.lightSpans());
    }

    void findReflection(Remarks remarks) {
        find(
                "reflection",
                shows.size(),
                material -> material.reflect() > 0,
                material -> material.withReflect(0),
                remarks);
    }

    void findRefraction(Remarks remarks) {
        int solids = scene.solids().size();
        find("refraction", solids, material -> material.transparency() > 0, material -> material.withIor(1), remarks);
    }

    private void find(
            String key, int among, Predicate<Material> has, UnaryOperator<Material> without, Remarks remarks) {
        for (int i = 0; i < among && !remarks.suffice(); i++) {
            Show show = shows.get(i);
            if (has.test(show.material())) {
                boolean counts = changes(i, without.apply(show.material()));
                String name = isSolid(i) ? remarks.name(show.solid()) : "ground";
                remarks.add(counts, key + (counts ? ".found" : ".idle"), List.of(name), List.of(show.span()));
            }
        }
    }

    /** A texture counts if the picture changes when one of its own colours covers all. */
    void findTexture(boolean onGround, Remarks remarks) {
        for (int i = 0; i < shows.size() && !remarks.suffice(); i++) {
            Show show = shows.get(i);
            Paint paint = show.material().paint();
            if (show.color().role() == Role.TEXTURE && !isPlainCall(show) && (isSolid(i) || onGround)) {
                Optional<Vec3> point = pointOn(i);
                boolean counts =
                        point.isPresent() && changes(i, show.material().withPaint(colourAt(paint, point.get())));
                if (counts) {
                    remarks.found("sweep-or-texture.texture", show.color());
                } else {
                    remarks.note("sweep-or-texture.plain", show.color());
                }
            }
        }
    }

    private static boolean isPlainCall(Show show) {
        return ByHand.isCall(show.color(), "rgb") && show.material().paint().isUniform();
    }

    private Optional<Vec3> pointOn(int show) {
        if (isSolid(show)) {
            return studio.pointOn(show);
        }
        Box bounds = studio.bounds();
        Vec3 near = bounds.centre().plus(bounds.size().times(0.0137));
        double z = scene.grounds().get(show - scene.solids().size()).z();
        return Optional.of(new Vec3(near.x(), near.y(), z));
    }

    private static Paint colourAt(Paint paint, Vec3 point) {
        return new Paint(valueAt(paint.red(), point), valueAt(paint.green(), point), valueAt(paint.blue(), point));
    }

    private static Field valueAt(Field field, Vec3 point) {
        return Field.constant(Sampler.of(field).valueAt(point.x(), point.y(), point.z()));
    }

    private boolean changes(int show, Material material) {
        if (isSolid(show)) {
            List<Solid> solids = new ArrayList<>(scene.solids());
            Solid solid = solids.get(show);
            solids.set(show, new Solid(solid.field(), material, solid.cut()));
            return studio.changes(scene.withSolids(solids), List.of(show));
        }
        List<Ground> grounds = new ArrayList<>(scene.grounds());
        int ground = show - scene.solids().size();
        grounds.set(ground, new Ground(grounds.get(ground).z(), material));
        return studio.changes(scene.withGrounds(grounds), List.of());
    }

    private boolean isSolid(int show) {
        return show < scene.solids().size();
    }
}
