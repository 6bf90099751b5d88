package org.isolab.measure;

import java.util.List;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.isolab.mesh.draw.Model;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** A mesh to be measured, with what is worked out from it once. Safe to share. */
public final class Scan {
    private static final int SKIN = 0xf0dcc8;

    private final MendedMesh mended;
    private final List<String> notices;
    private final Model model;
    private final Model ghost;
    private @Nullable Enclosure whole;
    private @Nullable Plane symmetry;

    public Scan(MendedMesh mended) {
        this(mended, mended.notices());
    }

    Scan(MendedMesh mended, List<String> notices) {
        this.mended = mended;
        this.notices = List.copyOf(notices);
        model = Model.of(mended.mesh(), SKIN);
        ghost = model.withOpacity(0.25);
    }

    public static Scan of(Mesh mesh) {
        return new Scan(MendedMesh.of(mesh));
    }

    public MendedMesh mended() {
        return mended;
    }

    /** What was found amiss as the mesh was read or made. */
    public List<String> notices() {
        return notices;
    }

    public Mesh mesh() {
        return mended.mesh();
    }

    public Model model() {
        return model;
    }

    Model ghost() {
        return ghost;
    }

    public TriangleTree.Hit nearest(Vec3 point) {
        return model.tree().nearest(point);
    }

    public double meanDistance(List<Vec3> points) {
        return points.stream()
                .mapToDouble(point -> nearest(point).distance())
                .average()
                .orElse(0);
    }

    /** The whole scan as a solid, with a cap on every hole. */
    public synchronized Enclosure whole() {
        whole = whole == null ? Enclosure.ofWhole(mended) : whole;
        return whole;
    }

    /** The plane in which the scan is most nearly its own mirror image. */
    public synchronized Plane symmetry() {
        symmetry = symmetry == null ? Symmetry.of(this) : symmetry;
        return symmetry;
    }
}
