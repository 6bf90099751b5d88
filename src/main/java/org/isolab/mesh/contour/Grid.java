package org.isolab.mesh.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * The points at which a solid is sampled, and which of them are inside. They are kept in cubic blocks, so that a block
 * of one sign costs nothing. A point is known by a key, to which {@link #step} adds a move along an axis.
 */
final class Grid {
    static final int BLOCK = 8;
    static final int BLOCK_POINTS = BLOCK * BLOCK * BLOCK;

    private static final int AXIS_BITS = 12;
    private static final long LAST_COLUMN = 0x8080808080808080L;
    private static final long[] OUTSIDE = new long[BLOCK_POINTS / Long.SIZE];
    private static final long[] INSIDE = {-1, -1, -1, -1, -1, -1, -1, -1};

    /** In cells, and at no round number, so that the faces of a drawn solid do not pass through points. */
    private static final Vec3 MARGIN = new Vec3(1.5137, 1.4729, 1.5411);

    final double cell;

    private final Vec3 origin;
    private final int[] points = new int[3];
    private final int[] blocks = new int[3];
    private final long[][] signs;

    Grid(Box bounds, int resolution) {
        Vec3 size = bounds.size();
        cell = Math.max(size.x(), Math.max(size.y(), size.z())) / resolution;
        Arrays.setAll(points, axis -> (int) Math.ceil(size.get(axis) / cell - 1e-9) + 4);
        Arrays.setAll(blocks, axis -> (points[axis] + BLOCK - 1) / BLOCK);
        Vec3 covered = new Vec3(points[0] - 4, points[1] - 4, points[2] - 4);
        origin = bounds.centre().minus(covered.times(0.5).plus(MARGIN).times(cell));
        signs = new long[blocks[0] * blocks[1] * blocks[2]][];
        Arrays.fill(signs, OUTSIDE);
    }

    static long key(int x, int y, int z) {
        return x + y * step(1) + z * step(2);
    }

    static long step(int axis) {
        return 1L << (AXIS_BITS * axis);
    }

    static int index(long key, int axis) {
        return (int) (key >> (AXIS_BITS * axis)) & ((1 << AXIS_BITS) - 1);
    }

    /** The key of a block's point, by its number within the block. */
    static long pointOf(long block, int number) {
        return block + key(number % BLOCK, number / BLOCK % BLOCK, number / (BLOCK * BLOCK));
    }

    int points(int axis) {
        return points[axis];
    }

    boolean holds(long key) {
        return index(key, 0) < points[0] && index(key, 1) < points[1] && index(key, 2) < points[2];
    }

    double coordinate(long key, int axis) {
        return origin.get(axis) + cell * index(key, axis);
    }

    Vec3 place(long key) {
        return new Vec3(coordinate(key, 0), coordinate(key, 1), coordinate(key, 2));
    }

    /** The box of a cube of cells, with a margin in which a face that it is near can still be told. */
    Box box(long first, int cells) {
        return new Box(place(first), place(first + key(cells, cells, cells))).grown(0.01 * cell);
    }

    /** The signs of a block's 8 × 8 points at the height of a point in it: bit x + 8y. */
    private long layer(long key) {
        return holds(key) ? signs[block(key)][index(key, 2) & (BLOCK - 1)] : 0;
    }

    /** Tells of each edge that starts in a block and changes its sign. A whole layer is compared at once. */
    void listCrossedEdges(long block, Crossings found) {
        for (int height = 0; height < BLOCK; height++) {
            long first = block + height * step(2);
            long own = layer(first);
            long[] next = {
                (own >>> 1 & ~LAST_COLUMN) | (layer(first + BLOCK * step(0)) << (BLOCK - 1) & LAST_COLUMN),
                own >>> BLOCK | layer(first + BLOCK * step(1)) << (Long.SIZE - BLOCK),
                layer(first + step(2))
            };
            for (int axis = 0; axis < 3; axis++) {
                for (long crossed = own ^ next[axis]; crossed != 0; crossed &= crossed - 1) {
                    int number = Long.numberOfTrailingZeros(crossed);
                    found.add(pointOf(first, number), axis, (own >>> number & 1) != 0);
                }
            }
        }
    }

    /** A bit for each corner of the cell that is inside; corner c lies at (c & 1, c >> 1 & 1, c >> 2). */
    int cornersInside(long first) {
        int number = numberInLayer(first);
        if (number % BLOCK < BLOCK - 1 && number < Long.SIZE - BLOCK) {
            long lower = layer(first) >>> number;
            long upper = layer(first + step(2)) >>> number;
            return (int) ((lower & 3) | (lower >>> BLOCK & 3) << 2 | (upper & 3) << 4 | (upper >>> BLOCK & 3) << 6);
        }
        int corners = 0;
        for (int corner = 0; corner < 8; corner++) {
            long point = first + key(corner & 1, corner >> 1 & 1, corner >> 2);
            corners |= (int) (layer(point) >>> numberInLayer(point) & 1) << corner;
        }
        return corners;
    }

    /** Whether any of the 4 × 4 × 4 points round a place is inside. True beyond the grid, where nothing is lost. */
    boolean hasInsideAround(double x, double y, double z) {
        int i = (int) ((x - origin.x()) / cell);
        int j = (int) ((y - origin.y()) / cell);
        int k = (int) ((z - origin.z()) / cell);
        if (i < 1 || j < 1 || k < 1 || i >= points[0] || j >= points[1] || k >= points[2]) {
            return true;
        }
        boolean found = cornersInside(key(i, j, k)) != 0;
        for (int corner = 0; corner < 8 && !found; corner++) {
            found = cornersInside(key(i - 1, j - 1, k - 1) + 2 * key(corner & 1, corner >> 1 & 1, corner >> 2)) != 0;
        }
        return found;
    }

    /** The first points of the smaller cubes of a cube, as far as the grid holds them. */
    LongStream parts(long first, int side, int partSide) {
        int count = side / partSide;
        return IntStream.range(0, count * count * count)
                .mapToLong(part -> first + partSide * key(part % count, part / count % count, part / (count * count)))
                .filter(this::holds);
    }

    private static int numberInLayer(long key) {
        return (index(key, 0) & (BLOCK - 1)) + BLOCK * (index(key, 1) & (BLOCK - 1));
    }

    /** The outermost points always count as outside, which closes the mesh whatever the field does. */
    void setBlock(long first, double[] values) {
        long[] bits = new long[OUTSIDE.length];
        boolean inner = isInner(first);
        for (int number = 0; number < BLOCK_POINTS; number++) {
            if (values[number] >= 0 && (inner || isWithinWalls(pointOf(first, number)))) {
                bits[number / Long.SIZE] |= 1L << number;
            }
        }
        signs[block(first)] = Arrays.equals(bits, OUTSIDE) ? OUTSIDE : Arrays.equals(bits, INSIDE) ? INSIDE : bits;
    }

    private boolean isInner(long block) {
        return isWithinWalls(block) && isWithinWalls(pointOf(block, BLOCK_POINTS - 1));
    }

    void fillBlock(long first) {
        if (isInner(first)) {
            signs[block(first)] = INSIDE;
        } else {
            setBlock(first, new double[BLOCK_POINTS]);
        }
    }

    /** Whether an edge that starts in the block may change its sign. */
    @SuppressWarnings("ReferenceEquality") // Blocks of one sign share an array.
    boolean mayBeCrossed(long first) {
        long[] own = signs[block(first)];
        boolean uniform = own == INSIDE || own == OUTSIDE;
        for (int axis = 0; axis < 3 && uniform; axis++) {
            long next = first + BLOCK * step(axis);
            uniform = !holds(next) || signs[block(next)] == own;
        }
        return !uniform;
    }

    private boolean isWithinWalls(long key) {
        return index(key, 0) > 0 && index(key, 1) > 0 && index(key, 2) > 0 && holds(key + key(1, 1, 1));
    }

    private int block(long key) {
        return index(key, 0) / BLOCK + blocks[0] * (index(key, 1) / BLOCK + blocks[1] * (index(key, 2) / BLOCK));
    }
}
