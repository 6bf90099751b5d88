package org.isolab.course.scene;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.language.Term;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.jspecify.annotations.Nullable;

/** The solids of a scene as one set of points. What is slow to find is found once, when first asked for. */
final class Specimen {
    /** The search of a constant-radius offset takes about this many times the work that its sampler reports. */
    private static final int SEARCH_COST = 25;

    private final Program program;
    private final Scene scene;
    private final Map<String, Specimen> parts = new ConcurrentHashMap<>();
    private @Nullable Renderer renderer;
    private @Nullable List<Sampler> samplers;
    private @Nullable Survey survey;
    private long[] costs = {};

    Specimen(Program program) {
        this(program, program.scene());
    }

    private Specimen(Program program, Scene scene) {
        this.program = program;
        this.scene = scene;
    }

    Program program() {
        return program;
    }

    Scene scene() {
        return scene;
    }

    /** The solid of that name by itself, in the scene's bounds; all the shown solids for no name. */
    Optional<Specimen> part(String name) {
        if (name.isEmpty()) {
            return Optional.of(this);
        }
        return Optional.ofNullable(program.namedSolids().get(name))
                .map(term -> parts.computeIfAbsent(name, key -> alone(term)));
    }

    Specimen alone(Term term) {
        Box cut = scene.solids().get(0).cut();
        return new Specimen(program, Scene.of(List.of(new Solid(program.field(term), Material.DEFAULT, cut))));
    }

    synchronized Renderer renderer() {
        if (renderer == null) {
            renderer = Renderer.of(scene);
        }
        return renderer;
    }

    synchronized List<Sampler> samplers() {
        if (samplers == null) {
            samplers = scene.solids().stream()
                    .map(solid -> Sampler.of(solid.field()))
                    .toList();
        }
        return samplers;
    }

    /** The work of all the solids at one point. */
    long cost() {
        return Arrays.stream(costs()).sum();
    }

    boolean hasSearch() {
        return cost() > samplers().stream().mapToLong(Sampler::size).sum();
    }

    private synchronized long[] costs() {
        if (costs.length == 0) {
            costs = IntStream.range(0, samplers().size())
                    .mapToLong(solid -> samplers().get(solid).size()
                            * (long) Math.pow(
                                    SEARCH_COST,
                                    Math.min(
                                            4,
                                            searchDepth(
                                                    scene.solids().get(solid).field()))))
                    .toArray();
        }
        return costs;
    }

    /** How many constant-radius offsets lie inside one another. A field may be too deep for recursion. */
    private static int searchDepth(Field root) {
        var depths = new IdentityHashMap<Field, Integer>();
        Deque<Field> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Field field = open.element();
            List<Field> unknown = field.operands().stream()
                    .filter(operand -> !depths.containsKey(operand))
                    .toList();
            if (unknown.isEmpty()) {
                int inner = field.operands().stream()
                        .mapToInt(operand -> depths.getOrDefault(operand, 0))
                        .max()
                        .orElse(0);
                depths.put(open.pop(), field.op() == Op.BALL_EXTREME ? inner + 1 : inner);
            }
            unknown.forEach(open::push);
        }
        return depths.getOrDefault(root, 0);
    }

    /** A survey as fine as the cost of the target's fields allows, so that no answer can earn a coarser one. */
    synchronized Survey survey(Specimen target, Budget budget) {
        if (survey == null) {
            survey = new Survey(this, target.cost(), budget);
        }
        return survey;
    }

    /** A tight box round what the solids have within a box. */
    Box boundsWithin(Box box) {
        return Renderer.of(Scene.of(scene.solids().stream()
                        .map(solid -> new Solid(solid.field(), solid.material(), box))
                        .toList()))
                .bounds();
    }

    boolean has(Notice.Kind kind) {
        return renderer().notices().stream().anyMatch(notice -> notice.kind() == kind);
    }

    /** For each point, the first solid that holds it, or -1. */
    int[] owners(List<Vec3> points, Budget budget) {
        int[] owners = new int[points.size()];
        Arrays.fill(owners, -1);
        for (int solid = 0; solid < samplers().size(); solid++) {
            Box cut = renderer().cut(solid);
            budget.spend(points.size());
            int[] open = IntStream.range(0, owners.length)
                    .filter(i -> owners[i] < 0 && cut.contains(points.get(i)))
                    .toArray();
            List<Vec3> asked = Arrays.stream(open).mapToObj(points::get).toList();
            budget.spend(open.length * (costs()[solid] - samplers().get(solid).size()));
            double[] values = Points.values(samplers().get(solid), asked, budget);
            for (int i = 0; i < open.length; i++) {
                owners[open[i]] = values[i] >= 0 ? solid : -1;
            }
        }
        return owners;
    }

    boolean[] holds(List<Vec3> points, Budget budget) {
        int[] owners = owners(points, budget);
        boolean[] held = new boolean[owners.length];
        for (int i = 0; i < held.length; i++) {
            held[i] = owners[i] >= 0;
        }
        return held;
    }
}
