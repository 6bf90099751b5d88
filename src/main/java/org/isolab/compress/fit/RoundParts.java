package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isolab.compress.gauge.Triangles;
import org.isolab.render.scene.Vec3;

/** Fits a whole shell with one ellipsoid and a few perturbations, where that will do. */
final class RoundParts {
    private static final int MOST_BUMPS = 5;
    private static final int FIT_POINTS = 400;
    private static final int CHECK_POINTS = 2_000;
    /** Where two parts meet at a slant, their crease moves by more than either surface, so the aim is low. */
    private static final double AIM = 0.35;

    private static final double ACCEPTED = 0.7;

    /** A blob with its distance from the worst of the points, and the sum of the squared distances. */
    private record Judged(Blob blob, Vec3 worstPoint, double worst, double squares) {
        static Judged of(Blob blob, List<Vec3> points) {
            double[] distances = blob.distances(points);
            int at = 0;
            double squares = 0;
            for (int i = 0; i < distances.length; i++) {
                at = distances[i] > distances[at] ? i : at;
                squares += distances[i] * distances[i];
            }
            return new Judged(blob, points.get(at), distances[at], squares);
        }
    }

    private RoundParts() {}

    static Optional<Segment> fit(Triangles mesh, List<Integer> shell) {
        double area = 0;
        double volume = 0;
        for (int triangle : shell) {
            area += mesh.area(triangle);
            volume += mesh.area(triangle) * mesh.centroid(triangle).dot(mesh.normal(triangle)) / 3;
        }
        // Corners lie outside a faceted surface's mean, and centroids inside it.
        List<Vec3> corners = new ArrayList<>();
        List<Vec3> points = new ArrayList<>();
        for (int triangle : Spread.some(shell, CHECK_POINTS / 2)) {
            corners.add(mesh.corner(triangle, corners.size()));
            points.add(mesh.centroid(triangle));
        }
        points.addAll(corners);
        List<Vec3> nine = NinePoints.extremes(corners);
        List<Vec3> few = Spread.some(points, FIT_POINTS);
        Blob spread = Blob.around(few);
        Blob blob = NinePoints.through(nine)
                .quadric()
                .flatMap(Blob::of)
                .filter(first -> first.squaredError(few) < spread.squaredError(few))
                .orElse(spread)
                .fitted(few);
        // The points of a ring or a cup may all lie near an ellipsoid that is mostly elsewhere.
        boolean filled = Math.abs(4 * Math.PI / 3 * Math.pow(blob.radius(), 3) - volume) < 0.2 * volume + AIM * area;
        Judged base = Judged.of(blob, points);
        if (!filled || base.worst > 0.6 * blob.radius() + AIM) {
            return Optional.empty();
        }
        Judged perturbed = perturbed(base, points, few);
        return perturbed.worst <= ACCEPTED
                ? Optional.of(new Segment(shell, nine, perturbed.blob.part()))
                : Optional.empty();
    }

    /** Adds perturbations at the worst residual. Those that did not lower the worst error are taken back. */
    private static Judged perturbed(Judged base, List<Vec3> points, List<Vec3> few) {
        double radius = base.blob.radius();
        Judged best = base;
        Judged last = base;
        for (int bumps = 0; bumps < MOST_BUMPS && best.worst > AIM; bumps++) {
            Judged wide = Judged.of(last.blob.withBump(last.worstPoint, radius).fitted(few), points);
            Judged narrow = wide.worst <= AIM
                    ? wide
                    : Judged.of(last.blob.withBump(last.worstPoint, radius / 2).fitted(few), points);
            last = wide.squares <= narrow.squares ? wide : narrow;
            best = last.worst < 0.85 * best.worst ? last : best;
        }
        return best;
    }
}
