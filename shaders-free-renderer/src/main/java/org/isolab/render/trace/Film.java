package org.isolab.render.trace;

/** The picture while it is drawn, in square tiles. Threads write to different tiles. */
final class Film {
    static final int TILE = 64;

    /** The difference in an 8-bit channel between neighbours that makes an edge. */
    private static final int CONTRAST = 10;

    private static final int FAINT_LINE = 3;

    final int width;
    final int height;
    final int[] argb;
    final float[] depth;

    /** The pixels to sample again: one word for each row of a tile. */
    private final long[] chosen;

    Film(Shot shot) {
        width = shot.width;
        height = shot.height;
        argb = new int[width * height];
        depth = new float[shot.depth ? argb.length : 0];
        chosen = new long[shot.samples > 1 ? tileCount() * TILE : 0];
    }

    int tileCount() {
        return tilesAcross() * ((height + TILE - 1) / TILE);
    }

    int left(int tile) {
        return tile % tilesAcross() * TILE;
    }

    int top(int tile) {
        return tile / tilesAcross() * TILE;
    }

    void choose(int tile, int x, int y) {
        chosen[tile * TILE + y % TILE] |= 1L << (x % TILE);
    }

    /** Chooses the pixels of the tile that are within the margin of the given one. */
    void chooseAround(int tile, int x, int y, int margin) {
        long run = (1L << (2 * margin + 1)) - 1;
        int shift = x % TILE - margin;
        for (int row = Math.max(y % TILE - margin, 0); row <= Math.min(y % TILE + margin, TILE - 1); row++) {
            chosen[tile * TILE + row] |= shift < 0 ? run >>> -shift : run << shift;
        }
    }

    boolean isChosen(int tile, int x, int y) {
        return (chosen[tile * TILE + y % TILE] >>> (x % TILE) & 1) != 0;
    }

    /** Chooses the tile's pixels that differ from one of their eight neighbours. */
    void chooseEdges(int tile) {
        for (int y = top(tile); y < Math.min(top(tile) + TILE, height); y++) {
            for (int x = left(tile); x < Math.min(left(tile) + TILE, width); x++) {
                if (isEdge(x, y)) {
                    choose(tile, x, y);
                }
            }
        }
    }

    /** Whether a pixel stands out from its neighbours on both sides. Only its own tile is read, as others are in work. */
    boolean isOnLine(int x, int y) {
        int at = y * width + x;
        return (x % TILE > 0 && x % TILE < TILE - 1 && x < width - 1 && standsOut(at, 1))
                || (y % TILE > 0 && y % TILE < TILE - 1 && y < height - 1 && standsOut(at, width));
    }

    private boolean standsOut(int at, int step) {
        for (int shift = 0; shift < 24; shift += 8) {
            int own = argb[at] >> shift & 0xFF;
            int before = own - (argb[at - step] >> shift & 0xFF);
            int after = own - (argb[at + step] >> shift & 0xFF);
            if (Math.min(before, after) > FAINT_LINE || Math.max(before, after) < -FAINT_LINE) {
                return true;
            }
        }
        return false;
    }

    boolean holds(int tile, int x, int y) {
        return x >= left(tile)
                && y >= top(tile)
                && x < Math.min(left(tile) + TILE, width)
                && y < Math.min(top(tile) + TILE, height);
    }

    private boolean isEdge(int x, int y) {
        int own = argb[y * width + x];
        for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
            for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
                int other = argb[row * width + column];
                if (other != own && differ(own, other, CONTRAST)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether two pixels differ by more than the given step in some channel. */
    static boolean differ(int one, int other, int step) {
        return Math.abs((one >> 16 & 0xFF) - (other >> 16 & 0xFF)) > step
                || Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF)) > step
                || Math.abs((one & 0xFF) - (other & 0xFF)) > step;
    }

    private int tilesAcross() {
        return (width + TILE - 1) / TILE;
    }
}
