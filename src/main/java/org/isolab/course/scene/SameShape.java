package org.isolab.course.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.course.Reason;
import org.isolab.render.scene.Vec3;

/**
 * The solids fill the same space as the target's.
 *
 * @param within the tolerance, as a share of the target's size
 */
record SameShape(double within, List<Probe> probes) implements Criterion {
    static final double USUAL_TOLERANCE = 0.004;

    @Override
    public List<Reason> faults(Pair pair) {
        double tolerance = within * pair.size();
        Mismatch mismatch = Mismatch.of(pair, tolerance);
        if (mismatch.isNone()) {
            return List.of();
        }
        var account = new Account(pair, tolerance);
        List<Probe> wholeAnswers =
                probes.stream().filter(Probe.Like.class::isInstance).toList();
        Optional<Reason> cause = Probe.first(
                        wholeAnswers,
                        pair,
                        other -> isRoughly(other)
                                && Mismatch.of(other, tolerance).isNone())
                .or(account::grossFault)
                .or(account::slip);
        if (cause.isPresent()) {
            return List.of(cause.get());
        }
        List<Probe> points =
                probes.stream().filter(Probe.Side.class::isInstance).toList();
        return Stream.concat(Probe.first(points, pair, other -> false).stream(), account.material(mismatch).stream())
                .toList();
    }

    /** A quick look that spares most foreseen mistakes a survey. */
    private static boolean isRoughly(Pair pair) {
        List<Vec3> sample = Points.thinned(pair.yourSurvey().bulk, 200);
        int[] owners = pair.target().owners(sample, pair.free());
        return Arrays.stream(owners).filter(owner -> owner < 0).count() <= 0.1 * owners.length;
    }
}
