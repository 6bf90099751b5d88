package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Points that stand for a specimen: a grid through it, and pairs that lie just either side of its surface. */
final class Survey {
    private static final double GRID_WORK = 6e6;
    private static final int COARSEST = 20;
    private static final int FINEST = 32;
    private static final int HALVINGS = 8;

    /** The grid's points that are in the solids. */
    final List<Vec3> bulk = new ArrayList<>();

    /** The grid's other points. */
    final List<Vec3> air = new ArrayList<>();

    final List<Vec3> underSkin = new ArrayList<>();
    final List<Vec3> overSkin = new ArrayList<>();

    /** Round the points that were found; of an empty specimen, where they were looked for. */
    final Box extent;

    final double volume;

    Survey(Specimen specimen, long cost, Budget budget) {
        int n = (int) Math.max(COARSEST, Math.min(FINEST, StrictMath.cbrt(GRID_WORK / (double) Math.max(1, cost))));
        Box bounds = specimen.renderer().bounds();
        Vec3 margin = bounds.size().times(1.0 / n);
        var box = new Box(bounds.low().minus(margin), bounds.high().plus(margin));
        List<Vec3> grid = Points.grid(box, n);
        boolean[] inside = specimen.holds(grid, budget);
        List<int[]> crossings = new ArrayList<>();
        for (int i = 0; i < inside.length; i++) {
            (inside[i] ? bulk : air).add(grid.get(i));
            for (int stride = 1; stride < inside.length; stride *= n) {
                if (i / stride % n < n - 1 && inside[i] != inside[i + stride]) {
                    crossings.add(inside[i] ? new int[] {i, i + stride} : new int[] {i + stride, i});
                }
            }
        }
        for (int[] crossing : Points.thinned(crossings, 3 * n * n)) {
            underSkin.add(grid.get(crossing[0]));
            overSkin.add(grid.get(crossing[1]));
        }
        closeIn(specimen, budget);
        extent = underSkin.stream()
                .map(point -> new Box(point, point))
                .reduce(Box::hull)
                .orElse(bounds);
        volume = box.size().x() * box.size().y() * box.size().z() * bulk.size() / grid.size();
    }

    boolean isEmpty() {
        return bulk.isEmpty();
    }

    private void closeIn(Specimen specimen, Budget budget) {
        for (int halving = 0; halving < HALVINGS; halving++) {
            List<Vec3> middles = IntStream.range(0, underSkin.size())
                    .mapToObj(i -> underSkin.get(i).plus(overSkin.get(i)).times(0.5))
                    .toList();
            boolean[] inside = specimen.holds(middles, budget);
            for (int i = 0; i < inside.length; i++) {
                (inside[i] ? underSkin : overSkin).set(i, middles.get(i));
            }
        }
    }
}
