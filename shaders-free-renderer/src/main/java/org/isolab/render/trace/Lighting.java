package org.isolab.render.trace;

import java.util.List;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Vec3;

/** The light that surfaces give back by themselves: glow, ambient light, and lamps with their highlights and shadows. */
final class Lighting {
    private static final double DIFFUSE = 0.8;

    /** Shadow rays end this many tolerances off the surface: the hit's own error, whatever the scene's unit. */
    private static final double CLEARANCE = 1.5;

    /** Light that would change a pixel by less is not worth a shadow ray. */
    private static final double FAINT = 0.004;

    private final World world;
    private final Caster caster;
    private final Hits hits;
    private final Samples samples;
    private final Meter meter;
    private final List<Lamp> lamps;
    private final double occlusionReach;
    private final Rays shadows = new Rays();

    Lighting(World world, Camera camera, Caster caster, Hits hits, Samples samples, Meter meter) {
        this.meter = meter;
        this.world = world;
        this.caster = caster;
        this.hits = hits;
        this.samples = samples;
        lamps = Lamp.of(world.scene(), camera);
        Region root = world.root();
        occlusionReach = root == null ? 0 : 0.2 * root.box().diagonal();
    }

    /** Lights the listed hits. */
    void light(Rays rays, int[] listed, int count, boolean soft) {
        shadows.count = 0;
        shadows.fromOnePoint = false;
        for (int i = 0; i < count; i++) {
            ambient(rays, listed[i], soft);
        }
        gather();
        for (Lamp lamp : lamps) {
            shadows.count = 0;
            shadows.fromOnePoint = !soft;
            for (int i = 0; i < count; i++) {
                direct(rays, listed[i], lamp, soft);
            }
            gather();
        }
    }

    private void gather() {
        caster.findShadows(shadows);
        for (int ray = 0; ray < shadows.count; ray++) {
            if (shadows.far[ray] > 0) {
                samples.add(shadows.sample[ray], shadows.red[ray], shadows.green[ray], shadows.blue[ray]);
            }
        }
    }

    private void ambient(Rays rays, int ray, boolean soft) {
        Finish finish = world.finishOfPart(rays.part[ray]);
        double r = finish.matte * rays.red[ray] * hits.red[ray];
        double g = finish.matte * rays.green[ray] * hits.green[ray];
        double b = finish.matte * rays.blue[ray] * hits.blue[ray];
        double glow = finish.material.glow();
        // Brighter from above and towards the eye, so that shapes still read in shadow.
        double facing = -(hits.normalX[ray] * rays.directionX[ray]
                + hits.normalY[ray] * rays.directionY[ray]
                + hits.normalZ[ray] * rays.directionZ[ray]);
        double light = (1 - glow) * (0.115 + 0.055 * hits.normalZ[ray] + 0.09 * facing);
        double open = soft && occlusionReach > 0 && light * (r + g + b) > FAINT ? 0.2 : 1;
        samples.add(rays.sample[ray], r * (glow + open * light), g * (glow + open * light), b * (glow + open * light));
        if (open < 1) {
            double occludable = (1 - open) * light;
            shadows.weigh(skyRay(rays, ray), r * occludable, g * occludable, b * occludable);
        }
    }

    /** A short ray off the surface, spread by the cosine law: the normal plus a point of the unit sphere. */
    private int skyRay(Rays rays, int ray) {
        int sample = rays.sample[ray];
        double up = 2 * samples.u[sample] - 1;
        double out = Math.sqrt(1 - up * up);
        double angle = 2 * Math.PI * samples.v[sample];
        double x = hits.normalX[ray] + 0.98 * out * Math.cos(angle);
        double y = hits.normalY[ray] + 0.98 * out * Math.sin(angle);
        double z = hits.normalZ[ray] + 0.98 * up;
        double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
        double distance = rays.near[ray];
        double tolerance = rays.toleranceAt(ray, distance);
        double lift = 8 * tolerance;
        int sky = shadows.add(
                rays.x(ray, distance) + lift * hits.normalX[ray],
                rays.y(ray, distance) + lift * hits.normalY[ray],
                rays.z(ray, distance) + lift * hits.normalZ[ray],
                sample,
                rays.medium[ray],
                lift);
        shadows.aim(sky, x * inverse, y * inverse, z * inverse, occlusionReach);
        return sky;
    }

