package org.isolab.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Polygons;
import org.isolab.render.scene.Vec3;

/** A piece of a scan and its rims, the widest first. */
record Patch(Mesh mesh, List<Rim> rims) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Rim(int[] vertices, double area) {}

    static Patch of(Mesh mesh) {
        return new Patch(
                mesh,
                new Edges(mesh)
                        .rims().stream()
                                .map(rim -> new Rim(
                                        rim,
                                        Polygons.areaVector(Arrays.stream(rim)
                                                        .mapToObj(mesh::vertex)
                                                        .toArray(Vec3[]::new))
                                                .length()))
                                .sorted(Comparator.comparingDouble(Rim::area).reversed())
                                .toList());
    }

    double widestRim() {
        return rims.isEmpty() ? 0 : rims.get(0).area();
    }

    /** The area of all openings but the widest. */
    double holes() {
        return rims.stream().skip(1).mapToDouble(Rim::area).sum();
    }
}
