package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Stray;
import org.isolab.compress.gauge.Survey;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;

/** Cuts out specks that float beside a model, and fills bubbles under its surface, though they keep the tolerance. */
final class Sweeper {
    private static final double NEAREST = 0.25;
    private static final double LARGEST_RADIUS = 1.2;
    private static final double STEP = 0.04;
    private static final int MOST_SPECKS = 40;
    private static final int WAYS = 64;

    /** Spread evenly, along a spiral that turns by the golden angle. */
    private static final List<Vec3> DIRECTIONS = IntStream.range(0, WAYS)
            .mapToObj(i -> {
                double z = (2.0 * i + 1) / WAYS - 1;
                double ring = Math.sqrt(1 - z * z);
                return new Vec3(ring * StrictMath.cos(2.39996 * i), ring * StrictMath.sin(2.39996 * i), z);
            })
            .toList();

    private final Target target;
    private final Survey survey;

    private Sweeper(Target target, Survey survey) {
        this.target = target;
        this.survey = survey;
    }

    /** The fit as it was, if it has no speck or would be the worse for losing them. */
    static Fit sweep(Target target, Fit fit, Watch watch) {
        if (!fit.isSafe() || fit.model().functions() > Model.LIMIT * 7 / 8) {
            return fit;
        }
        var sweeper = new Sweeper(target, fit.deviation().survey());
        List<Shape> balls = new ArrayList<>();
        Model model = fit.model();
        for (Stray stray : fit.deviation().strays(NEAREST)) {
            watch.run();
            for (boolean solid : new boolean[] {true, false}) {
                Optional<Shape> ball = balls.size() < MOST_SPECKS && !isCovered(stray.point(), balls)
                        ? sweeper.ballRound(stray.point(), solid)
                        : Optional.empty();
                if (ball.isPresent()) {
                    balls.add(ball.get());
                    model = model.with(Part.of(ball.get()), !solid);
                }
            }
        }
        Fit swept = balls.isEmpty() ? fit : new Fit(new Deviation(target, model, watch), fit.segments(), fit.cells());
        return swept.isSafe() ? swept : fit;
    }

    private static boolean isCovered(Vec3 point, List<Shape> balls) {
        return balls.stream().anyMatch(ball -> ball.quadric().at(point) > 0);
    }

    /** A ball that holds the speck or the bubble at a point of the surface, and meets nothing else. */
    private Optional<Shape> ballRound(Vec3 point, boolean solid) {
        Vec3 across = survey.normal(point).times(solid ? -1 : 1);
        double width = STEP;
        while (width < 2 * LARGEST_RADIUS && survey.contains(point.plus(across.times(width))) == solid) {
            width += STEP + width / 4;
        }
        Vec3 centre = point.plus(across.times(width / 2));
        // A bead of a thin limb, or a grain of the mesh's own, is no speck.
        if (width >= 2 * LARGEST_RADIUS || target.contains(centre) == solid) {
            return Optional.empty();
        }
        for (double radius = width / 2 + STEP; radius < LARGEST_RADIUS; radius += STEP) {
            Shape ball = Shape.ball(centre, radius);
            if (DIRECTIONS.stream()
                    .noneMatch(way -> survey.contains(ball.centre().plus(way.times(ball.radius() - STEP / 2))) == solid
                            || survey.contains(ball.centre().plus(way.times(ball.radius()))) == solid)) {
                return Optional.of(ball);
            }
        }
        return Optional.empty();
    }
}
