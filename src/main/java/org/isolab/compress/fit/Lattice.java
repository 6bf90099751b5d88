package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;

/** The cells of an octree, each of which offers its ball as a perturbation. Chooses those that help most. */
final class Lattice {
    private static final int FIRST_LEVEL = 2;
    private static final double FINEST_CELL = 0.6;
    /** Cells are tallied in cubic blocks of this many bits a side, which are made when first touched. */
    private static final int BLOCK_BITS = 3;

    private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

    /** A large ball overlaps those already chosen, which hides much of what it gains once they all adjust. */
    private static final double COARSE_BONUS = 3;

    final int side;
    private final int lastLevel;

    private record Offer(int level, int x, int y, int z, double gain) {}

    /** The root cell is centred on the origin. */
    Lattice(int side) {
        this.side = side;
        lastLevel = Math.min(Shape.DEEPEST_LEVEL, Math.getExponent(side / FINEST_CELL));
    }

    /** The best few new cells. They hardly overlap, since two that do would be chosen for the same fault. */
    List<Shape> best(Weights weights, int count) {
        double[] pulls = weights.pulls();
        double[] tensions = weights.tensions();
        Set<Shape> taken = new HashSet<>();
        int deepest = FIRST_LEVEL;
        for (Weights.Column column : weights.columns) {
            taken.add(column.shape);
            deepest = Math.max(deepest, column.shape.level());
        }
        List<Offer> offers = IntStream.rangeClosed(FIRST_LEVEL, Math.min(lastLevel, deepest + 2))
                .parallel()
                .boxed()
                .flatMap(level -> offers(level, weights.xyz, pulls, tensions).stream())
                .sorted(Comparator.comparingDouble(offer -> -offer.gain))
                .limit(150L * count)
                .toList();
        List<Shape> chosen = new ArrayList<>();
        List<Vec3> centres = new ArrayList<>();
        for (Offer offer : offers) {
            if (chosen.size() == count || (offer.gain < 0.06 * offers.get(0).gain && chosen.size() > count / 4)) {
                break;
            }
            Shape shape = Shape.cell(side, offer.level, offer.x, offer.y, offer.z);
            Vec3 centre = shape.centre();
            boolean apart = IntStream.range(0, chosen.size())
                    .allMatch(i -> centres.get(i).minus(centre).length()
                            > 0.35 * (chosen.get(i).radius() + shape.radius()));
            if (apart && !taken.contains(shape)) {
                chosen.add(shape);
                centres.add(centre);
            }
        }
        return chosen;
    }

    /** What the loss would gain from each cell of a level, were its weight alone set free. */
    private List<Offer> offers(int level, double[] xyz, double[] pulls, double[] tensions) {
        var tally = new Tally(1 << level);
        double scale = (double) (1 << level) / side;
        double shift = (1 << level) / 2.0 - 0.5;
        for (int i = 0; i < pulls.length; i++) {
            if (tensions[i] > 0) {
                tally.add(
                        xyz[3 * i] * scale + shift,
                        xyz[3 * i + 1] * scale + shift,
                        xyz[3 * i + 2] * scale + shift,
                        pulls[i],
                        tensions[i]);
            }
        }
        List<Offer> offers = new ArrayList<>();
        tally.blocks.forEach((block, sums) -> {
            for (int cell = 0; cell < sums.length / 2; cell++) {
                double gain = (double) sums[2 * cell] * sums[2 * cell] / (sums[2 * cell + 1] + 30 * Weights.RIDGE);
                if (gain > 0.05) {
                    offers.add(new Offer(
                            level,
                            place(block, cell, 0),
                            place(block, cell, 1),
                            place(block, cell, 2),
                            gain * StrictMath.pow(COARSE_BONUS, lastLevel - level)));
                }
            }
        });
        return offers;
    }

    private static int place(int block, int cell, int axis) {
        return (((block >> (8 * axis)) & 0xFF) << BLOCK_BITS) | ((cell >> (BLOCK_BITS * axis)) & BLOCK_MASK);
    }

    /** For each cell of one level, the pull on its weight and its stiffness. Lengths are in cells. */
    private static final class Tally {
        private static final double REACH = Shape.CELL_REACH;

        final Map<Integer, float[]> blocks = new HashMap<>();
        private final int cells;
        private final int[] recentKeys = new int[1 << 9];
        private final float[][] recent = new float[recentKeys.length][];

        Tally(int cells) {
            this.cells = cells;
            Arrays.fill(recentKeys, -1);
        }

        void add(double x, double y, double z, double pull, double tension) {
            for (int k = first(z); k < z + REACH && k < cells; k++) {
                for (int j = first(y); j < y + REACH && j < cells; j++) {
                    double left = 1 - ((k - z) * (k - z) + (j - y) * (j - y)) / (REACH * REACH);
                    if (left > 0) {
                        addRow(x, j, k, left, pull, tension);
                    }
                }
            }
        }

        /** The ball's value in this row of cells is at most what is left. */
        private void addRow(double x, int j, int k, double left, double pull, double tension) {
            double reach = REACH * Math.sqrt(left);
            int first = Math.max(0, (int) (x - reach + 1));
            int end = Math.min(cells, (int) (x + reach + 1));
            int row = (j & BLOCK_MASK) << BLOCK_BITS | (k & BLOCK_MASK) << (2 * BLOCK_BITS);
            for (int i = first; i < end; ) {
                float[] sums = block(i >> BLOCK_BITS, j >> BLOCK_BITS, k >> BLOCK_BITS);
                for (int last = Math.min(end - 1, i | BLOCK_MASK); i <= last; i++) {
                    double q = left - (i - x) * (i - x) * (1 / (REACH * REACH));
                    double value = q * q * q;
                    int cell = row | (i & BLOCK_MASK);
                    sums[2 * cell] += (float) (value * pull);
                    sums[2 * cell + 1] += (float) (value * value * tension);
                }
            }
        }

        private static int first(double at) {
            return Math.max(0, (int) (at - REACH + 1));
        }

        private float[] block(int x, int y, int z) {
            int key = x | y << 8 | z << 16;
            int slot = (x & 7) | (y & 7) << 3 | (z & 7) << 6;
            if (recentKeys[slot] != key) {
                recentKeys[slot] = key;
                recent[slot] = blocks.computeIfAbsent(key, absent -> new float[2 << (3 * BLOCK_BITS)]);
            }
            return recent[slot];
        }
    }
}
