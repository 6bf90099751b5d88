package org.isolab.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Finds the patch of a scan that a curve surrounds. */
final class PatchFinder {
    private static final Texts TEXTS = Texts.of("measure");

    /** Below this cosine between the surface's normal and the prism, a small slip of a point moves the cut far. */
    private static final double GRAZING = 0.3;

    /** A cut that leaves the curve by this share of its size has wandered off. */
    private static final double STRAY = 0.3;

    /** Openings of more than this share of the curve's area are no holes, but the scan's edge. */
    private static final double SMALL_HOLES = 0.25;

    // Mean distances of the points from the surface, as shares of the curve's size.
    private static final double NEAR = 0.05;
    private static final double FAR = 0.5;

    final List<String> notices = new ArrayList<>();

    private final Scan scan;
    private final Curve curve;
    private final double hover;

    /** A cut, and of its lines those that pass by the points. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Lines(Cut cut, int[] numbers, BitSet own) {
        boolean owns(int crossing) {
            return own.get(numbers[crossing]);
        }
    }

    PatchFinder(Scan scan, Curve curve) {
        this.scan = scan;
        this.curve = curve;
        hover = scan.meanDistance(curve.points);
    }

    Patch find() throws RegionException {
        if (hover > FAR * curve.size) {
            throw new RegionException("points.far", hover);
        }
        if (hover > NEAR * curve.size) {
            notices.add(TEXTS.get("points.off", hover));
        }
        Prism prism = new Prism(scan.mesh(), curve);
        Optional<Mesh> flat = prism.within(scan.nearest(curve.points.get(0)).triangle());
        if (flat.isPresent()) {
            return Patch.of(flat.get());
        }
        Lines straight = lines(prism.cut());
        boolean grazing = grazes();
        Optional<Patch> found = grazing || foldsBack(straight) ? Optional.empty() : surrounded(straight, false);
        if (found.isPresent()) {
            return found.get();
        }
        Lines square = lines(new Curtain(scan, curve).cut());
        found = surrounded(square, true);
        if (found.isPresent()) {
            notices.add(TEXTS.get("cut.square"));
            return found.get();
        }
        if (grazing
                && !square.own().isEmpty()
                && !square.own().intersects(square.cut().openLines(square.numbers()))) {
            throw new RegionException("no.patch");
        }
        return withinPrism(prism, straight);
    }

    private Lines lines(Cut cut) {
        int[] numbers = cut.lines();
        return new Lines(cut, numbers, cut.nearestLines(numbers, curve.points));
    }

    private boolean grazes() {
        long steep = curve.points.stream()
                .map(point ->
                        scan.mesh().areaVector(scan.nearest(point).triangle()).unit())
                .filter(normal -> Math.abs(normal.dot(curve.frame.normal())) < GRAZING)
                .count();
        return 2 * steep > curve.points.size();
    }

    /** Whether the prism passes the surface's outline, so that its cut runs on along the far side. */
    private boolean foldsBack(Lines lines) {
        double[] lengths = new double[2];
        for (Cut.Chord chord : lines.cut().chords) {
            double facing = scan.mesh().areaVector(chord.triangle()).unit().dot(curve.frame.normal());
            if (lines.owns(chord.from()) && Math.abs(facing) > 1e-6) {
                lengths[facing > 0 ? 0 : 1] += lines.cut()
                        .place(chord.from())
                        .minus(lines.cut().place(chord.to()))
                        .length();
            }
        }
        return Math.min(lengths[0], lengths[1]) > 0.25 * Math.max(lengths[0], lengths[1]);
    }

    private boolean strays(Lines lines) {
        Cut cut = lines.cut();
        return IntStream.range(0, cut.crossings.size()).filter(lines::owns).anyMatch(crossing -> {
            Vec3 onCurve = curve.sample((int) cut.crossings.get(crossing).along());
            return curve.frame.local(cut.place(crossing)).minus(onCurve).length() > STRAY * curve.size + hover;
        });
    }

    /** Slits the scan only along the curve, so that an overhang stays on the patch and the far side off it. */
    private Optional<Patch> surrounded(Lines lines, boolean eitherSide) {
        if (lines.own().isEmpty() || strays(lines)) {
            return Optional.empty();
        }
        BitSet open = lines.cut().openLines(lines.numbers());
        Pieces pieces =
                new Pieces(lines.cut(), chord -> lines.owns(chord.from()) || open.get(lines.numbers()[chord.from()]));
        BitSet inner = pieces.beside(lines::owns, true);
        BitSet outer = pieces.beside(lines::owns, false);
        if (inner.intersects(outer)) {
            return Optional.empty();
        }
        Patch inside = Patch.of(pieces.mesh(inner));
        Optional<Patch> best = Optional.of(inside);
        if (eitherSide || !isWhole(inside)) {
            best = Stream.of(inside, Patch.of(pieces.mesh(outer)))
                    .filter(this::isWhole)
                    .filter(patch -> eitherSide || !open.intersects(lines.own()))
                    .min(Comparator.comparingDouble(patch -> patch.mesh().area()))
                    .or(() -> eitherSide ? Optional.empty() : Optional.of(inside));
        }
        if (best.isPresent() && open.intersects(lines.own())) {
            notices.add(TEXTS.get("curve.off"));
        }
        return best;
    }

    private boolean isWhole(Patch patch) {
        return patch.widestRim() > curve.area() / 2 && patch.holes() < SMALL_HOLES * curve.area();
    }

    /** Where the curve alone cuts nothing off, as round a handle or beyond the scan's edge, the whole prism does. */
    private Patch withinPrism(Prism prism, Lines lines) throws RegionException {
        Pieces pieces = new Pieces(lines.cut(), chord -> true);
        BitSet chosen = pieces.beside(lines::owns, true);
        int vertex = scan.mesh().corners()[3 * scan.nearest(curve.points.get(0)).triangle()];
        if (prism.holds(scan.mesh().vertex(vertex))) {
            chosen.set(pieces.holding(vertex));
        }
        Mesh patch = pieces.mesh(chosen);
        if (patch.triangleCount() == 0) {
            throw new RegionException("no.patch");
        }
        notices.add(TEXTS.get("cut.whole.prism"));
        return Patch.of(patch);
    }
}
