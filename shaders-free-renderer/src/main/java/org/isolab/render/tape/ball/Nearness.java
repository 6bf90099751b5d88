package org.isolab.render.tape.ball;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The signed distance to a solid, positive outside. Space is an octree whose cells list the patches that can be nearest
 * in them; it grows only where a question needs it. Inside the solid the magnitude may fall short of the depth.
 */
final class Nearness {
    private static final int SHORT_LIST = 32;

    /** Cells are forgotten, to be found again, once they hold this many bytes. */
    private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 5, 200_000_000);

    /** The skin is kept for at least this many top cells, which share most of their blocks. */
    private static final int FEWEST_TOPS = 100;

    /** An estimate will do once it is this many times farther from the level than it is uncertain. */
    private static final double DECISIVE = 2;

    /** Immutable but for its children, of which racing threads make equal copies. */
    static final class Cell {
        private final Cube cube;
        private final Shortlist list;

        /** Distances are not measured beyond this. */
        private final double limit;

        /** At the centre. */
        private final double signedDistance;

        /** Null if the whole cell lies on the same side as its centre. */
        private final @Nullable Formula solid;

        private final @Nullable Cell @Nullable [] children;

        private Cell(Cube cube, Shortlist list, double limit, boolean inside, @Nullable Formula solid, boolean leaf) {
            this.cube = cube;
            this.list = list;
            this.limit = limit;
            this.signedDistance = (inside ? -1 : 1) * Math.min(list.distance, limit + cube.radius());
            this.solid = solid;
            this.children = leaf ? null : new Cell[8];
        }
    }

    private final Formula solid;
    private final Formula radius;
    private final Scale scale;
    private final Skin skin;
    private final double topSize;
    private final Map<Cube.Index, Cell> tops = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();

    /** @param radius the level that questions are about; distances well beyond it are not measured */
    Nearness(Formula solid, Formula radius, Scale scale) {
        this.solid = solid;
        this.radius = radius;
        this.scale = scale;
        skin = new Skin(solid, scale);
        topSize = Math.max(skin.blockSize(), scale.radius());
    }

    double topSize() {
        return topSize;
    }

    /** Bounds the distance: within the slack, or so that it is clearly on one side of the level, or else exactly. */
    void estimate(Probe probe, double level, double slack) {
        Cell cell = top(probe);
        while (true) {
            Vec3 centre = cell.cube.centre();
            double dx = probe.x - centre.x();
            double dy = probe.y - centre.y();
            double dz = probe.z - centre.z();
            double squared = dx * dx + dy * dy + dz * dz;
            double enough = Math.abs(cell.signedDistance - level) / DECISIVE;
            if (squared < enough * enough || squared < slack * slack) {
                answerFromCentre(cell, probe, Math.sqrt(squared));
                return;
            }
            if (cell.children == null) {
                answerExactly(cell, probe);
                return;
            }
            cell = child(cell, cell.children, probe);
        }
    }

    /** Gives the probe the distance itself, and returns its gradient. */
    Vec3 measure(Probe probe, double level) {
        Cell cell = top(probe);
        while (cell.children != null && Math.abs(cell.signedDistance - level) < 2 * DECISIVE * cell.cube.radius()) {
            cell = child(cell, cell.children, probe);
        }
        answerExactly(cell, probe);
        Patch patch = probe.patch;
        if (patch == null) {
            return Vec3.ORIGIN;
        }
        Vec3 point = new Vec3(probe.x, probe.y, probe.z);
        Vec3 smooth = probe.low > 0 ? patch.smoothNormal(point, probe.distance, 4 * scale.tolerance()) : null;
        if (smooth != null) {
            return smooth;
        }
        Vec3 away = point.minus(new Vec3(probe.footX, probe.footY, probe.footZ));
        return probe.distance > 0 ? away.times(1 / probe.low) : patch.facet().normal();
    }

    private static void answerFromCentre(Cell cell, Probe probe, double off) {
        probe.low = cell.signedDistance - off;
        probe.high = cell.signedDistance + off;
        probe.landed = false;
        Vec3 nearest = cell.list.nearest;
        if (nearest != null && cell.signedDistance > 0) {
            probe.land(nearest.x(), nearest.y(), nearest.z());
            probe.high = probe.highAt(probe, 0);
        }
    }

    private static void answerExactly(Cell cell, Probe probe) {
        probe.distance = cell.limit;
        probe.patch = null;
        probe.landed = false;
        if (cell.list.size() > 0) {
            cell.list.search(cell.cube.centre(), probe);
        }
        boolean inside =
                cell.solid == null ? cell.signedDistance < 0 : probe.isInside(cell.solid, probe.x, probe.y, probe.z);
        probe.low = inside ? -probe.distance : probe.distance;
        probe.high = probe.low;
        probe.landed &= !inside;
    }

    private Cell top(Probe probe) {
        Cell cell = probe.top;
        if (cell == null || !equals(probe.owner) || !cell.cube.contains(probe.x, probe.y, probe.z)) {
            Cube.Index index = Cube.Index.of(probe.x, probe.y, probe.z, topSize);
            cell = tops.get(index);
            if (cell == null) {
                cell = newTop(index.cube(topSize), probe);
                tops.putIfAbsent(index, cell);
            }
            probe.top = cell;
            probe.owner = this;
        }
        return cell;
    }

    private Cell newTop(Cube cube, Probe probe) {
        if (tops.size() > FEWEST_TOPS && skin.forgetIfFull()) {
            forget();
        }
        Vec3 centre = cube.centre();
        var radii = radius.range(centre, cube.half());
        double limit = Math.min(Math.max(-radii.low(), radii.high()), 1e6 * topSize) + topSize / 2;
        Shortlist.Builder builder = new Shortlist.Builder(cube, limit);
        if (solid.range(centre, builder.reach()).contains(0)) {
            List<Skin.Block> blocks = skin.near(centre, builder.reach());
            for (int i = 0; i < blocks.size() && blocks.get(i).cube.distanceTo(centre) <= builder.reach(); i++) {
                for (int ahead = i; ahead < blocks.size() && !blocks.get(i).isReady(); ahead++) {
                    blocks.get(ahead).prepare();
                }
                for (Patch patch : blocks.get(i).patches()) {
                    builder.offer(patch);
                }
            }
        }
        boolean inside = probe.isInside(solid, centre.x(), centre.y(), centre.z());
        return newCell(cube, builder.build(), limit, inside, solid.crossing(centre, cube.half()));
    }

    private void forget() {
        bytes.set(0);
        tops.clear();
    }

    private Cell child(Cell parent, @Nullable Cell[] children, Probe probe) {
        Vec3 middle = parent.cube.centre();
        int number = (probe.x > middle.x() ? 1 : 0) | (probe.y > middle.y() ? 2 : 0) | (probe.z > middle.z() ? 4 : 0);
        Cell child = children[number];
        if (child == null) {
            Cube cube = parent.cube.eighth(number);
            Vec3 centre = cube.centre();
            boolean inside = parent.solid == null
                    ? parent.signedDistance < 0
                    : probe.isInside(parent.solid, centre.x(), centre.y(), centre.z());
            child = newCell(cube, parent.list.narrowed(middle, cube, parent.limit), parent.limit, inside, parent.solid);
            children[number] = child;
        }
        return child;
    }

    private Cell newCell(Cube cube, Shortlist list, double limit, boolean inside, @Nullable Formula local) {
        if (bytes.addAndGet(250 + 20L * list.size()) > MOST_BYTES) {
            forget();
        }
        // Lists may lengthen as cells shrink, or a wire's many small patches would call for countless cells.
        boolean leaf = list.size() <= SHORT_LIST * Math.max(1, scale.coarsest() / (2 * cube.size()))
                || cube.size() <= Math.max(scale.finest(), scale.radius() / 16);
        boolean oneSided = list.distance > cube.radius() + scale.finest();
        return new Cell(cube, list, limit, inside, oneSided ? null : local, leaf);
    }
}
