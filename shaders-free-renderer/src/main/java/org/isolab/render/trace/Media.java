package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the stacks of solids that rays are within. The solid entered last gives the index of refraction. */
final class Media {
    static final int AIR = 0;

    private record Layer(int solid, int outer) {}

    private final List<Layer> layers = new ArrayList<>(List.of(new Layer(-1, AIR)));
    private final Map<Layer, Integer> numbers = new HashMap<>();

    /** The solid entered last, or -1 in air. */
    int innermost(int medium) {
        return layers.get(medium).solid;
    }

    boolean contains(int medium, int solid) {
        return medium != AIR && (innermost(medium) == solid || contains(layers.get(medium).outer, solid));
    }

    /** The medium on the other side of a solid's surface. */
    int across(int medium, int solid) {
        if (!contains(medium, solid)) {
            return entering(medium, solid);
        }
        Layer layer = layers.get(medium);
        return layer.solid == solid ? layer.outer : entering(across(layer.outer, solid), layer.solid);
    }

    private int entering(int medium, int solid) {
        return numbers.computeIfAbsent(new Layer(solid, medium), layer -> {
            layers.add(layer);
            return layers.size() - 1;
        });
    }
}
