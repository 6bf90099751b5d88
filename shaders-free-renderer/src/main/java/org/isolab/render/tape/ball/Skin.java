package org.isolab.render.tape.ball;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** The surface of a solid as patches, in blocks that are fitted when first needed. */
final class Skin {
    /** A block is not divided into more cells than this at any level, whatever it holds. */
    private static final int MOST_CELLS = 2000;

    /** Blocks are forgotten, to be fitted again, once they hold this many patches, of about 450 bytes each. */
    private static final long MOST_PATCHES = Math.min(Runtime.getRuntime().maxMemory() / 5 / 450, 500_000);

    /** Blocks are looked for no farther than this many from a point, along an endless surface. */
    private static final int FARTHEST_BLOCK = 20;

    private record Part(Cube cell, Formula solid) {}

    final class Block {
        final Cube cube;
        private final ReentrantLock lock = new ReentrantLock();
        private volatile Patch @Nullable [] patches;

        private Block(Cube cube) {
            this.cube = cube;
        }

        Patch[] patches() {
            Patch[] known = patches;
            if (known != null) {
                return known;
            }
            lock.lock();
            try {
                known = patches;
                if (known == null) {
                    known = fit(cube);
                    patches = known;
                }
                return known;
            } finally {
                lock.unlock();
            }
        }

        boolean isReady() {
            return patches != null;
        }

        /** Fits the block unless another thread is at it, so that threads which need the same blocks share them out. */
        void prepare() {
            if (patches == null && !lock.isLocked()) {
                patches();
            }
        }
    }

    private final Formula solid;
    private final Scale scale;
    private final double blockSize;
    private final Map<Cube.Index, Block> blocks = new ConcurrentHashMap<>();
    private final AtomicInteger held = new AtomicInteger();

    Skin(Formula solid, Scale scale) {
        this.solid = solid;
        this.scale = scale;
        blockSize = 4 * scale.coarsest();
    }

    double blockSize() {
        return blockSize;
    }

    /** The blocks within reach of a point that may hold surface, nearest first. */
    List<Block> near(Vec3 point, double reach) {
        Box hull = scale.hull();
        double span =
                hull.diagonal() < 2 * FARTHEST_BLOCK * blockSize ? reach : Math.min(reach, FARTHEST_BLOCK * blockSize);
        Cube.Index low = Cube.Index.of(
                Math.max(point.x() - span, hull.low().x()),
                Math.max(point.y() - span, hull.low().y()),
                Math.max(point.z() - span, hull.low().z()),
                blockSize);
        Cube.Index high = Cube.Index.of(
                Math.min(point.x() + span, hull.high().x()),
                Math.min(point.y() + span, hull.high().y()),
                Math.min(point.z() + span, hull.high().z()),
                blockSize);
        List<Block> found = new ArrayList<>();
        for (long i = low.i(); i <= high.i(); i++) {
            for (long j = low.j(); j <= high.j(); j++) {
                for (long k = low.k(); k <= high.k(); k++) {
                    Block block = blocks.computeIfAbsent(new Cube.Index(i, j, k), this::newBlock);
                    Patch[] known = block.patches;
                    if ((known == null || known.length > 0) && block.cube.distanceTo(point) <= span) {
                        found.add(block);
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(block -> block.cube.distanceTo(point)));
        return found;
    }

    private Block newBlock(Cube.Index index) {
        held.incrementAndGet();
        return new Block(index.cube(blockSize));
    }

    /** Forgets everything if it has grown too large, and says whether it did. */
    boolean forgetIfFull() {
        if (held.get() < MOST_PATCHES) {
            return false;
        }
        held.set(0);
        blocks.clear();
        return true;
    }

    private Patch[] fit(Cube block) {
        List<Patch> patches = new ArrayList<>();
        Batch batch = new Batch();
        List<Part> parts = new ArrayList<>();
        addIfCrossed(block, solid, parts);
        while (!parts.isEmpty()) {
            List<Part> finer = new ArrayList<>();
            for (Part part : parts) {
                List<Patch> fitted = fit(part, parts.size() > MOST_CELLS / 4, batch);
                if (fitted != null) {
                    patches.addAll(fitted);
                    continue;
                }
                for (int i = 0; i < 8; i++) {
                    addIfCrossed(part.cell.eighth(i), part.solid, finer);
                }
            }
            parts = finer;
        }
        held.addAndGet(patches.size());
        return patches.toArray(new Patch[0]);
    }

    private @Nullable List<Patch> fit(Part part, boolean crowded, Batch batch) {
        double size = part.cell.size();
        if (size > 1.01 * scale.coarsest()) {
            // Planes and quadrics have no detail to hide between samples, so a large patch will do if it fits well.
            return part.solid.isQuadratic()
                    ? new CellFit(part.solid, part.cell, scale.tolerance(), false, batch).patches(part.solid.faces())
                    : null;
        }
        boolean isFinal = crowded || size <= scale.finest();
        return new CellFit(part.solid, part.cell, scale.tolerance(), isFinal, batch)
                .patches(size > scale.searched() ? part.solid.faces() : 0);
    }

    private static void addIfCrossed(Cube cell, Formula solid, List<Part> parts) {
        // Patches reach a little beyond their cell, and the shortened formula must hold there too.
        Formula local = solid.crossing(cell.centre(), 1.3 * cell.half());
        if (local != null && local.range(cell.centre(), cell.half()).contains(0)) {
            parts.add(new Part(cell, local));
        }
    }
}
