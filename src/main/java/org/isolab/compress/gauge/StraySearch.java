package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isolab.mesh.Probe;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far a model strays from the mesh, by branch and bound. A cell is left only when it is proven to hold no
 * surface, or none that is farther than what was found; so no speck is too small to be seen, and no sheet too thin.
 */
final class StraySearch {
    /** A cell this small that may hold surface is taken to hold it. */
    private static final double SMALLEST_HALF = 1e-3;

    private static final int BATCH = 32;

    private final Survey survey;
    private final Strictness strictness;
    private final Probe probe;
    private double found;
    private @Nullable Stray worst;

    private record Lead(Cell cell, double distance) {}

    private StraySearch(Survey survey, Strictness strictness, double known) {
        this.survey = survey;
        this.strictness = strictness;
        probe = survey.target.probe();
        found = known;
    }

    /** The largest distance of a point found. The likeliest cells go first, since a large find settles the rest soon. */
    static double largest(Survey survey, Strictness strictness) {
        List<Cell> cells = survey.cells();
        List<Lead> leads = new ArrayList<>();
        Batches.map(0, cells.size(), 8 * BATCH, survey.checkpoint, (from, to) -> leads(survey, cells.subList(from, to)))
                .forEach(leads::addAll);
        leads.sort(Comparator.comparingDouble(lead -> -lead.distance));
        int likely = Math.min(leads.size(), 8 * BATCH);
        double first =
                largest(survey, strictness, cellsOf(leads.subList(0, likely)), likely == 0 ? 0 : leads.get(0).distance);
        return largest(survey, strictness, cells, first);
    }

    /** The farthest point of each cell that has one beyond a limit. */
    static List<Stray> beyond(Survey survey, Strictness strictness, double limit) {
        List<Cell> cells = survey.cells();
        return Batches.map(0, cells.size(), BATCH, survey.checkpoint, (from, to) -> {
                    var search = new StraySearch(survey, strictness, limit);
                    List<Stray> strays = new ArrayList<>();
                    for (Cell cell : cells.subList(from, to)) {
                        search.found = limit;
                        search.worst = null;
                        search.visit(survey.modelIn(cell));
                        if (search.worst != null) {
                            strays.add(search.worst);
                        }
                    }
                    return strays;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Cell> cellsOf(List<Lead> leads) {
        return leads.stream().map(Lead::cell).toList();
    }

    private static List<Lead> leads(Survey survey, List<Cell> cells) {
        Probe probe = survey.target.probe();
        List<Lead> leads = new ArrayList<>();
        for (Cell cell : cells) {
            Vec3 point = survey.projected(cell.centre());
            if (point != null) {
                leads.add(new Lead(cell, probe.distance(point)));
            }
        }
        return leads;
    }

    private static double largest(Survey survey, Strictness strictness, List<Cell> cells, double known) {
        return Batches.map(0, cells.size(), BATCH, survey.checkpoint, (from, to) -> {
                    var search = new StraySearch(survey, strictness, known);
                    cells.subList(from, to).forEach(cell -> search.visit(survey.modelIn(cell)));
                    return search.found;
                })
                .stream()
                .reduce(known, Math::max);
    }

    private void visit(CellModel model) {
        if (model.isDecided() || settles(model)) {
            return;
        }
        if (model.cell.half() < SMALLEST_HALF) {
            note(model.cell.centre());
            return;
        }
        for (int octant = 0; octant < 8; octant++) {
            visit(model.octant(octant));
        }
    }

    private boolean settles(CellModel model) {
        Cell cell = model.cell;
        double room = strictness.atMost(found) - Math.sqrt(3) * cell.half();
        if (room > 0 && probe.distance(cell.centre(), room) <= room) {
            return true;
        }
        List<Facet> facets = model.facets(Math.min(cell.half() / 2, 0.4 * strictness.enough(0, found)));
        if (facets == null) {
            return false;
        }
        for (Facet facet : facets) {
            if (!settles(facet.polygon(), facet)) {
                return false;
            }
        }
        return true;
    }

    /** The distance to one triangle is convex, so on a polygon it is greatest at a corner. */
    private boolean settles(Polygon polygon, Facet facet) {
        if (!polygon.hasArea()) {
            return true;
        }
        Vec3 centre = polygon.centre();
        double here = probe.distance(centre, found / 2);
        double farthest = 0;
        for (Vec3 corner : polygon.corners) {
            double squared = probe.squaredDistance(corner, probe.triangle());
            farthest = squared > farthest ? squared : farthest;
        }
        if (here + facet.thickness() / 2 > found) {
            Vec3 real = facet.exact() ? centre : survey.projected(centre);
            if (real != null) {
                note(real);
            }
        }
        double enough = strictness.enough(here, found);
        if (here <= strictness.atMost(found) && Math.sqrt(farthest) + facet.thickness() <= enough) {
            return true;
        }
        if (here > strictness.atMost(found) || here + 1.5 * facet.thickness() > enough) {
            return false;
        }
        Polygon[] halves = polygon.halves();
        return settles(halves[0], facet) && settles(halves[1], facet);
    }

    private void note(Vec3 point) {
        double distance = probe.distance(point, found);
        if (distance > found) {
            found = distance;
            worst = new Stray(point, distance);
        }
    }
}
