package org.isolab.course.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.course.LabException;
import org.isolab.course.Yaml;
import org.isolab.measure.Cells;
import org.isolab.measure.Curve;
import org.isolab.measure.Enclosure;
import org.isolab.measure.Enclosure.Shape;
import org.isolab.measure.Figures;
import org.isolab.measure.Measurement;
import org.isolab.measure.Plane;
import org.isolab.measure.RegionException;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Reads the entries of a step's {@code checks}. */
final class Demands {
    static final Texts TEXTS = Texts.of("measurelab");
    static final List<String> KEYS =
            List.of("points", "follows", "shape", "volume", "whole", "cells", "mirror", "answer");

    private static final double LARGEST = 1e30;
    private static final Pattern NUMBER =
            Pattern.compile("\\s*([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)\\.?\\s*(?:\\p{L}.*)?");

    private Demands() {}

    static Demand read(String key, Yaml value, List<Vec3> solution) throws LabException {
        return switch (key) {
            case "points" -> points(value.whole(Curve.LEAST_POINTS, Curve.MOST_POINTS));
            case "follows" -> follows(value, solution);
            case "shape" -> shape(value.choose(value.text(), List.of(Shape.BUMP, Shape.DENT), Shape::key));
            case "volume" -> volume(value.allowing(List.of("is", "within")));
            case "whole" -> whole(value.flag());
            case "cells" -> cells(value.allowing(List.of("within", "most")));
            case "mirror" -> mirror(value.allowing(List.of("plane", "within")));
            default -> answer(value.allowing(List.of("is", "of", "within")));
        };
    }

    private static Optional<String> unless(boolean met, String key, Object... arguments) {
        return met ? Optional.empty() : Optional.of(TEXTS.get(key, arguments));
    }

    private static Demand ofRegion(String title, BiFunction<Measurement, Enclosure, Optional<String>> test) {
        return new Demand(
                title,
                found -> found.isOfRegion()
                        ? test.apply(found, found.solid().orElseThrow())
                        : Optional.of(TEXTS.get(found.study().whole() ? "region.whole" : "region.none")));
    }

    private static Demand points(int least) {
        return new Demand(
                TEXTS.get("points", least),
                found -> unless(
                                found.study().points().size() >= least,
                                "points.off",
                                found.study().points().size())
                        .or(() -> found.isOfRegion()
                                ? Optional.empty()
                                : Optional.of(
                                        found.fault().map(Figures::sentence).orElse(TEXTS.get("region.whole")))));
    }

    private static Demand follows(Yaml value, List<Vec3> solution) throws LabException {
        double slack = value.number(0, LARGEST);
        Curve guide;
        try {
            guide = Curve.through(solution);
        } catch (RegionException none) {
            throw value.refuse(String.valueOf(none.getMessage()));
        }
        return ofRegion(TEXTS.get("follows"), (found, region) -> {
            try {
                double gap = Curve.through(found.study().points()).gapTo(guide);
                return unless(gap <= slack, "follows.off", Figures.rounded(gap, 2), slack);
            } catch (RegionException none) {
                return Optional.of(TEXTS.get("region.none"));
            }
        });
    }

    private static Demand shape(Shape wanted) {
        return ofRegion(
                TEXTS.get("shape." + wanted.key()),
                (found, region) -> unless(
                        region.shape() == wanted, "shape.off." + region.shape().key()));
    }

    private static Demand volume(Yaml value) throws LabException {
        double wanted = value.get("is").number(0, LARGEST);
        double percent = percent(value);
        return ofRegion(TEXTS.get("volume", percent), (found, region) -> {
            double off = 100 * (region.volume() / wanted - 1);
            return unless(
                    Math.abs(off) <= percent,
                    off > 0 ? "volume.more" : "volume.less",
                    Figures.rounded(Math.abs(off), 2));
        });
    }

    private static Demand whole(boolean wanted) {
        String key = wanted ? "whole" : "not.whole";
        return new Demand(TEXTS.get(key), found -> unless(found.study().whole() == wanted, key + ".off"));
    }

    private static Demand cells(Yaml value) throws LabException {
        double percent = percent(value);
        int most = value.get("most").whole(Cells.COARSEST, Cells.FINEST);
        return new Demand(TEXTS.get("cells", percent, most), found -> {
            int cells = found.study().cells();
            if (found.solid().isEmpty() || found.isOfRegion()) {
                return Optional.of(TEXTS.get("cells.whole"));
            }
            Enclosure solid = found.solid().get();
            double off = Math.abs(100 * (solid.cells(cells).volume() / solid.volume() - 1));
            return unless(cells <= most, "cells.many", cells)
                    .or(() -> unless(off <= percent, "cells.off", cells, Figures.rounded(off, 2)));
        });
    }

    /** The planes are compared by where they send the region. */
    private static Demand mirror(Yaml value) throws LabException {
        Yaml written = value.get("plane");
        Plane wanted = Plane.parse(written.text()).orElseThrow(() -> written.refuse(TEXTS.get("mirror.plane")));
        double slack = value.get("within").number(0, LARGEST);
        return ofRegion(TEXTS.get("mirror"), (found, region) -> {
            if (found.study().mirror().isEmpty()) {
                return Optional.of(TEXTS.get("mirror.none"));
            }
            Plane plane = found.study().mirror().get();
            double gap = found.study().points().stream()
                    .mapToDouble(point ->
                            plane.reflect(point).minus(wanted.reflect(point)).length() / 2)
                    .max()
                    .orElseThrow();
            return unless(gap <= slack, "mirror.off", Figures.rounded(gap, 2));
        });
    }

    private static Demand answer(Yaml value) throws LabException {
        double percent = percent(value);
        Function<Measurement, Optional<Double>> right;
        if (value.find("of").isPresent()) {
            Yaml figure = value.get("of");
            right = figure.choose(figure.text(), List.of("volume", "difference"), name -> name)
                            .equals("volume")
                    ? found -> found.solid().map(Enclosure::volume)
                    : Measurement::difference;
        } else {
            double number = value.get("is").number(-LARGEST, LARGEST);
            right = found -> Optional.of(number);
        }
        return new Demand(TEXTS.get("answer", percent), found -> {
            Matcher typed = NUMBER.matcher(
                    found.study().answer().replace(',', '.').replace('−', '-').replaceAll("(?<=\\d)\\h(?=\\d{3})", ""));
            if (!typed.matches()) {
                return Optional.of(TEXTS.get(found.study().answer().isBlank() ? "answer.none" : "answer.number"));
            }
            return right.apply(found)
                    .map(number -> unless(
                            Math.abs(Double.parseDouble(typed.group(1)) / number - 1) <= percent / 100,
                            "answer.off",
                            typed.group(1)))
                    .orElse(Optional.of(TEXTS.get("answer.early")));
        });
    }

    private static double percent(Yaml value) throws LabException {
        return value.get("within").number(0, 100);
    }
}
