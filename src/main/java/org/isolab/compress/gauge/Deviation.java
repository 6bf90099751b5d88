package org.isolab.compress.gauge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.compress.gauge.Survey.Stray;
import org.isolab.compress.model.Model;
import org.isolab.render.scene.Vec3;

/** How far a model's surface and a mesh's outer surface lie from each other, measured both ways. */
public final class Deviation {
    /** What a fit must reach. The rest of the tolerance is left for what lies between samples, and for the grid of whoever meshes it. */
    public static final double SAFE = 0.78;

    private final Model model;
    private final Survey survey;
    private final List<Sample> samples;
    private final List<Stray> strays;
    private final double[] gaps;
    private final int[] vertices;

    /** The checkpoint is run often, from any thread, and stops the work by throwing. */
    public Deviation(Target target, Model model, Runnable checkpoint) {
        this.model = model;
        survey = new Survey(target, model, checkpoint);
        samples = target.samples();
        vertices = target.outerVertices();
        strays = survey.strays();
        double lost = target.mesh().box().diagonal();
        gaps = IntStream.range(0, samples.size())
                .parallel()
                .mapToDouble(i -> {
                    if (i % 1024 == 0) {
                        checkpoint.run();
                    }
                    Vec3 point = samples.get(i).point();
                    Vec3 nearest = survey.nearest(point);
                    return nearest == null ? lost : nearest.minus(point).length();
                })
                .toArray();
    }

    public Model model() {
        return model;
    }

    public Survey survey() {
        return survey;
    }

    /** The farthest that the model strays from the mesh. */
    public double fromModel() {
        return strays.stream().mapToDouble(Stray::distance).max().orElse(0);
    }

    /** The farthest that the mesh lies from the model. */
    public double fromMesh() {
        return Arrays.stream(gaps).max().orElse(0);
    }

    /** How far a vertex is from the model; 0 for a buried one. */
    public double fromVertex(int vertex) {
        int sample = Arrays.binarySearch(vertices, vertex);
        return sample < 0 ? 0 : gaps[sample];
    }

    public double meanFromVertices() {
        return Arrays.stream(gaps, 0, vertices.length).average().orElse(0);
    }

    public double largest() {
        return Math.max(fromModel(), fromMesh());
    }

    /** Points of the model that are farther than a limit from the mesh, the worst first. */
    public List<Stray> strays(double limit) {
        return strays.stream()
                .filter(stray -> stray.distance() > limit)
                .sorted(Comparator.comparingDouble(stray -> -stray.distance()))
                .toList();
    }

    /** Points of the mesh that are farther than a limit from the model, the worst first. */
    public List<Sample> misses(double limit) {
        return IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gaps[i]))
                .map(samples::get)
                .toList();
    }
}
