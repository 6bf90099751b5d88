package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isolab.compress.fit.Watch.Phase;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Fits a machined part with a quadric for each face, joined by set operations, which keeps its edges sharp. */
final class Machinist {
    private static final int MOST_PATCHES = 300;
    /** The share of the surface that must lie in faces of one quadric each. */
    private static final double PLAIN_SHARE = 0.35;

    private static final int MEASUREMENTS = 5;
    /** A flaw shows on a flat face long before it breaks the tolerance. */
    private static final double CLEAN = 0.45;

    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    private final Target target;
    private final Watch watch;
    private final double reach;
    private final List<Patch> patches = new ArrayList<>();
    private final Set<Cell> cells = new LinkedHashSet<>();

    private Machinist(Target target, Watch watch) {
        this.target = target;
        this.watch = watch;
        reach = target.mesh().box().diagonal();
    }

    /** Empty if the mesh does not look machined. */
    static Optional<Fit> fit(Target target, Watch watch) {
        var machinist = new Machinist(target, watch);
        return machinist.segment() ? machinist.join() : Optional.empty();
    }

    private boolean segment() {
        List<List<Sample>> regions = Faces.of(target);
        int total = regions.stream().mapToInt(List::size).sum();
        int plain = 0;
        List<List<Sample>> curved = new ArrayList<>();
        for (List<Sample> region : regions.subList(0, Math.min(regions.size(), MOST_PATCHES))) {
            Patch patch = Patch.of(region);
            total -= region.size();
            if (patch.isWhole()) {
                patches.add(patch);
                plain += region.size();
            } else {
                curved.add(region);
            }
        }
        int rest = curved.stream().mapToInt(List::size).sum();
        if (plain < PLAIN_SHARE * (plain + rest) || total > 0.03 * (plain + rest)) {
            return false;
        }
        watch.report(Phase.BASES, 0.1);
        Cell root = new Cell(target.mesh().box().centre(), reach / 2, 0);
        for (List<Sample> region : curved) {
            List<CellQuadrics.Merged> merged = CellQuadrics.merged(root, region);
            merged.forEach(leaf ->
                    cells.addAll(root.pathTo(leaf.cell().centre(), leaf.cell().level())));
            patches.addAll(CellQuadrics.cover(region, merged, MOST_PATCHES - patches.size(), watch));
        }
        return patches.size() < MOST_PATCHES || curved.isEmpty();
    }

    private Optional<Fit> join() {
        double error = patches.stream().mapToDouble(Patch::error).max().orElse(0);
        var goals = new Goals(target);
        for (Sample sample : Target.thinned(target.samples(), 2 * target.spacing())) {
            watch.run();
            goals.addBeside(sample, error + 0.08);
            goals.addWitnesses(sample);
        }
        goals.addSpace(new Cell(target.mesh().box().centre(), reach / 2, 0), 6 * target.spacing());
        List<Shape> faces = patches.stream().map(patch -> patch.shape(reach)).toList();
        Set<Shape> fences = fences();
        Deviation best = null;
        for (int round = 0; round < MEASUREMENTS && (best == null || best.largest() > CLEAN); round++) {
            watch.report(Phase.JOINING, 0.2 + 0.6 * round / MEASUREMENTS);
            Model model = new Joiner(goals.all(), walls(), faces, fences, watch).join();
            Deviation measured = new Deviation(target, model, watch);
            best = best == null || measured.largest() < best.largest() ? measured : best;
            goals.addLessons(measured, CLEAN);
        }
        List<Segment> segments = new ArrayList<>();
        for (Patch patch : patches) {
            segments.add(new Segment(
                    NinePoints.extremes(patch.points()), Part.of(faces.get(segments.size())), patch.samples()));
        }
        return Optional.ofNullable(best).map(measured -> new Fit(measured, segments, List.copyOf(cells)));
    }

    /** The planes of the mesh's box: low then high, along each axis. */
    private List<Shape> walls() {
        Box box = target.mesh().box();
        List<Shape> walls = new ArrayList<>();
        for (Vec3 axis : AXES) {
            walls.add(Shape.plane(box.low(), axis, reach));
            walls.add(Shape.plane(box.high(), axis, reach));
        }
        return walls;
    }

    /** Planes round each curved patch. Faces alone cannot say where a fillet ends, or cut off a second sheet. */
    private Set<Shape> fences() {
        Set<Shape> fences = new LinkedHashSet<>();
        for (Patch patch : patches) {
            if (patch.flat()) {
                continue;
            }
            List<Vec3> points = patch.points();
            for (Vec3 direction : directions(patch)) {
                Comparator<Vec3> along = Comparator.comparingDouble(direction::dot);
                fences.add(Shape.plane(points.stream().min(along).orElseThrow(), direction, reach / 8));
                fences.add(Shape.plane(points.stream().max(along).orElseThrow(), direction, reach / 8));
            }
        }
        return fences;
    }

    /** The axes, and the patch's own: its mean normal, the way that its normals turn, and the line that they turn about. */
    private static List<Vec3> directions(Patch patch) {
        List<Vec3> normals = patch.samples().stream().map(Sample::normal).toList();
        Vec3 mean = Spread.of(normals).centre();
        Vec3 first = normals.stream().min(Comparator.comparingDouble(mean::dot)).orElseThrow();
        Vec3 across = normals.stream()
                .map(first::cross)
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        Vec3 last = normals.stream().min(Comparator.comparingDouble(first::dot)).orElseThrow();
        List<Vec3> directions = new ArrayList<>(AXES);
        directions.addAll(
                List.of(mean, first.plus(last), across, across.cross(mean), across.cross(first), across.cross(last)));
        directions.removeIf(direction -> direction.length() < 0.02);
        return directions;
    }
}
