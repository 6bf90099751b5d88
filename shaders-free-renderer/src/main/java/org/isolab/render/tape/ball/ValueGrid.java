package org.isolab.render.tape.ball;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.isolab.render.scene.Vec3;

/** A costly function, sampled on a lattice where it is asked for, and smoothed by quadratic B-splines. */
public final class ValueGrid {
    private static final int BRICK = 4;
    private static final int TILE = BRICK + 2;

    /** Everything is forgotten, to be sampled again, once it holds about 30 MB. */
    private static final int MOST_TILES = 10_000;

    /** Sums of differences of values must stay finite. */
    private static final double LARGEST = 1e60;

    /** A cube of {@code BRICK} cells a side, with the samples that reach into it. */
    public static final class Tile {
        private final Cube cube;
        private final double spacing;
        private final double[] samples;
        private final double curvature;
        private final double steepness;

        private Tile(Cube cube, double[] samples) {
            this.cube = cube;
            this.spacing = cube.size() / BRICK;
            this.samples = samples;
            double bent = 0;
            double steep = 0;
            int[] strides = {1, TILE, TILE * TILE};
            for (int cell = 0; cell < BRICK * BRICK * BRICK; cell++) {
                int at = (cell % BRICK + 1)
                        + TILE * (cell / BRICK % BRICK + 1)
                        + TILE * TILE * (cell / BRICK / BRICK + 1);
                double bends = 0;
                double rises = 0;
                for (int axis = 0; axis < 3; axis++) {
                    int a = strides[axis];
                    int b = strides[(axis + 1) % 3];
                    double bend = samples[at + a] - 2 * samples[at] + samples[at - a];
                    double twist =
                            (samples[at + a + b] - samples[at + a - b] - samples[at - a + b] + samples[at - a - b]) / 4;
                    double rise = (Math.abs(samples[at + a] - samples[at - a]) + Math.abs(bend)) / 2;
                    bends += bend * bend + 2 * twist * twist;
                    rises += rise * rise;
                }
                bent = Math.max(bent, bends);
                steep = Math.max(steep, rises);
            }
            curvature = 1.5 * Math.sqrt(bent) / (spacing * spacing);
            steepness = 1.1 * Math.sqrt(steep) / spacing;
        }

        /** An estimate from above of the second derivative in any direction. */
        public double curvature() {
            return curvature;
        }

        /** An estimate from above of the gradient's length. */
        public double steepness() {
            return steepness;
        }

        public boolean holds(double x, double y, double z) {
            return cube.contains(x, y, z);
        }

        /** Returns the value, and writes the three partial derivatives. */
        public double value(double x, double y, double z, double[] partials) {
            double u = (x - cube.centre().x()) / spacing + BRICK / 2.0;
            double v = (y - cube.centre().y()) / spacing + BRICK / 2.0;
            double w = (z - cube.centre().z()) / spacing + BRICK / 2.0;
            int first = cell(u) + TILE * (cell(v) + TILE * cell(w));
            u -= cell(u);
            v -= cell(v);
            w -= cell(w);
            double value = 0;
            double byU = 0;
            double byV = 0;
            double byW = 0;
            for (int k = 0; k < 3; k++) {
                for (int j = 0; j < 3; j++) {
                    int at = first + TILE * (j + TILE * k);
                    double rise = samples[at + 1] - samples[at];
                    double bend = samples[at + 2] - samples[at + 1] - rise;
                    double row = samples[at] + rise / 2 + u * (rise + u * bend / 2);
                    value += row * weight(j, v) * weight(k, w);
                    byU += (rise + u * bend) * weight(j, v) * weight(k, w);
                    byV += row * rate(j, v) * weight(k, w);
                    byW += row * weight(j, v) * rate(k, w);
                }
            }
            partials[0] = byU / spacing;
            partials[1] = byV / spacing;
            partials[2] = byW / spacing;
            return value;
        }

        private static int cell(double coordinate) {
            return Math.max(0, Math.min((int) coordinate, BRICK - 1));
        }

        private static double weight(int sample, double t) {
            return sample == 0 ? (1 - t) * (1 - t) / 2 : sample == 1 ? 0.5 + t * (1 - t) : t * t / 2;
        }

        /** The derivative of the weight. */
        private static double rate(int sample, double t) {
            return sample == 0 ? t - 1 : sample == 1 ? 1 - 2 * t : t;
        }
    }

    private final Function<Batch, double[]> function;
    private final double spacing;
    private final Map<Cube.Index, double[]> bricks = new ConcurrentHashMap<>();
    private final Map<Cube.Index, Tile> tiles = new ConcurrentHashMap<>();

    public ValueGrid(Function<Batch, double[]> function, double spacing) {
        this.function = function;
        this.spacing = spacing;
    }

    public double spacing() {
        return spacing;
    }

    public Tile tile(double x, double y, double z) {
        Cube.Index index = Cube.Index.of(x, y, z, BRICK * spacing);
        Tile tile = tiles.get(index);
        if (tile == null) {
            if (tiles.size() > MOST_TILES) {
                tiles.clear();
                bricks.clear();
            }
            tile = assemble(index);
            tiles.putIfAbsent(index, tile);
        }
        return tile;
    }

    /** Bricks are centred on the corners of tiles, so a tile draws on eight and not on twenty-seven. */
    private Tile assemble(Cube.Index index) {
        double[][] corners = new double[8][];
        for (int corner = 0; corner < 8; corner++) {
            corners[corner] = brick(
                    new Cube.Index(index.i() + (corner & 1), index.j() + (corner >> 1 & 1), index.k() + (corner >> 2)));
        }
        double[] samples = new double[TILE * TILE * TILE];
        for (int at = 0; at < samples.length; at++) {
            int i = at % TILE + 1;
            int j = at / TILE % TILE + 1;
            int k = at / TILE / TILE + 1;
            samples[at] = corners[i / BRICK + 2 * (j / BRICK) + 4 * (k / BRICK)][
                    i % BRICK + BRICK * (j % BRICK + BRICK * (k % BRICK))];
        }
        return new Tile(index.cube(BRICK * spacing), samples);
    }

    private double[] brick(Cube.Index index) {
        double[] known = bricks.get(index);
        if (known == null) {
            Vec3 centre = index.cube(BRICK * spacing).centre();
            Batch points = new Batch();
            for (int at = 0; at < BRICK * BRICK * BRICK; at++) {
                int i = at % BRICK;
                int j = at / BRICK % BRICK;
                int k = at / BRICK / BRICK;
                points.add(centre.plus(new Vec3(i + 0.5 - BRICK, j + 0.5 - BRICK, k + 0.5 - BRICK).times(spacing)));
            }
            known = function.apply(points);
            for (int at = 0; at < known.length; at++) {
                known[at] = Math.max(-LARGEST, Math.min(known[at], LARGEST));
            }
            bricks.putIfAbsent(index, known);
        }
        return known;
    }
}
