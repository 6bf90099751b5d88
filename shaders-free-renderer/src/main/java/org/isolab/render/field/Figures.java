package org.isolab.render.field;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;

import java.util.ArrayList;
import java.util.List;

/** Plane figures, as exact signed distances in x and y. In space each is an endless prism. */
public final class Figures {
    private Figures() {}

    public static Field circle(Field radius) {
        return Solids.cylinder(radius);
    }

    /** The sizes are full. */
    public static Field rect(Field width, Field height) {
        return Distances.exact(Solids.corner(Solids.slab(X, width), Solids.slab(Y, height)), width, height);
    }

    /** Three or more corners in either order; their z is ignored. Where the outline crosses itself, even-odd decides. */
    public static Field polygon(List<Point> corners) {
        if (corners.size() < 3) {
            throw new IllegalArgumentException("a polygon needs at least 3 corners, not " + corners.size());
        }
        Point here = new Point(X, Y);
        List<Point> flat = corners.stream().map(c -> new Point(c.x(), c.y())).toList();
        List<Field> edges = new ArrayList<>();
        for (int i = 0; i < flat.size(); i++) {
            edges.add(Terms.toSegment(here, flat.get(i), flat.get((i + 1) % flat.size())));
        }
        return Terms.signed(Terms.join(edges, Field::min), Outline.side(here, flat));
    }
}
