package org.isolab.mesh.contour;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isolab.mesh.Mesh;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Progress;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.isolab.text.Texts;

/**
 * Turns solids into a mesh that is closed, wound outwards and a manifold, with their sharp edges kept. The mesh is the
 * same for any number of threads, and empty if no point of the grid is inside.
 *
 * <p>Every method throws {@link CancellationException} if its thread is interrupted or its progress says stop, and
 * {@link TooManyTrianglesException} past {@link #MOST_TRIANGLES}.
 */
public final class Polygonizer {
    public static final int USUAL_RESOLUTION = 128;
    public static final int HIGHEST_RESOLUTION = 2048;
    public static final int MOST_TRIANGLES = 10_000_000;

    /** The side, in points, of the cube that a thread takes at a time. */
    private static final int CUBE = 4 * Grid.BLOCK;

    private static final int TRIAL_RESOLUTION = 96;
    private static final double TRIAL_DOUBT = 1.1;

    private final Grid grid;
    private final Sampler solid;
    private final Progress progress;
    private final Thread caller = Thread.currentThread();
    private final long[] cubes;

    private Polygonizer(Field field, Box bounds, int resolution, Progress progress) {
        if (resolution < 1 || resolution > HIGHEST_RESOLUTION) {
            throw new IllegalArgumentException("resolution " + resolution);
        }
        grid = new Grid(bounds, resolution);
        solid = Sampler.ofSigns(field);
        this.progress = progress;
        int across = (grid.points(0) + CUBE - 1) / CUBE;
        int along = (grid.points(1) + CUBE - 1) / CUBE;
        cubes = new long[across * along * ((grid.points(2) + CUBE - 1) / CUBE)];
        Arrays.setAll(cubes, cube -> CUBE * Grid.key(cube % across, cube / across % along, cube / (across * along)));
    }

    /** A mesh, and a point of some part that it lacks for being thinner than a cell. */
    public record Meshed(Mesh mesh, int resolution, Optional<Vec3> lostPart) {
        /** What to tell the user. */
        public List<String> notices() {
            return lostPart.stream()
                    .map(at ->
                            Texts.of("mesh").get("thin.lost", resolution, rough(at.x()), rough(at.y()), rough(at.z())))
                    .toList();
        }

        private static double rough(double coordinate) {
            return new BigDecimal(coordinate).round(new MathContext(3)).doubleValue();
        }
    }

    /** The union of a scene's solids, with so many cells along its longest side. The renderer is that scene's. */
    public static Mesh mesh(Scene scene, Renderer renderer, int resolution, Progress progress) {
        return scene.solids().isEmpty()
                ? Mesh.EMPTY
                : of(scene, renderer, resolution, progress).run();
    }

    /** The same mesh, with a search for the parts that it has lost. */
    public static Meshed checkedMesh(Scene scene, Renderer renderer, int resolution, Progress progress) {
        if (scene.solids().isEmpty()) {
            return new Meshed(Mesh.EMPTY, resolution, Optional.empty());
        }
        Polygonizer polygonizer = of(scene, renderer, resolution, progress);
        return new Meshed(polygonizer.run(), resolution, polygonizer.lostPart());
    }

    private static Polygonizer of(Scene scene, Renderer renderer, int resolution, Progress progress) {
        Field solid = union(IntStream.range(0, scene.solids().size())
                .mapToObj(index -> cutTo(scene.solids().get(index).field(), renderer.cut(index)))
                .toList());
        Box limits = IntStream.range(0, scene.solids().size())
                .mapToObj(renderer::cut)
                .reduce(renderer.bounds(), Box::hull);
        Box bounds = ThinParts.widened(renderer.bounds(), limits, Sampler.ofSigns(solid));
        if (resolution > 4 * TRIAL_RESOLUTION) {
            // Triangles grow as the square of the resolution, so a coarse grid refuses the hopeless in little memory.
            double ratio = (double) resolution / TRIAL_RESOLUTION;
            Crossings[] coarse =
                    new Polygonizer(solid, bounds, TRIAL_RESOLUTION, share -> progress.proceed(0)).crossings();
            if (2
                            * ratio
                            * ratio
                            * Arrays.stream(coarse).mapToInt(Crossings::size).sum()
                    > TRIAL_DOUBT * MOST_TRIANGLES) {
                throw new TooManyTrianglesException(MOST_TRIANGLES);
            }
        }
        return new Polygonizer(solid, bounds, resolution, progress);
    }

    /** One solid, cut and closed at a box, with so many cells along the box's longest side. */
    public static Mesh mesh(Field field, Box cut, int resolution, Progress progress) {
        return new Polygonizer(cutTo(field, cut), cut, resolution, progress).run();
    }

    public static Mesh mesh(Field field, Box cut, int resolution) {
        return mesh(field, cut, resolution, share -> true);
    }

    private static Field cutTo(Field field, Box box) {
        List<Field> axes = List.of(Field.X, Field.Y, Field.Z);
        Field cut = field.solid();
        for (int axis = 0; axis < 3; axis++) {
            Field coordinate = axes.get(axis);
            cut = cut.min(coordinate.minus(box.low().get(axis)))
                    .min(coordinate.negate().plus(box.high().get(axis)));
        }
        return cut;
    }

    private static Field union(List<Field> solids) {
        int half = solids.size() / 2;
        return half == 0
                ? solids.get(0)
                : union(solids.subList(0, half)).max(union(solids.subList(half, solids.size())));
    }

    private Mesh run() {
        Crossings[] found = crossings();
        DualMesh dual = new DualMesh(grid, Crossings.joined(found));
        Arrays.fill(found, new Crossings(0));
        return dual.build(solid);
    }

    /** The lost part in the first cube that has one, whatever the number of threads. */
    private Optional<Vec3> lostPart() {
        ConcurrentSkipListMap<Integer, Vec3> found = new ConcurrentSkipListMap<>();
        forEachCube(0.9, 1, ThinParts::new, (search, cube) -> {
            if (found.lowerKey(cube) == null) {
                search.find(cubes[cube], CUBE).findFirst().ifPresent(place -> found.put(cube, place));
            }
        });
        return found.values().stream().findFirst();
    }

    private Crossings[] crossings() {
        forEachCube(0, 0.3, Surveyor::new, (surveyor, cube) -> surveyor.findSigns(cubes[cube], CUBE));
        Crossings[] found = new Crossings[cubes.length];
        AtomicInteger count = new AtomicInteger();
        forEachCube(0.3, 0.8, Surveyor::new, (surveyor, cube) -> {
            found[cube] =
                    count.get() > MOST_TRIANGLES / 2 ? new Crossings(0) : surveyor.findCrossings(cubes[cube], CUBE);
            count.addAndGet(found[cube].size());
        });
        if (count.get() > MOST_TRIANGLES / 2) {
            throw new TooManyTrianglesException(MOST_TRIANGLES);
        }
        return found;
    }

    private <T> void forEachCube(
            double fromShare, double toShare, BiFunction<Grid, Sampler, T> tools, BiConsumer<T, Integer> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean stopped = new AtomicBoolean();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    T tool = tools.apply(grid, solid);
                    try {
                        for (int cube = next.getAndIncrement(); cube < cubes.length; cube = next.getAndIncrement()) {
                            if (caller.isInterrupted()
                                    || !progress.proceed(fromShare + (toShare - fromShare) * cube / cubes.length)) {
                                stopped.set(true);
                                return;
                            }
                            work.accept(tool, cube);
                        }
                    } finally {
                        next.set(cubes.length);
                    }
                });
        if (stopped.get()) {
            throw new CancellationException();
        }
    }
}
