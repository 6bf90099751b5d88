package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import org.isolab.render.scene.Vec3;

/** The mean of some points, and how far they reach from it. A fit is well conditioned in these coordinates. */
record Spread(Vec3 centre, double reach) {
    static Spread of(List<Vec3> points) {
        Vec3 centre = points.stream().reduce(Vec3.ORIGIN, Vec3::plus).times(1.0 / points.size());
        double reach = points.stream()
                .mapToDouble(point -> point.minus(centre).length())
                .max()
                .orElse(0);
        return new Spread(centre, reach > 0 ? reach : 1);
    }

    Vec3 local(Vec3 point) {
        return point.minus(centre).times(1 / reach);
    }

    /** At most so many of the items, taken by the golden ratio, which falls into step with no pattern in a mesh. */
    static <T> List<T> some(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        List<T> taken = new ArrayList<>(most);
        for (int i = 0; i < most; i++) {
            taken.add(items.get((int) ((i + i * 0.618033988749895 % 1) * items.size() / most)));
        }
        return taken;
    }
}
