package org.isolab.render.tape.ball;

import java.util.ArrayList;
import java.util.List;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.ball.Prospector.Bracket;
import org.isolab.render.tape.ball.Prospector.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Covers the surface within one cell by a few facets and the creases between them. Only convex creases are modelled:
 * at a concave one a facet runs on into the solid, where it is never the nearest thing to a point outside.
 */
final class CellFit {
    /** Patches overlap those of the next cell, so that curvature opens no gap between them. */
    private static final double OVERLAP = 1.14;

    private static final int MOST_FACETS = 3;
    private static final int MOST_FACETS_WHEN_FINAL = 12;
    private static final int ROUNDS = 3;

    /** The cosine of the angle by which a facet's normal may miss a sample's. */
    private static final double SAME_NORMAL = Math.cos(0.025);

    /** Facets that are more alike than this are more likely one curved face than two. */
    private static final double SAME_FACE = Math.cos(0.2);

    private final Prospector prospector;
    private final Cube cell;
    private final double tolerance;
    private final boolean isFinal;
    private final List<Facet> facets = new ArrayList<>();
    private final List<Patch> points = new ArrayList<>();

    /** Whether the cell was found to hold more than its facets describe. */
    private boolean rough;

    /** @param isFinal whether the cell cannot be divided, so that it must make do */
    CellFit(Formula solid, Cube cell, double tolerance, boolean isFinal, Batch batch) {
        this.prospector = new Prospector(solid, cell, tolerance, batch);
        this.cell = cell.scaled(OVERLAP);
        this.tolerance = tolerance;
        this.isFinal = isFinal;
    }

    /** The patches, or null if the cell must be divided, as also when it shows fewer faces than expected. */
    @Nullable
    List<Patch> patches(int expectedFaces) {
        explain(prospector.crossings());
        if (!mustDivide()) {
            explain(prospector.hunt(this::isNearFacet));
        }
        for (int round = 1; !mustDivide() && (isFinal || facets.size() >= expectedFaces); round++) {
            List<Patch> patches = cutPatches();
            if (mustDivide()) {
                break;
            }
            List<@Nullable Vec3> strays = prospector.strays(patches);
            if (strays.stream().allMatch(stray -> stray == null)) {
                return finish(patches);
            }
            if (round == ROUNDS || !addFacetsThatCut(patches, strays)) {
                return isFinal ? finish(withdrawn(patches)) : null;
            }
        }
        return null;
    }

    private boolean mustDivide() {
        return rough && !isFinal;
    }

    private List<Patch> finish(List<Patch> patches) {
        Patch.relate(patches);
        patches.addAll(points);
        return patches;
    }

    /** Adds facets until every sample lies on one. */
    private void explain(List<Sample> samples) {
        List<Sample> left = new ArrayList<>(samples);
        left.removeIf(this::isExplained);
        while (!left.isEmpty() && !mustDivide()) {
            Sample sample = left.remove(mostCentral(left));
            Facet wall = sample.normal() == null ? prospector.wall(sample, left) : null;
            Vec3 normal = wall == null ? sample.normal() : wall.normal();
            if (normal == null || facets.size() == (isFinal ? MOST_FACETS_WHEN_FINAL : MOST_FACETS)) {
                rough = true;
                points.add(Patch.point(sample.point()));
                continue;
            }
            for (Facet facet : facets) {
                rough |= facet.slope(sample.point()).unit().dot(normal) > SAME_FACE;
            }
            Facet facet = wall != null || mustDivide() ? wall : prospector.osculate(sample.point(), normal);
            if (facet != null) {
                facets.add(facet);
                left.removeIf(this::isExplained);
            }
        }
    }

