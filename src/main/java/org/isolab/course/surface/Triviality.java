package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isolab.course.surface.Skin.Spot;
import org.isolab.render.scene.Vec3;

/** Recognises planes, boxes and quadrics from points of the surface, so that no way of writing them matters. */
final class Triviality {
    /** A sine below which two normals are parallel. Flat faces agree to rounding; a curved one never does. */
    private static final double PARALLEL = 1e-5;

    /** A patch lies on its quadric to rounding; at the lab's tolerance any small patch would. */
    private static final double EXACT = 1e-6;

    private static final int PATCH = 24;
    private static final int TRIES = 6;

    private final Skin skin;
    private final double tolerance;

    private Triviality(Skin skin, double tolerance) {
        this.skin = skin;
        this.tolerance = tolerance;
    }

    /** The tolerance is a share of the surface's size. */
    static Optional<Trivial> of(Skin skin, double tolerance) {
        return new Triviality(skin, tolerance).kind();
    }

    private Optional<Trivial> kind() {
        List<Spot> facing = skin.spots().stream().filter(Spot::hasNormal).toList();
        List<Vec3> directions = facing.size() < 0.9 * skin.spots().size() ? List.of() : directions(facing);
        if (directions.size() == 1) {
            return Optional.of(Trivial.PLANE);
        }
        if (isBox(directions)) {
            return Optional.of(Trivial.BOX);
        }
        boolean quadric = liesOnQuadric(skin.spots(), tolerance) || isCapped() || isPair();
        return quadric ? Optional.of(Trivial.QUADRIC) : Optional.empty();
    }

    /** The different normals, up to sign; it stops at one more than a box has. */
    private static List<Vec3> directions(List<Spot> spots) {
        List<Vec3> directions = new ArrayList<>();
        for (Spot spot : spots) {
            if (directions.size() <= 3 && directions.stream().noneMatch(known -> faces(spot, known))) {
                directions.add(spot.normal());
            }
        }
        return directions;
    }

    private boolean isBox(List<Vec3> directions) {
        for (Vec3 one : directions) {
            for (Vec3 other : directions) {
                if (!one.equals(other) && Math.abs(one.dot(other)) > tolerance) {
                    return false;
                }
            }
        }
        return !directions.isEmpty() && directions.stream().allMatch(this::hasAtMostTwoFaces);
    }

    private boolean hasAtMostTwoFaces(Vec3 direction) {
        double[] heights = skin.spots().stream()
                .filter(spot -> faces(spot, direction))
                .mapToDouble(spot -> spot.at().dot(direction))
                .sorted()
                .toArray();
        int faces = 1;
        for (int i = 1; i < heights.length; i++) {
            faces += heights[i] - heights[i - 1] > tolerance * skin.size() ? 1 : 0;
        }
        return faces <= 2;
    }

    /** A cap is either large, and then its normal is the commonest, or small, and then it fits the quadric worst. */
    private boolean isCapped() {
        List<Spot> spots = skin.spots();
        List<Spot> some = spots.subList(0, Math.min(spots.size(), 120));
        var whole = new QuadricFit(spots, skin.window().box());
        Spot commonest = some.stream()
                .max(Comparator.comparingLong(spot -> some.stream()
                        .filter(other -> faces(other, spot.normal()))
                        .count()))
                .orElseThrow();
        Spot worst = spots.stream()
                .max(Comparator.comparingDouble(spot -> whole.distance(spot.at())))
                .orElseThrow();
        for (Vec3 cap : List.of(commonest.normal(), worst.normal())) {
            List<Spot> wall = spots.stream().filter(spot -> !faces(spot, cap)).toList();
            if (wall.size() >= PATCH && hasAtMostTwoFaces(cap) && liesOnQuadric(wall, tolerance) && isCurved(wall)) {
                return true;
            }
        }
        return false;
    }

    /** Two curved quadrics in one formula, such as a hollow ball or a product of two spheres. */
    private boolean isPair() {
        List<Spot> spots = skin.spots();
        for (Spot seed : spots.subList(0, TRIES)) {
            List<Spot> patch = spots.stream()
                    .filter(spot -> spot.normal().dot(seed.normal()) > 0)
                    .sorted(Comparator.comparingDouble(
                            spot -> spot.at().minus(seed.at()).length()))
                    .limit(PATCH)
                    .toList();
            if (patch.size() == PATCH && isCurved(patch) && liesOnQuadric(patch, EXACT / 100)) {
                var first = new QuadricFit(patch, skin.window().box());
                List<Spot> rest = spots.stream()
                        .filter(spot -> first.distance(spot.at()) > 100 * EXACT)
                        .toList();
                if (rest.size() >= PATCH && isCurved(rest) && liesOnQuadric(rest, 100 * EXACT)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells a quadric proper from a pair of planes, which would make a triangular prism a capped quadric. */
    private static boolean isCurved(List<Spot> spots) {
        List<Spot> facing = spots.stream().filter(Spot::hasNormal).toList();
        return facing.size() < spots.size() / 2 || directions(facing).size() > 3;
    }

    private boolean liesOnQuadric(List<Spot> spots, double within) {
        var fit = new QuadricFit(spots, skin.window().box());
        return spots.stream().allMatch(spot -> fit.distance(spot.at()) <= within);
    }

    private static boolean faces(Spot spot, Vec3 direction) {
        return Math.abs(spot.normal().dot(direction)) > 1 - PARALLEL * PARALLEL / 2;
    }
}
