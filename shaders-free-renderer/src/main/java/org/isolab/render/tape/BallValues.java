package org.isolab.render.tape;

import java.util.Arrays;
import java.util.List;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.ball.Batch;
import org.isolab.render.tape.ball.Scale;
import org.isolab.render.tape.ball.Stretch;
import org.isolab.render.tape.ball.Summit;
import org.isolab.render.tape.ball.ValueGrid;
import org.isolab.render.tape.ball.ValueGrid.Tile;

/**
 * The extreme over the ball, where a blend or a sum needs its value. For drawing, it is interpolated on a fine lattice. A coarse lattice
 * answers about long stretches, so that the fine one is filled only near the surface that is drawn.
 */
final class BallValues implements Oracle {
    private static final int COARSENESS = 4;

    /** A lattice answers about points within this many of its spacings. */
    private static final double REACH = 1.5;

    /** Lattices end this many spacings from the origin, where doubles no longer tell their nodes well apart. */
    private static final double HORIZON = 1e12;

    /** Keeps the sum of many costs within an int. */
    private static final int HIGHEST_COST = 1_000_000;

    private final TapeFormula field;
    private final TapeFormula radius;
    private final Lazy<List<ValueGrid>> grids;

    BallValues(TapeFormula field, TapeFormula radius, Lazy<Scale> scale) {
        this.field = field;
        this.radius = radius;
        grids = new Lazy<>(() -> List.of(
                new ValueGrid(this::extremes, scale.get().spacing()),
                new ValueGrid(this::extremes, COARSENESS * scale.get().spacing())));
    }

    @Override
    public int cost() {
        return (int) Math.min(100 + 30L * field.tape().cost() + radius.tape().cost(), HIGHEST_COST);
    }

    @Override
    public double value(double x, double y, double z) {
        double[] out = new double[1];
        values(new double[] {x}, new double[] {y}, new double[] {z}, out, 1);
        return out[0];
    }

    /** Found one by one: a scattered point would cost the hundreds of samples round it on a lattice. */
    @Override
    public void values(double[] x, double[] y, double[] z, double[] out, int n) {
        System.arraycopy(extremes(Batch.of(x, y, z, n)), 0, out, 0, n);
    }

    @Override
    public double gradient(double x, double y, double z, double[] partials) {
        Arrays.fill(partials, 0);
        return isOnLattice(x, y, z) ? fine().tile(x, y, z).value(x, y, z, partials) : -Tape.HUGE;
    }

    @Override
    public Interval range(Interval x, Interval y, Interval z) {
        Vec3 at = BallExtreme.centre(x, y, z);
        double reach = BallExtreme.halves(x, y, z).length();
        if (reach == 0) {
            return Ranges.around(value(at.x(), at.y(), at.z()), 0);
        }
        if (!(reach < Double.POSITIVE_INFINITY
                && reach < REACH * coarse().spacing()
                && isOnLattice(at.x(), at.y(), at.z()))) {
            double margin = Ranges.farthest(radius.range(x, y, z, 0));
            // The smoothing draws on samples from a little farther away.
            return field.range(x, y, z, reach < Double.POSITIVE_INFINITY ? margin + 1.5 * fine().spacing() : margin);
        }
        ValueGrid grid = gridFor(reach);
        Tile tile = grid.tile(at.x(), at.y(), at.z());
        double spread = reach * (tile.steepness() + reach * tile.curvature() / 2)
                + tile.curvature() * grid.spacing() * grid.spacing() / 2;
        return Ranges.around(tile.value(at.x(), at.y(), at.z(), new double[3]), spread);
    }

    @Override
    public void enclose(Affine x, Affine y, Affine z, Affine out, int n) {
        Stretch s = new Stretch();
        double[] unused = new double[3];
        for (int i = 0; i < n; i++) {
            BallSigns.load(x, y, z, i, s);
            double half = s.halfLength();
            if (!(half + s.error < REACH * coarse().spacing() && isOnLattice(s.x, s.y, s.z))) {
                out.set(i, range(x.range(i), y.range(i), z.range(i)));
                continue;
            }
            ValueGrid grid = gridFor(half + s.error);
            Tile first = grid.tile(s.x - s.wayX, s.y - s.wayY, s.z - s.wayZ);
            Tile last = first.holds(s.x + s.wayX, s.y + s.wayY, s.z + s.wayZ)
                    ? first
                    : grid.tile(s.x + s.wayX, s.y + s.wayY, s.z + s.wayZ);
            double from = first.value(s.x - s.wayX, s.y - s.wayY, s.z - s.wayZ, unused);
            double to = last.value(s.x + s.wayX, s.y + s.wayY, s.z + s.wayZ, unused);
            double curvature = Math.max(first.curvature(), last.curvature());
            double spread = curvature * half * half / 2 + s.error * Math.max(first.steepness(), last.steepness());
            out.set(i, (from + to) / 2, (to - from) / 2, spread + blur(grid, curvature));
        }
    }

    private double[] extremes(Batch centres) {
        radius.values(centres);
        return Summit.QUICK.extremes(field, field.negated(), centres);
    }

    /** How far a lattice's smoothed values may lie from the fine one's. */
    private double blur(ValueGrid grid, double curvature) {
        return curvature * (grid.spacing() * grid.spacing() - fine().spacing() * fine().spacing()) / 2;
    }

    private ValueGrid gridFor(double reach) {
        return reach < REACH * fine().spacing() ? fine() : coarse();
    }

    private boolean isOnLattice(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z) < HORIZON * fine().spacing();
    }

    private ValueGrid fine() {
        return grids.get().get(0);
    }

    private ValueGrid coarse() {
        return grids.get().get(1);
    }
}
