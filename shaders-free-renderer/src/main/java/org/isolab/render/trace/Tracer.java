package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isolab.render.scene.Camera;
import org.isolab.render.tape.ValueEvaluator;

/** Follows a wave of camera rays through mirrors and glass, and gathers their light. Each thread has its own. */
final class Tracer {
    private static final int MAX_BOUNCES = 8;

    /** Passing from glass into like glass is no bounce, but even that must end. */
    private static final int MAX_WAVES = 24;

    /** A ray with less weight takes the backdrop's colour instead of being traced. */
    private static final double FAINT = 0.01;

    /** The least light that a ray is given when its bounces run out. */
    private static final double LAST_LIGHT = 0.08;

    final Samples samples = new Samples();

    private final World world;
    private final Meter meter;
    private final Media media = new Media();
    private final Caster caster;
    private final Hits hits;
    private final Lighting lighting;
    private final Backdrop backdrop;
    private final int cameraMedium;
    private final int[] lit = new int[Rays.CAPACITY];

    /** Rays that wait to be traced, and waves to reuse. */
    private final List<Rays> pending = new ArrayList<>();

    private final List<Rays> spare = new ArrayList<>();

    Tracer(World world, Camera camera, Meter meter) {
        this.world = world;
        this.meter = meter;
        ValueEvaluator points = new ValueEvaluator();
        caster = new Caster(world, media, points, meter);
        hits = new Hits(world, media, points, meter);
        lighting = new Lighting(world, camera, caster, hits, samples, meter);
        backdrop = new Backdrop(world.scene().background());
        int medium = Media.AIR;
        for (int solid = 0; solid < world.bodies().size(); solid++) {
            Body body = world.bodies().get(solid);
            if (body.cutBox().contains(camera.from()) && Witness.valueAt(body.signs(), camera.from()) >= 0) {
                medium = media.across(medium, solid);
            }
        }
        cameraMedium = medium;
    }

    int cameraMedium() {
        return cameraMedium;
    }

    /** Fills {@link #samples} for camera rays, of which ray i must be sample i. */
    void trace(Rays camera, boolean soft) {
        Arrays.fill(samples.red, 0, camera.count, 0);
        Arrays.fill(samples.green, 0, camera.count, 0);
        Arrays.fill(samples.blue, 0, camera.count, 0);
        meter.started(RayReport.Kind.CAMERA, camera, 0);
        traceWave(camera, soft);
        for (int ray = 0; ray < camera.count; ray++) {
            boolean missed = camera.part[ray] == Rays.NOTHING;
            samples.depth[ray] = missed ? Double.POSITIVE_INFINITY : 0.5 * (camera.near[ray] + camera.far[ray]);
        }
        while (!pending.isEmpty()) {
            Rays wave = pending.remove(pending.size() - 1);
            traceWave(wave, soft);
            spare.add(wave);
        }
    }

    private void traceWave(Rays rays, boolean soft) {
        caster.findSurfaces(rays);
        hits.describe(rays);
        if (meter.recorder != null) {
            meter.recorder.landed(world, rays, hits);
        }
        int litCount = 0;
        boolean bounces = false;
        for (int ray = 0; ray < rays.count; ray++) {
            int part = rays.part[ray];
            if (part == Rays.NOTHING) {
                backdrop.add(
                        samples,
                        rays.sample[ray],
                        rays.directionZ[ray],
                        rays.red[ray],
                        rays.green[ray],
                        rays.blue[ray]);
                continue;
            }
            Finish finish = world.finishOfPart(part);
            bounces |= finish.matte < 1;
            if (finish.glass == 0 || !isHidden(rays, ray)) {
                lit[litCount++] = ray;
            }
        }
        lighting.light(rays, lit, litCount, soft);
        if (bounces) {
            bounce(rays);
        }
    }

    /** Whether a surface of glass shows no paint of its own: from within, and where it lies within like glass. */
    private boolean isHidden(Rays rays, int ray) {
        int medium = rays.medium[ray];
        if (medium == Media.AIR) {
            return false;
        }
        int solid = world.solidOf(rays.part[ray]);
        return media.contains(medium, solid)
                || ior(medium) == world.finishOfSolid(solid).material.ior();
    }

    private double ior(int medium) {
        Finish finish = medium == Media.AIR ? null : world.finishOfSolid(media.innermost(medium));
        return finish == null || finish.glass == 0 ? 1 : finish.material.ior();
    }

