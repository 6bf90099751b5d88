package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.fit.Watch.Phase;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Miss;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Stray;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;

/**
 * The stage that converges whatever came before it. A stray is covered by a ball that lies wholly on the stray's side of
 * the mesh; a point that the model misses gets a small ball of its own, whose surface is within the tolerance of it.
 */
final class Mender {
    private static final int ROUNDS = 12;
    private static final double PATCH_RADIUS = 0.55;
    /** So far under the limit that the coarser search for faults finds every one that breaks it. */
    private static final double FAULT = Deviation.SAFE - 0.1;

    private final Target target;
    private final int room;
    private final List<Shape> balls = new ArrayList<>();
    private Model model;

    private Mender(Target target, Model model, int room) {
        this.target = target;
        this.model = model;
        this.room = room;
    }

    /** Adds at most so many functions, and gives back the best that it reached. */
    static Fit mend(Target target, Fit fit, int budget, Watch watch) {
        int limit = Math.min(
                Model.LIMIT
                        - fit.model().terms().stream()
                                .mapToInt(term -> term.sides().size())
                                .sum(),
                fit.model().functions() + budget);
        Deviation latest = fit.deviation();
        Deviation best = latest;
        for (int round = 0;
                round < ROUNDS
                        && best.largest() > Deviation.SAFE
                        && latest.model().functions() < limit;
                round++) {
            watch.report(Phase.MEASURING, 0);
            latest = new Deviation(target, new Mender(target, latest.model(), limit).mended(latest), watch);
            best = latest.largest() < best.largest() ? latest : best;
        }
        return new Fit(best, fit.segments(), fit.cells());
    }

    private Model mended(Deviation deviation) {
        for (Stray stray : deviation.strays(FAULT)) {
            add(stray.point(), stray.distance() - 0.1, target.contains(stray.point()));
        }
        for (Miss each : deviation.misses(FAULT)) {
            Sample miss = each.sample();
            boolean buried = deviation.survey().contains(miss.point());
            add(miss.point().plus(miss.normal().times(buried ? 0.1 : -0.1)), PATCH_RADIUS, !buried);
        }
        return model;
    }

    private void add(Vec3 centre, double radius, boolean adds) {
        if (model.functions() < room
                && balls.stream().noneMatch(ball -> ball.centre().minus(centre).length() < ball.radius() + 0.3)) {
            Shape ball = Shape.ball(centre, radius);
            balls.add(ball);
            model = model.with(Part.of(ball), adds);
        }
    }
}
