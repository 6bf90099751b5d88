package org.isolab.compress;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Survey;
import org.isolab.compress.gauge.Target;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/**
 * The three measures by which the method's authors judge a result. Lengths are shares of the diagonal of the mesh's box.
 *
 * @param vertexDeviation the mean distance from the mesh's outer vertices to the result
 * @param normalDeviation the mean angle, in degrees, between the mesh's normal and the result's at the nearest point
 * @param depthDifference the mean difference of two depth buffers, over the pixels that both cover, in six views
 */
public record PaperMeasures(double vertexDeviation, double normalDeviation, double depthDifference) {
    private static final int NORMALS = 10_000;
    private static final int PIXELS = 64;
    /** Oblique, so that no face of a machined part is seen edge on. */
    private static final List<Vec3> VIEWS = List.of(new Vec3(2, 3, 6), new Vec3(3, -6, 2), new Vec3(6, 2, -3));

    public static PaperMeasures of(Compression compression) {
        Deviation deviation = compression.fit.deviation();
        return new PaperMeasures(
                compression.unit() * deviation.meanFromVertices(),
                meanAngle(compression.target, deviation.survey()),
                compression.unit() * meanDepthDifference(compression.target, deviation.survey()));
    }

    /** Points spread by area, so that the figure does not depend on how finely the mesh is cut. */
    private static List<Sample> spread(Target target) {
        Mesh skin = target.skin();
        double share = skin.area() / NORMALS;
        List<Sample> samples = new ArrayList<>();
        double covered = 0;
        for (int t = 0; t < skin.triangleCount(); t++) {
            covered += skin.areaVector(t).length();
            while ((samples.size() + 0.5) * share < covered) {
                // Multiples of these two fill a square evenly, and the square is folded into the triangle.
                double u = samples.size() * 0.7548776662 % 1;
                double v = samples.size() * 0.5698402910 % 1;
                Vec3 point = skin.corner(t, 0)
                        .times(Math.min(u, v))
                        .plus(skin.corner(t, 1).times(Math.abs(u - v)))
                        .plus(skin.corner(t, 2).times(1 - Math.max(u, v)));
                samples.add(target.sample(point, t));
            }
        }
        return samples;
    }

    private static double meanAngle(Target target, Survey survey) {
        return spread(target).stream()
                .mapToDouble(sample -> {
                    Vec3 nearest = survey.nearest(sample.point());
                    double cosine = nearest == null ? 0 : survey.normal(nearest).dot(sample.normal());
                    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
                })
                .average()
                .orElse(0);
    }

    private static double meanDepthDifference(Target target, Survey survey) {
        double reach = target.mesh().box().diagonal() / 2 + 2;
        var differences = new DoubleSummaryStatistics();
        for (int view = 0; view < 2 * VIEWS.size(); view++) {
            Vec3 forward = VIEWS.get(view / 2).unit().times(view % 2 == 0 ? 1 : -1);
            Vec3 right = VIEWS.get((view / 2 + 1) % 3).unit();
            for (int row = 0; row < PIXELS; row++) {
                for (int column = 0; column < PIXELS; column++) {
                    Vec3 across = right.times((2.0 * column + 1) / PIXELS - 1)
                            .plus(right.cross(forward).times((2.0 * row + 1) / PIXELS - 1));
                    Vec3 start = across.minus(forward).times(reach);
                    double ofMesh = target.depth(start, forward, 2 * reach);
                    double ofResult = ofMesh < 2 * reach ? survey.depth(start, forward, 2 * reach) : 2 * reach;
                    if (ofResult < 2 * reach) {
                        differences.accept(Math.abs(ofMesh - ofResult));
                    }
                }
            }
        }
        return differences.getAverage();
    }
}
