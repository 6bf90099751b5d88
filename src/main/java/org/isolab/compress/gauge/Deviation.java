package org.isolab.compress.gauge;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.compress.model.Model;

/** How far a model's surface and a mesh's outer surface lie from each other, both ways, rounded up by what is unproven. */
public final class Deviation {
    /** What a fit must reach. The rest of the tolerance is left for the grid of whoever meshes it. */
    public static final double SAFE = 0.82;

    private final Target target;
    private final Model model;
    private final Survey survey;
    private final MissSearch misses;
    private final Miss farthestMiss;
    private final double fromModel;
    private final double fromMesh;

    /** The checkpoint is run often, from any thread, and stops the work by throwing. */
    public Deviation(Target target, Model model, Runnable checkpoint) {
        this.target = target;
        this.model = model;
        survey = new Survey(target, model, checkpoint);
        misses = new MissSearch(survey);
        Strictness fine = Strictness.fine(target);
        fromModel = fine.atMost(StraySearch.largest(survey, fine));
        farthestMiss = misses.farthest(fine);
        fromMesh = fine.atMost(farthestMiss.distance());
    }

    public Model model() {
        return model;
    }

    public Survey survey() {
        return survey;
    }

    /** The farthest that the model strays from the mesh. */
    public double fromModel() {
        return fromModel;
    }

    /** The farthest that the mesh lies from the model. */
    public double fromMesh() {
        return fromMesh;
    }

    /** How far a vertex is from the model; 0 for a buried one. */
    public double fromVertex(int vertex) {
        return misses.fromVertex(vertex);
    }

    public double meanFromVertices() {
        return IntStream.range(0, target.mesh().vertexCount())
                .filter(target::isOuterVertex)
                .mapToDouble(this::fromVertex)
                .average()
                .orElse(0);
    }

    public double largest() {
        return Math.max(fromModel, fromMesh);
    }

    /** Points of the model that are farther than a limit from the mesh, the worst first. It is a search of its own. */
    public List<Stray> strays(double limit) {
        return fromModel <= limit
                ? List.of()
                : StraySearch.beyond(survey, Strictness.coarse(target), limit).stream()
                        .sorted(Comparator.comparingDouble(stray -> -stray.distance()))
                        .toList();
    }

    /** Points of the mesh that are farther than a limit from the model, the worst first. It is a search of its own. */
    public List<Miss> misses(double limit) {
        return farthestMiss.distance() <= limit
                ? List.of()
                : Stream.concat(Stream.of(farthestMiss), misses.beyond(Strictness.coarse(target), limit).stream())
                        .sorted(Comparator.comparingDouble(miss -> -miss.distance()))
                        .toList();
    }
}
