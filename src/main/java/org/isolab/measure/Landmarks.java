package org.isolab.measure;

import java.util.List;
import java.util.Optional;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * Points from a file.
 *
 * @param medical whether the file is 3D Slicer's, whose points may be in RAS while the mesh is in LPS, or the reverse
 */
public record Landmarks(List<Vec3> points, boolean medical) {
    /** The points as they fit a scan, and a notice, unless there was nothing to choose. */
    public record Placed(List<Vec3> points, Optional<String> notice) {}

    /** RAS and LPS differ by half a turn about z. */
    static Vec3 turned(Vec3 point) {
        return new Vec3(-point.x(), -point.y(), point.z());
    }

    /** A mesh seldom says which system it is in, so the reading that lies nearer its surface is taken. */
    public Placed on(Scan scan) {
        if (!medical) {
            return new Placed(points, Optional.empty());
        }
        List<Vec3> other = points.stream().map(Landmarks::turned).toList();
        double written = scan.meanDistance(points);
        double turned = scan.meanDistance(other);
        // On a symmetric scan both readings fit, and differ by its facets alone.
        boolean turn = turned < written - 1e-3 * scan.mesh().bounds().diagonal();
        String notice = Texts.of("measure")
                .get(
                        turn ? "points.turned" : "points.as.written",
                        Figures.rounded(turn ? turned : written, 2),
                        Figures.rounded(turn ? written : turned, 2));
        return new Placed(turn ? other : points, Optional.of(notice));
    }
}
