package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Probe;
import org.isolab.mesh.TriangleTree;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** The solid that a mesh encloses, with samples of its outer surface: where shells overlap, what is buried is left out. */
public final class Target {
    private static final double FINEST_SPACING = 0.6;
    private static final double SAMPLES_AT_MOST = 80_000;
    /** Lifts a point off its own triangle, or moves it in from an edge. */
    private static final double NUDGE = 1e-3;

    private final Triangles mesh;
    private final TriangleTree tree;
    private final Skin skin;
    private final TriangleTree skinTree;
    private final double spacing;
    private final BitSet outerVertices = new BitSet();
    private @Nullable List<Sample> samples;

    /** The checkpoint is run often, from any thread, and stops the work by throwing. */
    public Target(Triangles mesh, Runnable checkpoint) {
        this.mesh = mesh;
        tree = new TriangleTree(mesh.plain());
        skin = new Skin(mesh, tree, checkpoint);
        skinTree = new TriangleTree(skin.surface);
        spacing = Math.max(FINEST_SPACING, Math.sqrt(skin.surface.area() / SAMPLES_AT_MOST));
        for (int vertex : skin.surface.corners()) {
            outerVertices.set(vertex);
        }
    }

    public Triangles mesh() {
        return mesh;
    }

    /** The outer surface alone. It has the mesh's vertices, buried or not, and more where shells cross. */
    public Mesh skin() {
        return skin.surface;
    }

    /** Every outer vertex, and points of the larger triangles and their edges. */
    public synchronized List<Sample> samples() {
        if (samples == null) {
            samples = new ArrayList<>();
            int[] corners = skin().corners();
            int[] triangles = new int[skin().vertexCount()];
            for (int i = 0; i < corners.length; i++) {
                triangles[corners[i]] = i / 3;
            }
            for (int v = outerVertices.nextSetBit(0); v >= 0; v = outerVertices.nextSetBit(v + 1)) {
                samples.add(sample(skin().vertex(v), triangles[v]));
            }
            for (int t = 0; t < skin().triangleCount(); t++) {
                cover(t, samples);
            }
        }
        return samples;
    }

    /** A point of a triangle of the skin, moved a hair in from its edges. */
    public Sample sample(Vec3 point, int triangle) {
        int owner = skin.owners[triangle];
        Vec3 normal = mesh.normal(owner);
        Vec3 inward = skin().centroid(triangle).minus(point);
        return new Sample(
                point.plus(inward.times(4 * NUDGE / (inward.length() + 8 * NUDGE))),
                skin.turned.get(triangle) ? normal.times(-1) : normal,
                owner);
    }

    boolean isOuterVertex(int vertex) {
        return outerVertices.get(vertex);
    }

    /** How far a ray goes before it meets the outer surface, up to a limit. */
    public double depth(Vec3 start, Vec3 direction, double limit) {
        return skinTree.cast(start, direction, limit)
                .map(TriangleTree.Hit::distance)
                .orElse(limit);
    }

    /** About how far apart the samples of a large triangle are. */
    public double spacing() {
        return spacing;
    }

    /** A sample for each cube of the given side and each way that the surface faces in it. */
    public static List<Sample> thinned(List<Sample> samples, double side) {
        Set<Long> taken = new HashSet<>();
        List<Sample> kept = new ArrayList<>();
        for (Sample sample : samples) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                key = key * 1_000_003 + 3 * Math.round(sample.point().get(axis) / side);
                key += Math.round(sample.normal().get(axis) * 0.72);
            }
            if (taken.add(key)) {
                kept.add(sample);
            }
        }
        return kept;
    }

    public boolean isOuter(int triangle) {
        return skin.outer.get(triangle);
    }

    public boolean contains(Vec3 point) {
        return tree.winding(point) != 0;
    }

    public Probe probe() {
        return new Probe(skinTree);
    }

    /** Half the way from a sample to the next wall, outward (side 1) or inward (-1), but no more than the reach. */
    public double room(Sample sample, int side, double reach) {
        Vec3 direction = sample.normal().times(side);
        return depth(sample.point().plus(direction.times(NUDGE)), direction, 2 * reach) / 2;
    }

    /** Samples a triangle of the skin in rows across its longest edge, and along its edges. */
    private void cover(int t, List<Sample> found) {
        int longest = 0;
        for (int corner = 1; corner < 3; corner++) {
            longest = edge(t, corner).length() > edge(t, longest).length() ? corner : longest;
        }
        Vec3 base = edge(t, longest);
        if (base.length() < spacing) {
            return;
        }
        Vec3 a = skin().corner(t, longest);
        Vec3 apex = edge(t, (longest + 2) % 3).times(-1);
        double apexAt = apex.dot(base) / base.dot(base);
        Vec3 rise = apex.minus(base.times(apexAt));
        int rows = (int) Math.round(base.length() / spacing);
        for (int row = 0; row < rows; row++) {
            double at = (row + 0.5) / rows;
            double height = at < apexAt ? at / apexAt : (1 - at) / (1 - apexAt);
            int across = (int) Math.max(1, Math.round(height * rise.length() / spacing));
            for (int i = 0; i < across; i++) {
                found.add(sample(a.plus(base.times(at)).plus(rise.times(height * (i + 0.5) / across)), t));
            }
        }
        int[] corners = skin().corners();
        for (int corner = 0; corner < 3; corner++) {
            Vec3 edge = edge(t, corner);
            boolean ours = corners[3 * t + corner] < corners[3 * t + (corner + 1) % 3];
            int pieces = ours ? (int) (edge.length() / spacing) : 0;
            for (int i = 1; i < pieces; i++) {
                found.add(sample(skin().corner(t, corner).plus(edge.times((double) i / pieces)), t));
            }
        }
    }

    private Vec3 edge(int triangle, int corner) {
        return skin().corner(triangle, (corner + 1) % 3).minus(skin().corner(triangle, corner));
    }
}
