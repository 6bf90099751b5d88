package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.isolab.render.scene.Material;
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

    private final Map<Material, Finish> finishes = new HashMap<>();
    private final List<Finish> solidFinishes = new ArrayList<>();
    private final Finish[] partFinishes;
    private final @Nullable Region root;

    /** Takes over those of an earlier world's bodies and finishes that still fit. */
    World(Scene scene, @Nullable World earlier) {
        this.scene = scene;
        List<Body> earlierBodies = earlier == null ? List.of() : earlier.bodies;
        Map<Material, Finish> earlierFinishes = earlier == null ? Map.of() : earlier.finishes;
        List<Region> regions = new ArrayList<>();
        for (Solid solid : scene.solids()) {
            Body body = earlierBodies.stream()
                    .filter(known -> known.hasShapeOf(solid))
                    .findFirst()
                    .orElseGet(() -> new Body(solid));
            bodies.add(body);
            solidFinishes.add(finish(solid.material(), earlierFinishes));
            Region region = body.region();
            if (region != null) {
                regions.add(region.numbered(bodies.size() - 1, leaves));
            }
        }
        partFinishes = Stream.concat(
                        leaves.stream().map(leaf -> solidFinishes.get(leaf.solid())),
                        scene.grounds().stream().map(ground -> finish(opaque(ground.material()), earlierFinishes)))
                .toArray(Finish[]::new);
        root = regions.isEmpty() ? null : Region.over(regions);
    }

    private Finish finish(Material material, Map<Material, Finish> earlier) {
        return finishes.computeIfAbsent(
                material, key -> Objects.requireNonNullElseGet(earlier.get(key), () -> new Finish(key)));
    }

    private static Material opaque(Material material) {
        return material.transparency() == 0 ? material : material.withTransparency(0);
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
