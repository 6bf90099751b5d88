package org.isolab.mesh.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/**
 * One thread's search for a part that passes between the grid's points. Probes start at points outside and step to the
 * nearest face. One that ends strictly inside, at a place that nothing accounts for, proves such a part.
 */
final class ThinParts {
    /** A probe starts at every second point along each axis. */
    private static final int STRIDE = 2;

    private static final int MOST = Grid.BLOCK_POINTS / (STRIDE * STRIDE * STRIDE);
    private static final int STEPS = 16;

    /** In cells: how far a probe looks, and how far it steps past a face. */
    private static final double REACH = 2;

    private static final double OVERSHOOT = 1e-4;

    private static final int OUTER_RESOLUTION = 28;
    private static final int OUTER_ROUNDS = 3;

    /** The places at which the solid is accounted for. */
    private interface Known {
        boolean at(double x, double y, double z);
    }

    private final Known known;
    private final Grid grid;
    private final Sampler solid;
    private final double[][] at = new double[3][MOST];
    private final double[][] normal = new double[3][MOST];
    private final double[] distance = new double[MOST];

    /** Searches where no point of the grid is inside. The grid must have all its signs. */
    ThinParts(Grid grid, Sampler solid) {
        this(grid, solid, grid::hasInsideAround);
    }

    private ThinParts(Grid grid, Sampler solid, Known known) {
        this.grid = grid;
        this.known = known;
        this.solid = solid.copy();
    }

    /** A box in which the solid was seen, widened to the thin parts that stand out of it within the limits. */
    static Box widened(Box seen, Box limits, Sampler solid) {
        Box box = seen;
        Box searched = limits;
        for (int round = 0; round < OUTER_ROUNDS; round++) {
            Box before = box;
            Grid grid = new Grid(searched, OUTER_RESOLUTION);
            List<Vec3> found = new ThinParts(grid, solid, (x, y, z) -> before.contains(new Vec3(x, y, z)))
                    .find(0, 4 * Grid.BLOCK)
                    .toList();
            for (Vec3 place : found) {
                box = box.hull(new Box(place, place).grown(0.01 * seen.diagonal()));
            }
            if (found.isEmpty() && searched.diagonal() < 2 * box.diagonal()) {
                break;
            }
            searched = box.grown(grid.cell);
        }
        return box;
    }

    /** Points of lost parts near a cube of the grid's points. */
    Stream<Vec3> find(long first, int side) {
        if (!mayHoldSurface(solid, first, side)) {
            return Stream.empty();
        }
        Sampler near = solid.within(grid.box(first, side).grown(2 * REACH * grid.cell));
        return grid.parts(first, side, Grid.BLOCK)
                .filter(block -> mayHoldSurface(near, block, Grid.BLOCK))
                .mapToObj(block -> probe(near, start(block)))
                .flatMap(List::stream)
                .filter(place -> solid.valueAt(place.x(), place.y(), place.z()) > 0);
    }

    private boolean mayHoldSurface(Sampler sampler, long first, int side) {
        Interval range = sampler.range(grid.box(first, side));
        return range.low() < 0 && range.high() >= 0;
    }

    private int start(long block) {
        int count = 0;
        int across = Grid.BLOCK / STRIDE;
        for (int probe = 0; probe < MOST; probe++) {
            long key = block + STRIDE * Grid.key(probe % across, probe / across % across, probe / (across * across));
            if (grid.holds(key) && grid.cornersInside(key) == 0) {
                for (int axis = 0; axis < 3; axis++) {
                    at[axis][count] = grid.coordinate(key, axis);
                }
                count++;
            }
        }
        return count;
    }

    private List<Vec3> probe(Sampler near, int started) {
        List<Vec3> found = new ArrayList<>();
        int count = started;
        for (int step = 0; step < STEPS && count > 0; step++) {
            near.gradients(at[0], at[1], at[2], distance, normal[0], normal[1], normal[2], count);
            int going = 0;
            for (int lane = 0; lane < count; lane++) {
                double x = at[0][lane];
                double y = at[1][lane];
                double z = at[2][lane];
                if (distance[lane] > 0 && !known.at(x, y, z)) {
                    found.add(new Vec3(x, y, z));
                }
                if (distance[lane] <= 0 && distance[lane] > -REACH * grid.cell) {
                    double length = OVERSHOOT * grid.cell - distance[lane];
                    for (int axis = 0; axis < 3; axis++) {
                        at[axis][going] = at[axis][lane] + length * normal[axis][lane];
                    }
                    // Most probes end on the mesh's own surface, and are done after one step.
                    going += known.at(at[0][going], at[1][going], at[2][going]) ? 0 : 1;
                }
            }
            count = going;
        }
        return found;
    }
}