    /** The sample nearest the middle of those that face the same way as the first. */
    private static int mostCentral(List<Sample> samples) {
        Vec3 facing = samples.get(0).normal();
        if (facing == null) {
            return 0;
        }
        Vec3 sum = Vec3.ORIGIN;
        int count = 0;
        for (Sample sample : samples) {
            if (faces(sample, facing)) {
                sum = sum.plus(sample.point());
                count++;
            }
        }
        Vec3 middle = sum.times(1.0 / count);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < samples.size(); i++) {
            Vec3 gap = samples.get(i).point().minus(middle);
            if (gap.dot(gap) < least && faces(samples.get(i), facing)) {
                least = gap.dot(gap);
                best = i;
            }
        }
        return best;
    }

    private static boolean faces(Sample sample, Vec3 direction) {
        Vec3 normal = sample.normal();
        return normal != null && normal.dot(direction) > 0.8;
    }

    private boolean isExplained(Sample sample) {
        Vec3 normal = sample.normal();
        for (Facet facet : facets) {
            if (Math.abs(facet.height(sample.point())) < tolerance
                    && (normal == null || facet.slope(sample.point()).unit().dot(normal) > SAME_NORMAL)
                    && !isCutFrom(facet, sample.point())) {
                return true;
            }
        }
        return false;
    }

    private boolean isCutFrom(Facet facet, Vec3 point) {
        for (Facet other : facets) {
            if (cuts(facet, other) && other.height(point) > 2 * tolerance) {
                return true;
            }
        }
        return false;
    }

    private boolean isNearFacet(Sample sample) {
        for (Facet facet : facets) {
            if (faces(sample, facet.normal()) && Math.abs(facet.height(sample.point())) < 0.3 * cell.half()) {
                return true;
            }
        }
        return false;
    }

    /** The sides of a foil or a hair lie within the tolerance of each other, and would cut each other away. */
    private boolean cuts(Facet a, Facet b) {
        boolean foil = a.normal().dot(b.normal()) < -SAME_FACE && a.height(b.origin()) > -4 * tolerance;
        boolean hair = Math.min(a.greatestCurvature(), b.greatestCurvature()) * tolerance > 1.0 / 32;
        return !foil && !hair && a.isConvexWith(b);
    }

    private List<Facet> cuttersOf(Facet facet) {
        return facets.size() == 1
                ? List.of()
                : facets.stream().filter(other -> cuts(facet, other)).toList();
    }

    private List<Patch> cutPatches() {
        List<Patch> patches = new ArrayList<>();
        for (int i = 0; i < facets.size(); i++) {
            Facet facet = facets.get(i);
            List<Facet> cutters = cuttersOf(facet);
            // Two cutters that meet in a notch would take too much away.
            rough |= cutters.size() == 2 && !cutters.get(0).isConvexWith(cutters.get(1));
            patches.add(new Patch(facet, footprint(facet, cutters), cutters));
            for (Facet other : facets.subList(0, i)) {
                if (cuts(facet, other) && (isGentle(facet) || isGentle(other) || !isFinal)) {
                    addCrease(facet, other, patches);
                }
            }
        }
        return patches;
    }

    private boolean isGentle(Facet facet) {
        return facet.greatestCurvature() * cell.half() < Facet.WIDEST_TURN;
    }

    private Footprint footprint(Facet facet, List<Facet> cutters) {
        double halfU = Math.min(2 * cell.size(), Facet.WIDEST_TURN / Math.abs(facet.k1()));
        double halfV = Math.min(2 * cell.size(), Facet.WIDEST_TURN / Math.abs(facet.k2()));
        Footprint footprint = Footprint.rectangle(halfU, halfV);
        for (int axis = 0; axis < 3; axis++) {
            double u = facet.first().get(axis);
            double v = facet.second().get(axis);
            double offset = facet.origin().get(axis) - cell.centre().get(axis);
            footprint = footprint.below(u, v, cell.half() - offset).below(-u, -v, cell.half() + offset);
        }
        for (Facet cutter : cutters) {
            // Held back a little, so that the crease itself is the nearest thing beyond it.
            footprint =
                    footprint.below((u, v) -> cutter.height(facet.point(u, v)) + tolerance * sharpness(facet, cutter));
        }
        for (int i = 0; i < footprint.size(); i++) {
            rough |= Math.abs(footprint.u(i)) >= halfU || Math.abs(footprint.v(i)) >= halfV;
        }
        return footprint.size() > 2 ? footprint : Footprint.POINT;
    }

    private static double sharpness(Facet a, Facet b) {
        return 2 * a.normal().cross(b.normal()).length();
    }

    private void addCrease(Facet a, Facet b, List<Patch> patches) {
        List<Facet> cutters = facets.stream()
                .filter(other -> !other.equals(a) && !other.equals(b))
                .filter(other -> cuts(a, other) || cuts(b, other))
                .toList();
        Crease whole = Crease.between(a, b, cell);
        Crease crease = whole == null ? null : whole.within(cutters);
        if (crease != null) {
            rough |= Math.max(crease.strayFrom(a), crease.strayFrom(b)) > tolerance;
            patches.add(crease.patch(cutters));
        }
    }

    /** Looks for the faces through which patches leave the solid, and says whether any was new. */
    private boolean addFacetsThatCut(List<Patch> patches, List<@Nullable Vec3> strays) {
        List<Bracket> brackets = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            Vec3 stray = strays.get(i);
            Facet facet = patches.get(i).facet();
            if (stray != null && patches.get(i).isFace()) {
                brackets.add(
                        new Bracket(stray, facet.origin().minus(facet.normal().times(tolerance)), 0.1));
            }
        }
        int before = facets.size();
        explain(prospector.roots(brackets));
        return facets.size() > before;
    }

    /** Shrinks the patches that stick out until they do not; a crease that still does is dropped. */
    private List<Patch> withdrawn(List<Patch> patches) {
        List<Patch> kept = new ArrayList<>();
        List<Patch> doubtful = patches;
        for (int attempt = 0; attempt < 4 && !doubtful.isEmpty(); attempt++) {
            List<@Nullable Vec3> strays = prospector.strays(doubtful);
            List<Patch> shrunk = new ArrayList<>();
            for (int i = 0; i < doubtful.size(); i++) {
                if (strays.get(i) == null) {
                    kept.add(doubtful.get(i));
                } else {
                    shrunk.add(doubtful.get(i).shrunk(0.6));
                }
            }
            doubtful = shrunk;
        }
        doubtful.stream()
                .filter(Patch::isFace)
                .forEach(patch -> kept.add(Patch.point(patch.facet().origin())));
        return kept;
    }
}
