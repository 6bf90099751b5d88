package org.isolab.mesh.contour;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.isolab.mesh.Mesh;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Scene;
import org.isolab.render.trace.Progress;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;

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

    /** The union of a scene's solids, with so many cells along its longest side. The renderer is that scene's. */
    public static Mesh mesh(Scene scene, Renderer renderer, int resolution, Progress progress) {
        List<Field> solids = IntStream.range(0, scene.solids().size())
                .mapToObj(index -> cutTo(scene.solids().get(index).field(), renderer.cut(index)))
                .toList();
        return solids.isEmpty()
                ? Mesh.EMPTY
                : new Polygonizer(union(solids), renderer.bounds(), resolution, progress).run();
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
        forEachCube(0, 0.3, (surveyor, cube) -> surveyor.findSigns(cubes[cube], CUBE));
        Crossings[] found = new Crossings[cubes.length];
        AtomicInteger count = new AtomicInteger();
        forEachCube(0.3, 0.8, (surveyor, cube) -> {
            found[cube] =
                    count.get() > MOST_TRIANGLES / 2 ? new Crossings(0) : surveyor.findCrossings(cubes[cube], CUBE);
            count.addAndGet(found[cube].size());
        });
        if (count.get() > MOST_TRIANGLES / 2) {
            throw new TooManyTrianglesException(MOST_TRIANGLES);
        }
        DualMesh dual = new DualMesh(grid, Crossings.joined(found));
        Arrays.fill(found, new Crossings(0));
        return dual.build(solid);
    }

    private void forEachCube(double fromShare, double toShare, BiConsumer<Surveyor, Integer> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean stopped = new AtomicBoolean();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    Surveyor surveyor = new Surveyor(grid, solid);
                    try {
                        for (int cube = next.getAndIncrement(); cube < cubes.length; cube = next.getAndIncrement()) {
                            if (caller.isInterrupted()
                                    || !progress.proceed(fromShare + (toShare - fromShare) * cube / cubes.length)) {
                                stopped.set(true);
                                return;
                            }
                            work.accept(surveyor, cube);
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
