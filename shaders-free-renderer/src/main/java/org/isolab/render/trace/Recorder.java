package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport.Kind;
import org.isolab.render.trace.RayReport.Stretch;
import org.jspecify.annotations.Nullable;

/** Watches the tracing of one pixel. It gives every ray a sample of its own, so that their light stays apart. */
final class Recorder {
    private static final class Entry {
        final Kind kind;
        final Vec3 origin;
        final Vec3 direction;
        final List<Stretch> stretches = new ArrayList<>();
        final List<Integer> branches = new ArrayList<>();
        double length;
        int solid = -1;

        @Nullable
        Vec3 normal;

        Entry(Kind kind, Rays rays, int ray) {
            this.kind = kind;
            origin = new Vec3(rays.originX[ray], rays.originY[ray], rays.originZ[ray]);
            direction = new Vec3(rays.directionX[ray], rays.directionY[ray], rays.directionZ[ray]);
            length = rays.far[ray];
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    void started(Kind kind, Rays rays, int ray) {
        if (entries.size() == Rays.CAPACITY) {
            return;
        }
        if (kind != Kind.CAMERA) {
            entries.get(rays.sample[ray]).branches.add(entries.size());
        }
        rays.sample[ray] = entries.size();
        entries.add(new Entry(kind, rays, ray));
    }

    /** The shares are those that the marcher gets, and may be past 1 or NaN. */
    void tried(int sample, int solid, double from, double length, double clear, double crossed) {
        double to = from + length;
        double clearTo = clear >= 1 ? to : clear > 0 ? from + clear * length : from;
        double crossedBy = crossed <= 1 ? from + crossed * length : Double.POSITIVE_INFINITY;
        entries.get(sample).stretches.add(new Stretch(solid, from, to, clearTo, crossedBy));
    }

    void landed(World world, Rays rays, Hits hits) {
        for (int ray = 0; ray < rays.count; ray++) {
            if (rays.part[ray] != Rays.NOTHING) {
                Entry entry = entries.get(rays.sample[ray]);
                entry.length = 0.5 * (rays.near[ray] + rays.far[ray]);
                entry.solid = world.leaf(rays.part[ray]) == null ? -1 : world.solidOf(rays.part[ray]);
                entry.normal = new Vec3(hits.normalX[ray], hits.normalY[ray], hits.normalZ[ray]);
            }
        }
    }

    RayReport report(Samples samples, int sample) {
        Entry entry = entries.get(sample);
        List<RayReport> branches =
                entry.branches.stream().map(branch -> report(samples, branch)).toList();
        Vec3 light = new Vec3(samples.red[sample], samples.green[sample], samples.blue[sample]);
        for (RayReport branch : branches) {
            light = light.plus(new Vec3(
                    branch.light().red(), branch.light().green(), branch.light().blue()));
        }
        return new RayReport(
                entry.kind,
                entry.origin,
                entry.direction,
                entry.length,
                entry.solid,
                entry.normal,
                new Color(Math.max(light.x(), 0), Math.max(light.y(), 0), Math.max(light.z(), 0)),
                entry.stretches,
                branches);
    }
}
