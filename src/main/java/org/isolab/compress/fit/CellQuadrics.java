package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.model.Quadric;

/**
 * Splits a smooth region that no one quadric fits. The octree's leaves get quadrics from their points and normals, equal
 * ones are merged level by level towards the root, and those that are left grow across their cells' walls.
 */
final class CellQuadrics {
    private static final double LEAF_HALF = 2.5;
    private static final int FEWEST_SAMPLES = 6;
    private static final int RIVALS = 10;
    private static final int GROWTH_ROUNDS = 6;

    /** A cell whose samples one quadric fits. */
    record Merged(Cell cell, Patch patch) {}

    private CellQuadrics() {}

    /** The largest cells that one quadric each will do for. */
    static List<Merged> merged(Cell cell, List<Sample> samples) {
        if (cell.half() <= LEAF_HALF || samples.size() <= FEWEST_SAMPLES) {
            return List.of(new Merged(cell, Patch.of(samples)));
        }
        Map<Integer, List<Sample>> octants = samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> cell.octantOf(sample.point()), TreeMap::new, Collectors.toList()));
        List<Merged> below = new ArrayList<>();
        octants.forEach((octant, inside) -> below.addAll(merged(cell.octant(octant), inside)));
        if (below.size() > octants.size()) {
            return below;
        }
        Patch common = Patch.of(samples);
        Quadric inCell = common.quadric().inCell(cell.centre(), cell.half());
        boolean equal = octants.entrySet().stream().allMatch(entry -> {
            int octant = entry.getKey();
            Cell child = cell.octant(octant);
            Quadric carried = inCell.octant(Cell.sign(octant, 0), Cell.sign(octant, 1), Cell.sign(octant, 2));
            return entry.getValue().stream()
                    .allMatch(sample -> Patch.lies(
                            carried, child.local(sample.point()), sample.normal(), Patch.SLACK / child.half()));
        });
        return equal ? List.of(new Merged(cell, common)) : below;
    }

    /** Covers the samples with at most so many patches, each time with the one that grows largest. */
    static List<Patch> cover(List<Sample> samples, List<Merged> cells, int most, Runnable checkpoint) {
        List<Patch> patches = new ArrayList<>();
        List<Sample> left = new ArrayList<>(samples);
        List<List<Sample>> seeds = new ArrayList<>();
        cells.forEach(cell -> seeds.add(new ArrayList<>(cell.patch.samples())));
        while (patches.size() < most && !seeds.isEmpty()) {
            checkpoint.run();
            seeds.sort(Comparator.comparingInt(seed -> -seed.size()));
            Patch best = seeds.stream()
                    .limit(RIVALS)
                    .map(seed -> grown(Patch.of(seed), left))
                    .max(Comparator.comparingInt(patch -> patch.samples().size()))
                    .orElseThrow();
            if (best.samples().size() < FEWEST_SAMPLES) {
                seeds.subList(0, Math.min(RIVALS, seeds.size())).clear();
                continue;
            }
            patches.add(best);
            left.removeIf(best::holds);
            seeds.forEach(seed -> seed.removeIf(best::holds));
            seeds.removeIf(List::isEmpty);
        }
        return patches;
    }

    private static Patch grown(Patch seed, List<Sample> samples) {
        Patch best = new Patch(
                seed.quadric(),
                seed.flat(),
                samples.stream().filter(seed::holds).toList());
        for (int round = 0; round < GROWTH_ROUNDS && !best.samples().isEmpty(); round++) {
            Patch refitted = Patch.of(best.samples());
            List<Sample> held = samples.stream().filter(refitted::holds).toList();
            if (held.size() <= best.samples().size()) {
                break;
            }
            best = new Patch(refitted.quadric(), refitted.flat(), held);
        }
        return best;
    }
}
