package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isolab.compress.gauge.CellModel.Slope;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Perturbation;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** A model in an octree that gives a cell up only when it is proven to hold no surface. */
public final class Survey {
    /** A point that Newton's method finds this near needs no search for a nearer one. */
    private static final double NEAR = 0.3;

    /** The least cosine between the normals at two steps on one wall. */
    private static final double SAME_WALL = 0.7;

    private static final double SEAM = 0.999;
    private static final double CLEAR_CORNER = 0.15;
    private static final Vec3 OFF_GRID = new Vec3(0.0731, 0.0419, 0.0577);

    final Target target;
    final Runnable checkpoint;

    private final double leafHalf;
    private final Node root;
    private final List<Cell> cells = new ArrayList<>();

    /** A fork keeps its model. A leaf has none, and finds points of its surface when they are first asked for. */
    private static final class Node {
        final Cell cell;
        final @Nullable CellModel model;
        final @Nullable Node[] children;
        volatile @Nullable List<Vec3> points;

        Node(Cell cell, @Nullable CellModel model) {
            this.cell = cell;
            this.model = model;
            children = new Node[model == null ? 0 : 8];
        }
    }

    Survey(Target target, Model model, Runnable checkpoint) {
        this.target = target;
        this.checkpoint = checkpoint;
        leafHalf = 0.85 * target.spacing() * CellModel.GRID / 2;
        double reach = reach(model);
        double half = 2 * leafHalf;
        while (half < reach) {
            half *= 2;
        }
        root = explore(CellModel.of(model, new Cell(OFF_GRID, half, 0)));
        collectLeaves(root);
    }

    /** Beyond every bounded function the model is empty, since planes close the rest at the mesh's box. */
    private double reach(Model model) {
        double reach = target.mesh().box().diagonal() / 2 + 4;
        for (Part part : model.parts()) {
            reach = Math.max(reach, reach(part.base()));
            for (Perturbation perturbation : part.perturbations()) {
                reach = Math.max(reach, reach(perturbation.shape()));
            }
        }
        return reach;
    }

    private static double reach(Shape shape) {
        return shape.isBounded() ? shape.centre().length() + shape.radius() + 1 : 0;
    }

    private Node explore(CellModel model) {
        if (model.cell.half() < 1.5 * leafHalf) {
            return new Node(model.cell, null);
        }
        checkpoint.run();
        var node = new Node(model.cell, model);
        if (model.cell.half() > 12 * leafHalf) {
            IntStream.range(0, 8).parallel().forEach(octant -> explore(node, model.octant(octant), octant));
        } else {
            for (int octant = 0; octant < 8; octant++) {
                explore(node, model.octant(octant), octant);
            }
        }
        return node;
    }

    private void explore(Node parent, CellModel inner, int octant) {
        parent.children[octant] = inner.isDecided() ? null : explore(inner);
    }

    private void collectLeaves(Node node) {
        if (node.model == null) {
            cells.add(node.cell);
        }
        for (Node child : node.children) {
            if (child != null) {
                collectLeaves(child);
            }
        }
    }

    /** The leaves, which hold all the surface. */
    List<Cell> cells() {
        return cells;
    }

    CellModel modelIn(Cell leaf) {
        Node parent = holder(leaf.centre());
        return Objects.requireNonNull(parent.model).octant(parent.cell.octantOf(leaf.centre()));
    }

    public boolean contains(Vec3 point) {
        return slope(point).value() >= 0;
    }

    /** How far a ray from outside goes before it enters the model, up to a limit. */
    public double depth(Vec3 start, Vec3 direction, double limit) {
        double outside = 0;
        double inside = limit;
        while (inside - outside > 1e-3) {
            double next =
                    inside < limit ? (outside + inside) / 2 : outside + stride(start.plus(direction.times(outside)));
            if (next < limit && contains(start.plus(direction.times(next)))) {
                inside = next;
            } else {
                outside = next;
            }
        }
        return inside;
    }

    /** A step that stays within an empty cell, or else is as fine as the grid. */
    private double stride(Vec3 point) {
        Cell cell = holder(point).cell;
        Cell octant = cell.octant(cell.octantOf(point));
        Vec3 local = octant.local(point);
        double fromCentre = Math.max(Math.abs(local.x()), Math.max(Math.abs(local.y()), Math.abs(local.z())));
        return Math.max(leafHalf / 3, octant.half() > 1.5 * leafHalf ? octant.half() * (1 - fromCentre) : 0);
    }

