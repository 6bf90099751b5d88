package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isolab.compress.fit.Watch.Phase;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Miss;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Stray;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Fits a machined part with a quadric for each face, joined by set operations, which keeps its edges sharp. */
final class Machinist {
    private static final int MOST_PATCHES = 300;
    /** The share of the surface that must lie in faces of one quadric each. */
    private static final double PLAIN_SHARE = 0.35;

    private static final int MEASUREMENTS = 8;
    private static final int PATIENCE = 3;
    /** A flaw shows on a flat face long before it breaks the tolerance. */
    private static final double FLAW = 0.1;
    /** The error allowed round a sample that lies on no patch. */
    private static final double UNFITTED = 0.35;

    /** Two planes nearer than this would leave a step, which is drawn as a line of specks. */
    private static final double SAME_PLANE = 0.07;

    private static final double TOUCHING = 0.98;

    private final Target target;
    private final Watch watch;
    private final double reach;
    private final Faces surface;
    private final List<Patch> patches = new ArrayList<>();
    private final Set<Cell> cells = new LinkedHashSet<>();

    private final Map<Shape, Quadric> planes = new LinkedHashMap<>();
    private final Leeway leeway = new Leeway();

    private record Trial(Deviation deviation, int flaws) {
        double badness() {
            return flaws + deviation.model().functions() + 1e6 * Math.max(0, deviation.largest() - Deviation.SAFE);
        }
    }

    private Machinist(Target target, Watch watch) {
        this.target = target;
        this.watch = watch;
        surface = new Faces(target.mesh());
        reach = target.mesh().box().diagonal();
    }

    /** Empty if the mesh does not look machined. */
    static Optional<Fit> fit(Target target, Watch watch) {
        var machinist = new Machinist(target, watch);
        return machinist.segment() ? Optional.of(machinist.join()) : Optional.empty();
    }

    private boolean segment() {
        List<List<Sample>> regions = surface.regions(target);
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
            List<Patch> cover = CellQuadrics.cover(region, merged, MOST_PATCHES - patches.size(), watch);
            patches.addAll(cover);
            region.stream()
                    .filter(sample -> cover.stream().noneMatch(patch -> patch.holds(sample)))
                    .forEach(sample -> leeway.note(sample.point(), UNFITTED));
        }
        return patches.size() < MOST_PATCHES || curved.isEmpty();
    }

    private Fit join() {
        List<Shape> faces =
                patches.stream().map(patch -> snapped(patch.shape(reach))).toList();
        Map<Integer, List<Integer>> owned = trianglesOfPatches();
        List<Segment> segments = new ArrayList<>();
        for (Patch patch : patches) {
            Part part = Part.of(faces.get(segments.size()));
            Quadric stored = part.baseQuadric();
            patch.points().forEach(point -> leeway.note(point, Math.min(UNFITTED, Patch.distance(stored, point))));
            segments.add(new Segment(
                    owned.getOrDefault(segments.size(), List.of()), NinePoints.extremes(patch.points()), part));
        }
        Goals goals = goals();
        Set<Shape> fences = fences();
        Trial best = trial(goals, faces, fences, Model.EMPTY);
        Trial next = best;
        int idle = 0;
        for (int round = 1; round < MEASUREMENTS && best.flaws > 0 && idle < PATIENCE; round++) {
            watch.report(Phase.JOINING, 0.2 + 0.7 * round / MEASUREMENTS);
            next = trial(goals, faces, fences, next.deviation.model());
            idle = next.badness() < 0.95 * best.badness() ? 0 : idle + 1;
            best = next.badness() < best.badness() ? next : best;
        }
        return new Fit(best.deviation, segments, List.copyOf(cells));
    }

    /** Patches hold only some samples, so the other triangles follow their neighbours. */
    private Map<Integer, List<Integer>> trianglesOfPatches() {
        int[] owners = new int[target.mesh().count()];
        Arrays.fill(owners, -1);
        for (int index = patches.size() - 1; index >= 0; index--) {
            for (Sample sample : patches.get(index).samples()) {
                owners[sample.triangle()] = index;
            }
        }
        surface.spread(owners);
        return IntStream.range(0, owners.length).boxed().collect(Collectors.groupingBy(triangle -> owners[triangle]));
    }

    private Goals goals() {
        watch.report(Phase.JOINING, 0.15);
        var goals = new Goals(target);
        for (Sample sample : Target.thinned(target.samples(), 2 * target.spacing())) {
            watch.run();
            goals.addBeside(sample, leeway.at(sample.point()));
            goals.addClearWitnesses(sample, leeway.at(sample.point()));
        }
        goals.addSpace(new Cell(target.mesh().box().centre(), reach / 2, 0), 6 * target.spacing());
        return goals;
    }

    /** Joins the faces and measures the result. Its flaws become goals for the next trial. */
    private Trial trial(Goals goals, List<Shape> faces, Set<Shape> fences, Model earlier) {
        var measured =
                new Deviation(target, new Joiner(goals.all(), walls(), faces, fences, watch).join(earlier), watch);
        List<Stray> flaws = measured.strays(FLAW).stream()
                .filter(stray -> stray.distance() > leeway.at(stray.point()) + FLAW)
                .toList();
        goals.forbid(flaws, measured.survey());
        List<Miss> misses = measured.misses(2 * FLAW);
        for (Sample miss : Goals.some(misses)) {
            goals.addBeside(miss, leeway.at(miss.point()));
            goals.addClearWitnesses(miss, leeway.at(miss.point()));
        }
        return new Trial(
                measured,
                flaws.size()
                        + (int) misses.stream()
                                .filter(miss -> miss.distance() > 0.6)
                                .count());
    }

    /** A plane met before that is all but this one throughout the mesh's box, or else the shape itself. */
    private Shape snapped(Shape shape) {
        if (shape.kind() != Shape.Kind.PLANE) {
            return shape;
        }
        Box box = target.mesh().box();
        Quadric own = shape.quadric();
        for (Map.Entry<Shape, Quadric> known : planes.entrySet()) {
            Quadric gap = own.plus(-1, known.getValue());
            Vec3 tilt = new Vec3(Math.abs(gap.g()), Math.abs(gap.h()), Math.abs(gap.i()));
            if (Math.abs(gap.at(box.centre())) + tilt.dot(box.size()) / 2 < SAME_PLANE) {
                return known.getKey();
            }
        }
        planes.put(shape, own);
        return shape;
    }

    /** The planes of the mesh's box: low then high, along each axis. */
    private List<Shape> walls() {
        Box box = target.mesh().box();
        List<Shape> walls = new ArrayList<>();
        for (Vec3 axis : Cell.AXES) {
            walls.add(snapped(Shape.plane(box.low(), axis, reach)));
            walls.add(snapped(Shape.plane(box.high(), axis, reach)));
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
            for (Vec3 direction : directions(patch)) {
                Comparator<Sample> along = Comparator.comparingDouble(sample -> direction.dot(sample.point()));
                for (Sample end :
                        List.of(Collections.min(patch.samples(), along), Collections.max(patch.samples(), along))) {
                    // A plane that only touches the patch would shave it.
                    if (Math.abs(end.normal().dot(direction.unit())) < TOUCHING) {
                        fences.add(snapped(Shape.plane(end.point(), direction, reach / 8)));
                    }
                }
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
        List<Vec3> directions = new ArrayList<>(Cell.AXES);
        directions.addAll(
                List.of(mean, first.plus(last), across, across.cross(mean), across.cross(first), across.cross(last)));
        directions.removeIf(direction -> direction.length() < 0.02);
        return directions;
    }
}