    private void direct(Rays rays, int ray, Lamp lamp, boolean soft) {
        double nx = hits.normalX[ray];
        double ny = hits.normalY[ray];
        double nz = hits.normalZ[ray];
        double distance = rays.near[ray];
        double tolerance = rays.toleranceAt(ray, distance);
        double x = lamp.at().x() - (rays.x(ray, distance) + CLEARANCE * tolerance * nx);
        double y = lamp.at().y() - (rays.y(ray, distance) + CLEARANCE * tolerance * ny);
        double z = lamp.at().z() - (rays.z(ray, distance) + CLEARANCE * tolerance * nz);
        double towards = x * nx + y * ny + z * nz;
        if (!(towards > 0)) {
            return;
        }
        double length = Math.sqrt(x * x + y * y + z * z);
        double inverse = 1 / length;
        Finish finish = world.finishOfPart(rays.part[ray]);
        Material material = finish.material;
        double cosine = towards * inverse;
        double diffuse = (1 - material.glow()) * finish.matte * DIFFUSE * cosine;
        double highlight = (1 - material.glow())
                * material.shine()
                * highlight(rays, ray, x * inverse, y * inverse, z * inverse, cosine, finish.matte);
        Color color = lamp.color();
        double r = rays.red[ray] * color.red() * (diffuse * hits.red[ray] + highlight);
        double g = rays.green[ray] * color.green() * (diffuse * hits.green[ray] + highlight);
        double b = rays.blue[ray] * color.blue() * (diffuse * hits.blue[ray] + highlight);
        if (!lamp.castsShadows()) {
            samples.add(rays.sample[ray], r, g, b);
        } else if (r + g + b > 0.1 * FAINT) {
            // Shadow rays start at the lamp: there they bundle as well as the camera's do.
            int shadow = shadows.add(
                    lamp.at().x(),
                    lamp.at().y(),
                    lamp.at().z(),
                    rays.sample[ray],
                    rays.medium[ray],
                    tolerance + 1e-12 * length);
            shadows.aim(shadow, -x * inverse, -y * inverse, -z * inverse, length);
            shadows.weigh(shadow, r, g, b);
            if (soft) {
                spread(shadow, lamp);
            }
            meter.started(RayReport.Kind.SHADOW, shadows, shadow);
        }
    }

    /** Moves a shadow ray's start to its sample's point of the lamp's disc. */
    private void spread(int shadow, Lamp lamp) {
        int sample = shadows.sample[shadow];
        double radius = Math.sqrt(samples.u[sample]);
        double angle = 2 * Math.PI * samples.v[sample];
        Vec3 start = lamp.at()
                .plus(lamp.across().times(radius * Math.cos(angle)))
                .plus(lamp.along().times(radius * Math.sin(angle)));
        double length = shadows.far[shadow];
        Vec3 way =
                new Vec3(shadows.x(shadow, length), shadows.y(shadow, length), shadows.z(shadow, length)).minus(start);
        Vec3 direction = way.unit();
        shadows.originX[shadow] = start.x();
        shadows.originY[shadow] = start.y();
        shadows.originZ[shadow] = start.z();
        shadows.aim(shadow, direction.x(), direction.y(), direction.z(), way.length());
    }

    /** Phong's model with two lobes: a sharp glint, and on matte surfaces a broad sheen round it. */
    private double highlight(Rays rays, int ray, double x, double y, double z, double cosine, double matte) {
        double twice = 2 * cosine;
        double aligned = (x - twice * hits.normalX[ray]) * rays.directionX[ray]
                + (y - twice * hits.normalY[ray]) * rays.directionY[ray]
                + (z - twice * hits.normalZ[ray]) * rays.directionZ[ray];
        if (aligned <= 0) {
            return 0;
        }
        double squared = aligned * aligned;
        double sheen = squared * squared * (squared * squared);
        double sixteenth = sheen * sheen;
        double glint = sixteenth * sixteenth * (sixteenth * sixteenth);
        double polished = glint * glint * (glint * glint);
        // Fading at the edge of the lit side keeps a highlight from ending in a line.
        return (matte * (0.16 * sheen + glint) + (1 - matte) * 2.5 * polished) * (cosine < 0.2 ? 5 * cosine : 1);
    }
}
