package org.isolab.course.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.course.Reason;
import org.isolab.course.budget.Budget;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** Each solid, and the ground, has the target's colour at each point of its surface. */
record SameColor() implements Criterion {
    /** In the screen's levels, from 0 to 1. */
    private static final double TOLERANCE = 0.06;

    /** The share of points that may differ, since some fall on the edges of a pattern. */
    private static final double STRAYS = 0.04;

    @Override
    public List<Reason> faults(Pair pair) {
        return Counterpart.faults(
                pair,
                solid -> fault(solid, pair).stream()
                        .map(key -> Words.note(solid.place("color"), "color." + key, solid.name()))
                        .toList());
    }

    private static Optional<String> fault(Counterpart solid, Pair pair) {
        Paint yourPaint = solid.yours().material().paint();
        Paint wantedPaint = solid.wanted().material().paint();
        List<Vec3> yours = colors(yourPaint, solid.skin(), pair.budget());
        List<Vec3> wanted = colors(wantedPaint, solid.skin(), pair.free());
        if (differing(yours, wanted) <= STRAYS) {
            return Optional.empty();
        }
        Box yourGamut = gamut(yours);
        Box gamut = gamut(wanted);
        if (yourGamut.diagonal() < TOLERANCE || gamut.diagonal() < TOLERANCE) {
            return Optional.of(
                    gamut.diagonal() >= TOLERANCE
                            ? "plain"
                            : yourGamut.diagonal() >= TOLERANCE ? "patterned" : "other");
        } else if (differing(List.of(yourGamut.low(), yourGamut.high()), List.of(gamut.low(), gamut.high())) > 0) {
            return Optional.of("palette");
        } else if (differing(Points.mapped(yours, gamut.centre().times(2)::minus), wanted) <= STRAYS) {
            return Optional.of("swapped");
        }
        return Optional.of(rescaled(yourPaint, wantedPaint, Points.thinned(solid.skin(), 100), pair));
    }

    /** Tries whether the pattern is the target's at another scale, which is a simple fraction if it was typed. */
    private static String rescaled(Paint yours, Paint wanted, List<Vec3> skin, Pair pair) {
        double[] scales = IntStream.range(0, 100)
                .mapToDouble(i -> (i % 10 + 1) / Math.floor(i / 10.0 + 1))
                .filter(scale -> scale != 1)
                .distinct()
                .toArray();
        List<Vec3> points = Arrays.stream(scales)
                .boxed()
                .flatMap(scale -> skin.stream().map(point -> point.times(scale)))
                .toList();
        List<Vec3> all = colors(yours, points, pair.budget());
        List<Vec3> colors = colors(wanted, skin, pair.free());
        for (int i = 0; i < scales.length; i++) {
            if (differing(all.subList(i * skin.size(), (i + 1) * skin.size()), colors) <= STRAYS) {
                return scales[i] < 1 ? "fine" : "coarse";
            }
        }
        return "pattern";
    }

    private static List<Vec3> colors(Paint paint, List<Vec3> points, Budget budget) {
        List<double[]> channels = Stream.of(paint.red(), paint.green(), paint.blue())
                .map(channel -> Points.values(Sampler.of(channel), points, budget))
                .toList();
        return IntStream.range(0, points.size())
                .mapToObj(i -> Points.of(channel -> level(channels.get(channel)[i])))
                .toList();
    }

    /** Near enough to sRGB for telling colours apart. */
    private static double level(double linear) {
        return linear > 0 ? Math.sqrt(Math.min(1, linear)) : 0;
    }

    private static double differing(List<Vec3> yours, List<Vec3> wanted) {
        return IntStream.range(0, yours.size())
                .mapToDouble(i -> yours.get(i).minus(wanted.get(i)).length() > TOLERANCE ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static Box gamut(List<Vec3> colors) {
        return colors.stream()
                .map(color -> new Box(color, color))
                .reduce(Box::hull)
                .orElseThrow();
    }
}
