package org.isolab.mesh.contour;

import java.util.stream.LongStream;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** One thread's sampling of the grid: first the signs of its points, then the crossings on its edges. */
final class Surveyor {
    private static final int HALVINGS = 8;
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
            grid.parts(first, side, side / 2).forEach(half -> findSigns(inner, half, side / 2));
        } else if (range.high() >= 0) {
            putBlock(first);
            outer.within(box).values(at[0], at[1], at[2], values, Grid.BLOCK_POINTS);
            grid.setBlock(first, values);
        }
    }

    /** The crossings on the edges that start in a cube of points. */
    Crossings findCrossings(long first, int side) {
        Crossings found = new Crossings(0);
        long[] crossed = blocks(first, side).filter(grid::mayBeCrossed).toArray();
        Sampler cube = crossed.length == 0 ? solid : solid.within(grid.box(first, side));
        for (long block : crossed) {
            int earlier = found.size();
            grid.listCrossedEdges(block, found);
            if (found.size() > earlier) {
                locate(cube.within(grid.box(block, Grid.BLOCK)), found, earlier);
            }
        }
        return found;
    }

    /** Halving needs only signs, so no field is too steep or too flat for it. One step of Newton's ends it. */
    private void locate(Sampler sampler, Crossings found, int first) {
        int count = found.size() - first;
        putMiddles(found, first);
        double reach = grid.cell / 2;
        for (int round = 0; round < HALVINGS; round++) {
            sampler.values(at[0], at[1], at[2], values, count);
            reach /= 2;
            stepTowardsSurface(found, first, reach);
        }
        sampler.gradients(at[0], at[1], at[2], values, gradient[0], gradient[1], gradient[2], count);
        for (int lane = 0; lane < count; lane++) {
            settle(found, first + lane, lane, reach);
        }
    }

    private void putMiddles(Crossings found, int first) {
        for (int crossing = first; crossing < found.size(); crossing++) {
            put(crossing - first, found.start(crossing));
            at[found.axis(crossing)][crossing - first] += grid.cell / 2;
        }
    }

    private void stepTowardsSurface(Crossings found, int first, double step) {
        for (int crossing = first; crossing < found.size(); crossing++) {
            double outward = found.startsInside(crossing) ? step : -step;
            at[found.axis(crossing)][crossing - first] += outward * Math.copySign(1, values[crossing - first] + 0.0);
        }
    }

    private void settle(Crossings found, int crossing, int lane, double reach) {
        int axis = found.axis(crossing);
        double outward = found.startsInside(crossing) ? 1 : -1;
        Vec3 normal = new Vec3(-gradient[0][lane], -gradient[1][lane], -gradient[2][lane]).unit();
        double along = at[axis][lane] - grid.coordinate(found.start(crossing), axis);
        // At a jump of the field, or where its gradient vanishes, there is no normal to go by.
        if (normal.isFinite() && Math.abs(values[lane]) < 0.05 * grid.cell && outward * normal.get(axis) > -0.1) {
            double rest = values[lane] / normal.get(axis);
            found.locate(crossing, (along + (Math.abs(rest) <= 2 * reach ? rest : 0)) / grid.cell, normal);
        } else {
            found.locate(crossing, along / grid.cell, Vec3.ORIGIN);
        }
    }

    private void putBlock(long first) {
        for (int number = 0; number < Grid.BLOCK_POINTS; number++) {
            put(number, Grid.pointOf(first, number));
        }
    }

    private void put(int lane, long key) {
        for (int axis = 0; axis < 3; axis++) {
            at[axis][lane] = grid.coordinate(key, axis);
        }
    }

    private LongStream blocks(long first, int side) {
        return grid.parts(first, side, Grid.BLOCK);
    }
}
