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

/**
 * A model's whole surface, found by an octree that gives a cell up only when it is proven to hold none, with the
 * distance of each point found from the mesh.
 */
public final class Survey {
    /** How many times a cell near the limit is halved again. */
    private static final int CLOSER_LOOKS = 2;
    /** A point that Newton's method finds this near needs no search for a nearer one. */
    private static final double NEAR = 0.3;

    private static final Vec3 OFF_GRID = new Vec3(0.0731, 0.0419, 0.0577);

    private final Target target;
    private final Runnable checkpoint;
    private final double leafHalf;
    private final Node root;

    /** The point of a cell that lies farthest from the mesh. */
    public record Stray(Vec3 point, double distance) {}

    private static final class Node {
        final Cell cell;
        final @Nullable Node[] children = new Node[8];

        @Nullable
        CellModel model;

        List<Vec3> points = List.of();

        @Nullable
        Stray worst;

        Node(Cell cell) {
            this.cell = cell;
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
        root = explore(CellModel.of(model, new Cell(OFF_GRID, half, 0)), target.probe());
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

    private Node explore(CellModel model, Probe probe) {
        var node = new Node(model.cell);
        if (model.cell.half() > 1.5 * leafHalf) {
            checkpoint.run();
            node.model = model;
        } else if (!scan(node, model, probe)) {
            exploreFarOctants(node, model, probe);
            return node;
        }
        boolean shared = model.cell.half() > 12 * leafHalf;
        IntStream octants = IntStream.range(0, 8);
        (shared ? octants.parallel() : octants).forEach(octant -> {
            CellModel inner = model.octant(octant);
            node.children[octant] = inner.isDecided() ? null : explore(inner, shared ? target.probe() : probe);
        });
        return node;
    }

    /** A speck can float between the grid lines of a cell whose other surface lies well within the tolerance. */
    private void exploreFarOctants(Node node, CellModel model, Probe probe) {
        for (int octant = 0; octant < 8 && !isFinest(model.cell); octant++) {
            Cell cell = model.cell.octant(octant);
            double far = 1 - cell.half() / 2;
            if (probe.distance(cell.centre(), far) > far) {
                CellModel inner = model.octant(octant);
                node.children[octant] = inner.isDecided() ? null : explore(inner, probe);
            }
        }
    }

    private boolean isFinest(Cell cell) {
        return cell.half() < 1.5 * leafHalf / (1 << CLOSER_LOOKS);
    }

    /** Measures a small cell, and tells whether something past the tolerance could hide between its grid lines. */
    private boolean scan(Node node, CellModel model, Probe probe) {
        Cell cell = model.cell;
        node.points = model.crossings();
        double farthest = 0;
        for (Vec3 point : node.points) {
            double distance = probe.distance(point, farthest);
            if (distance > farthest) {
                farthest = distance;
                node.worst = new Stray(point, distance);
            }
        }
        if (isFinest(cell)) {
            return false;
        }
        if (node.points.isEmpty()) {
            return probe.distance(cell.centre(), 1 + cell.half()) > 1 + cell.half();
        }
        double hidden = Math.min(cell.half() / CellModel.GRID, 0.5);
        return farthest < 1 && farthest + hidden > Deviation.SAFE;
    }

    /** The worst point of each small cell. */
    List<Stray> strays() {
        return nodes().stream().map(node -> node.worst).filter(Objects::nonNull).toList();
    }

    private List<Node> nodes() {
        List<Node> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            for (Node child : all.get(i).children) {
                if (child != null) {
                    all.add(child);
                }
            }
        }
        return all;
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

    /** Newton's method. When another wall takes over it keeps to the last one too, and so ends on their edge. */
    private @Nullable Vec3 projected(Vec3 start) {
        Vec3 point = start;
        Vec3 last = Vec3.ORIGIN;
        for (int round = 0; round < 12; round++) {
            Slope slope = slope(point);
            if (Math.abs(slope.value()) < CellModel.ZERO) {
                return point;
            }
            Vec3 gradient = slope.gradient();
            Vec3 along = gradient.dot(last) < 0 ? gradient.minus(last.times(gradient.dot(last))) : gradient;
            Vec3 step = along.times(-slope.value() / along.dot(gradient));
            if (!step.isFinite()) {
                return null;
            }
            point = point.plus(step.times(Math.min(1, 1 / step.length())));
            last = gradient.unit();
        }
        return null;
    }

    private Slope slope(Vec3 point) {
        return Objects.requireNonNull(holder(point).model).slope(point);
    }

    /** The smallest cell round a point that has kept its model. */
    private Node holder(Vec3 point) {
        Node node = root;
        Node next = root.cell.squaredDistance(point) > 0 ? null : root;
        while (next != null && next.model != null) {
            node = next;
            next = node.children[node.cell.octantOf(point)];
        }
        return node;
    }

    private static @Nullable Vec3 nearestCrossing(@Nullable Node node, Vec3 point, @Nullable Vec3 known) {
        double least = known == null ? Double.MAX_VALUE : known.minus(point).dot(known.minus(point));
        if (node == null || node.cell.squaredDistance(point) >= least) {
            return known;
        }
        Vec3 best = known;
        for (Vec3 crossing : node.points) {
            Vec3 gap = crossing.minus(point);
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                best = crossing;
            }
        }
        int own = node.cell.octantOf(point);
        for (int flip = 0; flip < 8; flip++) {
            best = nearestCrossing(node.children[own ^ flip], point, best);
        }
        return best;
    }
}
