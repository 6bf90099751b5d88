package org.isolab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * What a study finds on a scan.
 *
 * @param solid the region, or the whole scan; empty if that is open and was not to be closed, or the points mark nothing
 * @param twin the region within the points' mirror images, set on the surface
 * @param fault why the points, or their mirror images, mark no region
 */
public record Measurement(
        Scan scan, Study study, Optional<Enclosure> solid, Optional<Enclosure> twin, Optional<String> fault) {
    private static final Texts TEXTS = Texts.of("measure");

    public static Measurement of(Scan scan, Study study) {
        Optional<Enclosure> solid = Optional.empty();
        Optional<Enclosure> twin = Optional.empty();
        Optional<String> fault = Optional.empty();
        try {
            if (study.whole() || study.points().isEmpty()) {
                boolean closes = scan.mended().closed() ? scan.mended().twoSided() : study.whole();
                solid = closes ? Optional.of(scan.whole()) : solid;
            } else {
                solid = Optional.of(Enclosure.ofRegion(scan, study.points()));
                if (study.mirror().isPresent()) {
                    List<Vec3> images =
                            mirrored(scan, study.points(), study.mirror().get());
                    twin = Optional.of(Enclosure.ofRegion(scan, images));
                }
            }
        } catch (RegionException none) {
            String cause = String.valueOf(none.getMessage());
            fault = Optional.of(solid.isEmpty() ? cause : TEXTS.get("of.twin", cause));
        }
        return new Measurement(scan, study, solid, twin, fault);
    }

    /** As {@link #of}, but at once if only the units, the cells or the answer have changed. */
    public Measurement revised(Scan other, Study changed) {
        boolean same = other.equals(scan)
                && changed.withUnits(study.units())
                        .withCells(study.cells())
                        .withAnswer(study.answer())
                        .equals(study);
        return same ? new Measurement(scan, changed, solid, twin, fault) : of(other, changed);
    }

    private static List<Vec3> mirrored(Scan scan, List<Vec3> points, Plane plane) throws RegionException {
        List<Vec3> images = points.stream().map(plane::reflect).toList();
        double distance = scan.meanDistance(images);
        if (distance > 0.25 * Curve.through(points).size) {
            throw new RegionException("mirror.far", Figures.rounded(distance, 2));
        }
        return images.stream().map(image -> scan.nearest(image).point()).toList();
    }

    public boolean isOfRegion() {
        return solid.filter(found -> found.shape() != Enclosure.Shape.SOLID).isPresent();
    }

    /** Without caps. If nothing is enclosed, the whole scan's. */
    public double area() {
        return solid.map(Enclosure::area).orElseGet(scan.mesh()::area);
    }

    /** By how much the region stands out more than its twin does. */
    public Optional<Double> difference() {
        return twin.flatMap(other -> solid.map(own -> own.signedVolume() - other.signedVolume()));
    }

    /** What the user should know of the figures; what was found in the file is the scan's to tell. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>(solid.map(Enclosure::notices).orElse(List.of()));
        twin.ifPresent(other -> other.notices().forEach(notice -> notices.add(TEXTS.get("of.twin", notice))));
        return notices;
    }
}