    /** The outward normal at a point of the model's surface. */
    public Vec3 normal(Vec3 point) {
        Vec3 gradient = slope(point).gradient();
        return gradient.times(-1 / (gradient.length() + Double.MIN_NORMAL));
    }

    /** A point of the model's surface, as near as can be found; so its distance never errs on the low side. */
    public @Nullable Vec3 nearest(Vec3 point) {
        Vec3 best = projected(point);
        if (best != null && best.minus(point).length() < NEAR) {
            return best;
        }
        best = nearestCrossing(root, point, best);
        double stride = 1;
        for (int round = 0; best != null && round < 3; round++) {
            Vec3 gap = point.minus(best);
            Vec3 normal = normal(best);
            Vec3 slid =
                    projected(best.plus(gap.minus(normal.times(gap.dot(normal))).times(stride)));
            if (slid != null && slid.minus(point).length() < gap.length()) {
                best = slid;
            } else {
                stride /= 2;
            }
        }
        return best;
    }

    /** Newton's method. When other walls take over it keeps to the last two as well, and so ends on their edge or corner. */
    @Nullable
    Vec3 projected(Vec3 start) {
        Vec3 point = start;
        Vec3 last = Vec3.ORIGIN;
        Vec3 earlier = Vec3.ORIGIN;
        for (int round = 0; round < 12; round++) {
            Slope slope = slope(point);
            if (Math.abs(slope.value()) < CellModel.ZERO) {
                return point;
            }
            Vec3 gradient = slope.gradient();
            Vec3 normal = gradient.unit();
            if (normal.dot(last) < -SEAM) {
                // The two walls of a seam between terms would hand it back and forth for ever.
                point = point.plus(normal.times(0.02 * round));
                last = earlier;
                earlier = Vec3.ORIGIN;
                continue;
            }
            boolean turned = round > 0 && normal.dot(last) < SAME_WALL;
            Vec3 along = turned ? alongWalls(normal, last, earlier) : normal;
            Vec3 step = along.times(-slope.value() / along.dot(gradient));
            double length = step.length();
            if (!(length < Double.MAX_VALUE)) {
                return null;
            }
            point = point.plus(length > 1 ? step.times(1 / length) : step);
            earlier = turned ? last : earlier;
            last = normal;
        }
        return null;
    }

    /** A way towards a wall that keeps to two others, or to one if the three meet in no clear corner. */
    private static Vec3 alongWalls(Vec3 normal, Vec3 last, Vec3 earlier) {
        Vec3 edge = last.cross(earlier);
        return Math.abs(edge.dot(normal)) > CLEAR_CORNER ? edge : normal.minus(last.times(normal.dot(last)));
    }

    private Slope slope(Vec3 point) {
        return Objects.requireNonNull(holder(point).model).slope(point);
    }

    /** The smallest cell round a point that has kept its model. */
    private Node holder(Vec3 point) {
        Vec3 local = root.cell.local(point);
        if (!(Math.abs(local.x()) < 1 && Math.abs(local.y()) < 1 && Math.abs(local.z()) < 1)) {
            return root;
        }
        // The bits of these, from the highest, name the octants on the way down.
        int x = (int) ((local.x() + 1) * (1 << 29));
        int y = (int) ((local.y() + 1) * (1 << 29));
        int z = (int) ((local.z() + 1) * (1 << 29));
        Node node = root;
        for (int bit = 29; ; bit--) {
            Node next = node.children[(x >> bit & 1) | (y >> bit & 1) << 1 | (z >> bit & 1) << 2];
            if (next == null || next.model == null) {
                return node;
            }
            node = next;
        }
    }

    private List<Vec3> crossings(Node node) {
        List<Vec3> points = node.points;
        if (points == null) {
            points = node.model == null ? modelIn(node.cell).crossings() : List.of();
            node.points = points;
        }
        return points;
    }

    private @Nullable Vec3 nearestCrossing(@Nullable Node node, Vec3 point, @Nullable Vec3 known) {
        double least = known == null ? Double.MAX_VALUE : known.minus(point).dot(known.minus(point));
        if (node == null || node.cell.squaredDistance(point) >= least) {
            return known;
        }
        Vec3 best = known;
        for (Vec3 crossing : crossings(node)) {
            Vec3 gap = crossing.minus(point);
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                best = crossing;
            }
        }
        int own = node.cell.octantOf(point);
        for (int flip = 0; flip < node.children.length; flip++) {
            best = nearestCrossing(node.children[own ^ flip], point, best);
        }
        return best;
    }
}
