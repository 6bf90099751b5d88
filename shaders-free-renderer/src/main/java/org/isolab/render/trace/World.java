package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Map<Region, Integer> parts = new IdentityHashMap<>();
    private final List<Finish> solidFinishes = new ArrayList<>();
    private final Finish[] partFinishes;
    private final @Nullable Region root;

    World(Scene scene) {
        this.scene = scene;
        List<Region> regions = new ArrayList<>();
        for (Solid solid : scene.solids()) {
            Body body = new Body(solid, bodies.size());
            bodies.add(body);
            solidFinishes.add(new Finish(solid.material()));
            Region region = body.region();
            if (region != null) {
                regions.add(region);
                number(region);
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

    int partOf(Region.Leaf leaf) {
        return Objects.requireNonNull(parts.get(leaf));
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

    private void number(Region region) {
        if (region instanceof Region.Fork fork) {
            number(fork.lower());
            number(fork.upper());
        } else {
            parts.put(region, leaves.size());
            leaves.add((Region.Leaf) region);
        }
    }
}
