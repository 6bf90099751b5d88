package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.StretchEvaluator;
import org.isolab.render.tape.ValueEvaluator;

/** Sends a wave of rays through the world: as bundles down the region tree, then one by one near surfaces. */
final class Caster {
    private final World world;
    private final Media media;
    private final Bundles bundles = new Bundles();
    private final BundleMarcher bundleMarcher;
    private final Marcher marcher;

    /** The bundles that reach each depth of the tree. */
    private final List<int[]> levels = new ArrayList<>();

    private final int[] selected = new int[Rays.CAPACITY];

    Caster(World world, Media media, ValueEvaluator points, Meter meter) {
        this.world = world;
        this.media = media;
        StretchEvaluator stretches = new StretchEvaluator();
        bundleMarcher = new BundleMarcher(stretches, meter);
        marcher = new Marcher(stretches, points, meter);
    }

    /** Sets each ray's part, near and far to its first surface. */
    void findSurfaces(Rays rays) {
        cast(rays, false);
    }

    /** Sets far to 0 for each ray that something opaque blocks, and dims those that pass through glass. */
    void findShadows(Rays rays) {
        cast(rays, true);
    }

    private void cast(Rays rays, boolean shadows) {
        List<Ground> grounds = world.scene().grounds();
        for (int ground = 0; ground < grounds.size(); ground++) {
            meetGround(rays, grounds.get(ground).z(), world.partOfGround(ground), shadows);
        }
        Region root = world.root();
        if (root == null || rays.count == 0) {
            return;
        }
        bundles.gather(rays);
        int[] all = level(0);
        for (int bundle = 0; bundle < bundles.count; bundle++) {
            all[bundle] = bundle;
        }
        descend(root, rays, shadows, 0, bundles.count);
    }

    private static void meetGround(Rays rays, double height, int part, boolean shadows) {
        for (int ray = 0; ray < rays.count; ray++) {
            double distance = (height - rays.originZ[ray]) / rays.directionZ[ray];
            if (distance > 0 && distance < rays.far[ray]) {
                rays.far[ray] = shadows ? 0 : distance;
                rays.near[ray] = distance;
                rays.part[ray] = part;
            }
        }
    }

    private void descend(Region region, Rays rays, boolean shadows, int depth, int candidates) {
        int[] within = level(depth + 1);
        int count = bundles.clip(region.box(), level(depth), candidates, within);
        if (count == 0) {
            return;
        }
        if (region instanceof Region.Fork fork) {
            boolean upwards = bundles.direction[fork.axis()][within[count / 2]] > 0;
            descend(upwards ? fork.lower() : fork.upper(), rays, shadows, depth + 1, count);
            descend(upwards ? fork.upper() : fork.lower(), rays, shadows, depth + 1, count);
            return;
        }
        Region.Leaf leaf = (Region.Leaf) region;
        int entering = select(leaf, rays, within, count, false);
        march(leaf, rays, entering, false, shadows);
        // A solid casts no shadow within itself.
        if (entering < count && !shadows) {
            march(leaf, rays, select(leaf, rays, within, count, true), true, false);
        }
    }

    private int select(Region.Leaf leaf, Rays rays, int[] within, int count, boolean inside) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (media.contains(rays.medium[bundles.first[within[i]]], leaf.solid()) == inside) {
                selected[kept++] = within[i];
            }
        }
        return kept;
    }

    private void march(Region.Leaf leaf, Rays rays, int count, boolean leaving, boolean shadows) {
        bundleMarcher.march(leaf.tape(), leaving, bundles, selected, count);
        for (int i = 0; i < count; i++) {
            if (bundles.from[selected[i]] < bundles.to[selected[i]]) {
                unbundle(leaf.box(), rays, selected[i]);
            }
        }
        marcher.march(leaf, rays, leaving, shadows);
        if (marcher.hitCount == 0) {
            return;
        }
        int part = leaf.part();
        if (shadows) {
            shade(rays, leaf.solid(), part);
        } else {
            for (int i = 0; i < marcher.hitCount; i++) {
                int ray = marcher.hits[i];
                rays.near[ray] = marcher.at[ray];
                rays.far[ray] = marcher.end[ray];
                rays.part[ray] = part;
            }
        }
        for (int i = 0; i < count && world.partCount() > 1; i++) {
            bundles.updateFar(rays, selected[i]);
        }
    }

    /** Hands the marcher a bundle's rays, each clipped to the box, beyond which the leaf's tape does not hold. */
    private void unbundle(Box box, Rays rays, int bundle) {
        Vec3 low = box.low();
        Vec3 high = box.high();
        double stride = bundleMarcher.stride[bundle];
        for (int ray = bundles.first[bundle]; ray < bundles.first[bundle + 1]; ray++) {
            double from = bundles.from[bundle];
            double to = Math.min(bundles.to[bundle], rays.far[ray]);
            double perX = 1 / rays.directionX[ray];
            double perY = 1 / rays.directionY[ray];
            double perZ = 1 / rays.directionZ[ray];
            double enterX = ((perX > 0 ? low.x() : high.x()) - rays.originX[ray]) * perX;
            double enterY = ((perY > 0 ? low.y() : high.y()) - rays.originY[ray]) * perY;
            double enterZ = ((perZ > 0 ? low.z() : high.z()) - rays.originZ[ray]) * perZ;
            double leaveX = ((perX > 0 ? high.x() : low.x()) - rays.originX[ray]) * perX;
            double leaveY = ((perY > 0 ? high.y() : low.y()) - rays.originY[ray]) * perY;
            double leaveZ = ((perZ > 0 ? high.z() : low.z()) - rays.originZ[ray]) * perZ;
            from = later(later(later(from, enterX), enterY), enterZ);
            to = earlier(earlier(earlier(to, leaveX), leaveY), leaveZ);
            if (from < to) {
                marcher.add(ray, from, to, stride);
            }
        }
    }

    /** Unlike {@link Math#max}, ignores the NaN of a ray that lies in a face. */
    private static double later(double known, double other) {
        return other > known ? other : known;
    }

    private static double earlier(double known, double other) {
        return other < known ? other : known;
    }

    private void shade(Rays rays, int solid, int part) {
        Finish finish = world.finishOfSolid(solid);
        double red = finish.passing(0);
        double green = finish.passing(1);
        double blue = finish.passing(2);
        for (int i = 0; i < marcher.hitCount; i++) {
            int ray = marcher.hits[i];
            if (finish.glass == 0) {
                rays.far[ray] = 0;
                continue;
            }
            // A solid's leaves are visited one after another, and it dims a ray only once.
            Region.Leaf last = rays.part[ray] == Rays.NOTHING ? null : world.leaf(rays.part[ray]);
            if (last == null || last.solid() != solid) {
                rays.weigh(ray, red * rays.red[ray], green * rays.green[ray], blue * rays.blue[ray]);
                rays.part[ray] = part;
            }
        }
    }

    private int[] level(int depth) {
        while (levels.size() <= depth) {
            levels.add(new int[Rays.CAPACITY]);
        }
        return levels.get(depth);
    }
}
