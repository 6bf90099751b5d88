package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.jspecify.annotations.Nullable;

/**
 * A compiled scene. Whatever a ray can hit is a <em>part</em>, and has a number: first the leaves of the region tree,
 * then the grounds.
 */
final class World {
    private final Scene scene;
    private final List<Body> bodies = new ArrayList<>();
    private final List<Region.Leaf> leaves = new ArrayList<>();

    private final List<Finish> solidFinishes = new ArrayList<>();
    private final Finish[] partFinishes;
    private final @Nullable Region root;

    /** Takes over those of the earlier bodies that still fit. */
    World(Scene scene, List<Body> earlier) {
        this.scene = scene;
        List<Region> regions = new ArrayList<>();
        for (Solid solid : scene.solids()) {
            Body body = earlier.stream()
                    .filter(known -> known.hasShapeOf(solid))
                    .findFirst()
                    .orElseGet(() -> new Body(solid));
            bodies.add(body);
            solidFinishes.add(new Finish(solid.material()));
            Region region = body.region();
            if (region != null) {
                regions.add(region.numbered(bodies.size() - 1, leaves));
            }
        }
        partFinishes = Stream.concat(
                        leaves.stream().map(leaf -> solidFinishes.get(leaf.solid())),
                        scene.grounds().stream()
                                .map(ground -> new Finish(ground.material().withTransparency(0))))
                .toArray(Finish[]::new);
        root = regions.isEmpty() ? null : Region.over(regions);
    }

    Scene scene() {
        return scene;
    }

    List<Body> bodies() {
        return bodies;
    }

    @Nullable
    Region root() {
        return root;
    }

    int partCount() {
        return partFinishes.length;
    }

    int partOfGround(int ground) {
        return leaves.size() + ground;
    }

    /** Null for a ground. */
    Region.@Nullable Leaf leaf(int part) {
        return part < leaves.size() ? leaves.get(part) : null;
    }

    int solidOf(int part) {
        return leaves.get(part).solid();
    }

    Finish finishOfPart(int part) {
        return partFinishes[part];
    }

    Finish finishOfSolid(int solid) {
        return solidFinishes.get(solid);
    }
}
