package org.isolab.mesh.contour;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** One thread's sampling of the grid: first the signs of its points, then the crossings on its edges. */
final class Surveyor {
    private static final int HALVINGS = 11;
    private static final int MOST = 3 * Grid.BLOCK_POINTS;

    private final Grid grid;
    private final Sampler solid;
    private final double[][] at = new double[3][MOST];
    private final double[][] gradient = new double[3][MOST];
    private final double[] values = new double[MOST];

    Surveyor(Grid grid, Sampler solid) {
        this.grid = grid;
        this.solid = solid.copy();
    }

    /** Samples a cube of points, but none of the parts that ranges prove to be all inside or all outside. */
    void findSigns(long first, int side) {
        findSigns(solid, first, side);
    }

    private void findSigns(Sampler outer, long first, int side) {
        Box box = grid.box(first, side - 1);
        Interval range = outer.range(box);
        if (range.low() >= 0) {
            blocks(first, side).forEach(grid::fillBlock);
        } else if (range.high() >= 0 && side > Grid.BLOCK) {
            Sampler inner = outer.within(box);
            parts(first, side, side / 2).forEach(half -> findSigns(inner, half, side / 2));
        } else if (range.high() >= 0) {
            for (int number = 0; number < Grid.BLOCK_POINTS; number++) {
                put(number, Grid.pointOf(first, number));
            }
            outer.within(box).values(at[0], at[1], at[2], values, Grid.BLOCK_POINTS);
            grid.setBlock(first, number -> values[number] >= 0);
        }
    }

    /** The crossings on the edges that start in a cube of points. */
    Crossings findCrossings(long first, int side) {
        Crossings found = new Crossings(0);
        long[] crossed = blocks(first, side).filter(grid::mayBeCrossed).toArray();
        Sampler cube = crossed.length == 0 ? solid : solid.within(grid.box(first, side));
        for (long block : crossed) {
            int earlier = found.size();
            listCrossedEdges(block, found);
            if (found.size() > earlier) {
                locate(cube.within(grid.box(block, Grid.BLOCK)), found, earlier);
            }
        }
        return found;
    }

    private void listCrossedEdges(long block, Crossings found) {
        for (int number = 0; number < Grid.BLOCK_POINTS; number++) {
            long start = Grid.pointOf(block, number);
            if (grid.holds(start + Grid.key(1, 1, 1))) {
                boolean inside = grid.isInside(start);
                for (int axis = 0; axis < 3; axis++) {
                    if (grid.isInside(start + Grid.step(axis)) != inside) {
                        found.add(start, axis, inside);
                    }
                }
            }
        }
    }

    /** Halving needs only signs, so no field is too steep or too flat for it. One step of Newton's ends it. */
    private void locate(Sampler sampler, Crossings found, int first) {
        int count = found.size() - first;
        for (int lane = 0; lane < count; lane++) {
            put(lane, found.start(first + lane));
            at[found.axis(first + lane)][lane] += grid.cell / 2;
        }
        double reach = grid.cell / 2;
        for (int round = 0; round < HALVINGS; round++) {
            sampler.values(at[0], at[1], at[2], values, count);
            reach /= 2;
            for (int lane = 0; lane < count; lane++) {
                boolean farther = (values[lane] >= 0) == found.startsInside(first + lane);
                at[found.axis(first + lane)][lane] += farther ? reach : -reach;
            }
        }
        sampler.gradients(at[0], at[1], at[2], values, gradient[0], gradient[1], gradient[2], count);
        for (int lane = 0; lane < count; lane++) {
            int axis = found.axis(first + lane);
            double outward = found.startsInside(first + lane) ? 1 : -1;
            Vec3 normal = new Vec3(-gradient[0][lane], -gradient[1][lane], -gradient[2][lane]).unit();
            double along = at[axis][lane] - grid.coordinate(found.start(first + lane), axis);
            // At a jump of the field, or where its gradient vanishes, there is no normal to go by.
            if (normal.isFinite() && Math.abs(values[lane]) < 0.05 * grid.cell && outward * normal.get(axis) > -0.1) {
                double rest = values[lane] / normal.get(axis);
                along += Math.abs(rest) <= 2 * reach ? rest : 0;
            } else {
                normal = Vec3.ORIGIN;
            }
            found.locate(first + lane, along / grid.cell, normal);
        }
    }

    private void put(int lane, long key) {
        for (int axis = 0; axis < 3; axis++) {
            at[axis][lane] = grid.coordinate(key, axis);
        }
    }

    private LongStream blocks(long first, int side) {
        return parts(first, side, Grid.BLOCK);
    }

    private LongStream parts(long first, int side, int partSide) {
        int count = side / partSide;
        return IntStream.range(0, count * count * count)
                .mapToLong(
                        part -> first + partSide * Grid.key(part % count, part / count % count, part / (count * count)))
                .filter(grid::holds);
    }
}