    private void bounce(Rays rays) {
        Rays reflected = emptyWave(rays);
        Rays refracted = emptyWave(rays);
        for (int ray = 0; ray < rays.count; ray++) {
            if (rays.part[ray] != Rays.NOTHING && world.finishOfPart(rays.part[ray]).matte < 1) {
                split(rays, ray, reflected, refracted);
            }
        }
        // Two small waves march as one, which keeps batches full.
        if (reflected.count + refracted.count <= Rays.CAPACITY) {
            reflected.takeAll(refracted);
        }
        (reflected.count > 0 ? pending : spare).add(reflected);
        (refracted.count > 0 ? pending : spare).add(refracted);
    }

    private void split(Rays rays, int ray, Rays reflected, Rays refracted) {
        Finish finish = world.finishOfPart(rays.part[ray]);
        double cosine = -(hits.normalX[ray] * rays.directionX[ray]
                + hits.normalY[ray] * rays.directionY[ray]
                + hits.normalZ[ray] * rays.directionZ[ray]);
        boolean hidden = finish.glass > 0 && isHidden(rays, ray);
        double mirror = hidden ? 0 : finish.material.reflect();
        double glass = hidden ? 1 : finish.glass;
        double fresnel = 0;
        if (glass > 0) {
            int beyond = media.across(rays.medium[ray], world.solidOf(rays.part[ray]));
            double ratio = ior(rays.medium[ray]) / ior(beyond);
            double inner = Optics.refractedCosine(cosine, ratio);
            fresnel = Optics.reflectance(cosine, inner, ratio);
            if (fresnel < 1) {
                int next = spawn(rays, ray, refracted, beyond, -1, ratio, ratio * cosine - inner);
                refracted.bounces[next] -= ratio == 1 ? 1 : 0;
                weigh(rays, ray, refracted, glass * (1 - fresnel), hidden ? 0 : finish.tint, 0);
            }
        }
        if (mirror + fresnel > 0) {
            spawn(rays, ray, reflected, rays.medium[ray], 1, 1, 2 * cosine);
            weigh(rays, ray, reflected, mirror, 1 - mirror, glass * fresnel);
        }
    }

    /**
     * Starts a ray along {@code straight*direction + turn*normal}. It starts at the end of the hit's bracket that is
     * proven to be on its own side, and one tolerance clear of the surface, so it cannot hit the same spot again.
     */
    private int spawn(Rays rays, int ray, Rays into, int medium, int side, double straight, double turn) {
        double distance = side > 0 ? rays.near[ray] : rays.far[ray];
        double tolerance = rays.toleranceAt(ray, distance);
        double nx = hits.normalX[ray];
        double ny = hits.normalY[ray];
        double nz = hits.normalZ[ray];
        int next = into.add(
                rays.x(ray, distance) + side * tolerance * nx,
                rays.y(ray, distance) + side * tolerance * ny,
                rays.z(ray, distance) + side * tolerance * nz,
                rays.sample[ray],
                medium,
                tolerance);
        into.aim(
                next,
                straight * rays.directionX[ray] + turn * nx,
                straight * rays.directionY[ray] + turn * ny,
                straight * rays.directionZ[ray] + turn * nz,
                Double.POSITIVE_INFINITY);
        into.bounces[next] = rays.bounces[ray] + 1;
        meter.started(side > 0 ? RayReport.Kind.REFLECTED : RayReport.Kind.REFRACTED, into, next);
        return next;
    }

    /** Weighs the ray just spawned by a tinted share and a clear one, and ends it at once if it is faint or spent. */
    private void weigh(Rays rays, int ray, Rays into, double share, double tint, double clear) {
        int next = into.count - 1;
        double r = rays.red[ray] * (share * (1 - tint * (1 - hits.red[ray])) + clear);
        double g = rays.green[ray] * (share * (1 - tint * (1 - hits.green[ray])) + clear);
        double b = rays.blue[ray] * (share * (1 - tint * (1 - hits.blue[ray])) + clear);
        boolean spent = into.bounces[next] > MAX_BOUNCES || into.generation > MAX_WAVES;
        if (!spent && (r > FAINT || g > FAINT || b > FAINT)) {
            into.weigh(next, r, g, b);
            return;
        }
        into.count--;
        backdrop.add(samples, into.sample[next], into.directionZ[next], r, g, b);
        double missing = spent ? Math.max(0, LAST_LIGHT - backdrop.brightness()) : 0;
        samples.add(into.sample[next], r * missing, g * missing, b * missing);
    }

    private Rays emptyWave(Rays parent) {
        Rays wave = spare.isEmpty() ? new Rays() : spare.remove(spare.size() - 1);
        wave.count = 0;
        wave.spread = parent.spread;
        wave.generation = parent.generation + 1;
        return wave;
    }
}
