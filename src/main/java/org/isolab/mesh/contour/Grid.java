package org.isolab.mesh.contour;

import java.util.Arrays;
import java.util.function.IntPredicate;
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

    boolean isInside(long key) {
        int number = index(key, 0) % BLOCK + BLOCK * (index(key, 1) % BLOCK);
        return (signs[block(key)][index(key, 2) % BLOCK] >>> number & 1) != 0;
    }

    /** A bit for each corner of the cell that is inside; corner c lies at (c & 1, c >> 1 & 1, c >> 2). */
    int cornersInside(long first) {
        int corners = 0;
        for (int corner = 0; corner < 8; corner++) {
            corners |= isInside(first + key(corner & 1, corner >> 1 & 1, corner >> 2)) ? 1 << corner : 0;
        }
        return corners;
    }

    /** The outermost points always count as outside, which closes the mesh whatever the field does. */
    void setBlock(long first, IntPredicate inside) {
        long[] bits = new long[OUTSIDE.length];
        for (int number = 0; number < BLOCK_POINTS; number++) {
            if (inside.test(number) && isWithinWalls(pointOf(first, number))) {
                bits[number / Long.SIZE] |= 1L << number;
            }
        }
        signs[block(first)] = Arrays.equals(bits, OUTSIDE) ? OUTSIDE : Arrays.equals(bits, INSIDE) ? INSIDE : bits;
    }

    void fillBlock(long first) {
        if (isWithinWalls(first) && isWithinWalls(pointOf(first, BLOCK_POINTS - 1))) {
            signs[block(first)] = INSIDE;
        } else {
            setBlock(first, number -> true);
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
