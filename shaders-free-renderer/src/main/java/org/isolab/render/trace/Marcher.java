package org.isolab.render.trace;

import java.util.Arrays;
import org.isolab.render.tape.Affine;
import org.isolab.render.tape.StretchEvaluator;
import org.isolab.render.tape.Tape;
import org.isolab.render.tape.ValueEvaluator;

/**
 * Finds where rays first enter a solid. A stretch is skipped only when ranges prove it empty; otherwise it is clipped
 * to the part that they leave open, or halved. A hit is a point proven inside, within the ray's tolerance of one proven
 * outside, so neither a jump in the field nor a flat one makes a false surface.
 */
final class Marcher {
    /** The shortest stretch, as a share of the tolerance. One that is still open is settled by its end point. */
    private static final double SHORTEST = 1.0 / 128;

    /** After so many steps the shortest stretch grows, up to a share of the ray, so that every ray ends. */
    private static final int FREE_STEPS = 200;

    private static final double COARSEST = 1.0 / 256;

    /** In tolerances: ranges that leave a shorter stretch open have met a jump or a pole. */
    private static final double TINY = 16;

    /** The rays that hit in the last march; each is outside at its {@link #at} and inside at its {@link #end}. */
    final int[] hits = new int[Rays.CAPACITY];

    final double[] at = new double[Rays.CAPACITY];
    final double[] end = new double[Rays.CAPACITY];
    int hitCount;

    private final StretchEvaluator stretches;
    private final ValueEvaluator points;
    private final Meter meter;

    private final int[] active = new int[Rays.CAPACITY];
    private final double[] length = new double[Rays.CAPACITY];
    private final boolean[] endsInside = new boolean[Rays.CAPACITY];

    /** A stretch ahead that is already proven empty. */
    private final double[] clearFrom = new double[Rays.CAPACITY];

    private final double[] clearTo = new double[Rays.CAPACITY];

    /** Where each ray stood before it last moved on. */
    private final double[] behind = new double[Rays.CAPACITY];

    /** The end that each ray was given, until it has been needed once. */
    private final double[] limit = new double[Rays.CAPACITY];

    /** The end of the last stretch that ranges left open. */
    private final double[] openTo = new double[Rays.CAPACITY];

    private final int[] undecided = new int[Tape.LANES];
    private int undecidedCount;
    private int count;
    private int survivors;
    private boolean anyHit;
    private double shortest;
    private double coarsest;

    Marcher(StretchEvaluator stretches, ValueEvaluator points, Meter meter) {
        this.stretches = stretches;
        this.points = points;
        this.meter = meter;
    }

    void add(int ray, double from, double to, double firstLength) {
        active[count++] = ray;
        at[ray] = from;
        end[ray] = to;
        length[ray] = firstLength < to - from ? firstLength : to - from;
        endsInside[ray] = false;
        clearTo[ray] = 0;
        openTo[ray] = 0;
        behind[ray] = from;
        limit[ray] = to;
    }

    /**
     * Marches the rays added since the last call.
     *
     * @param leaving whether they are within the solid and look for the way out
     * @param any whether any point inside will do, as for a shadow
     */
    void march(Region.Leaf leaf, Rays rays, boolean leaving, boolean any) {
        Tape tape = leaf.tape();
        anyHit = any;
        hitCount = 0;
        shortest = SHORTEST;
        coarsest = COARSEST * leaf.box().diagonal();
        for (int step = 0; count > 0; step++) {
            shortest *= step > FREE_STEPS ? 1.1 : 1;
            survivors = 0;
            for (int first = 0; first < count; first += Tape.LANES) {
                int lanes = Math.min(Tape.LANES, count - first);
                load(rays, first, lanes);
                Affine proof = stretches.run(tape, leaving, lanes);
                meter.spend(tape, lanes);
                if (meter.recorder != null) {
                    record(meter.recorder, leaf, rays, proof, first, lanes);
                }
                undecidedCount = 0;
                for (int lane = 0; lane < lanes; lane++) {
                    advance(rays, active[first + lane], proof, lane);
                }
                if (undecidedCount > 0) {
                    settle(leaf, rays, leaving);
                }
            }
            count = survivors;
        }
    }

    private void record(Recorder recorder, Region.Leaf leaf, Rays rays, Affine proof, int first, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            int ray = active[first + lane];
            double valid = stretches.valid[lane];
            recorder.tried(
                    rays.sample[ray],
                    leaf.solid(),
                    at[ray],
                    valid * length[ray],
                    proof.c[lane] / valid,
                    proof.e[lane] / valid);
        }
    }

    private void load(Rays rays, int first, int lanes) {
        Affine x = stretches.x;
        Affine y = stretches.y;
        Affine z = stretches.z;
        for (int lane = 0; lane < lanes; lane++) {
            int ray = active[first + lane];
            double half = 0.5 * length[ray];
            double middle = at[ray] + half;
            x.c[lane] = rays.x(ray, middle);
            y.c[lane] = rays.y(ray, middle);
            z.c[lane] = rays.z(ray, middle);
            x.d[lane] = half * rays.directionX[ray];
            y.d[lane] = half * rays.directionY[ray];
            z.d[lane] = half * rays.directionZ[ray];
        }
        Arrays.fill(x.e, 0, lanes, 0);
        Arrays.fill(y.e, 0, lanes, 0);
        Arrays.fill(z.e, 0, lanes, 0);
    }

    private void advance(Rays rays, int ray, Affine proof, int lane) {
        double lead = proof.c[lane];
        double trail = proof.d[lane];
        double inside = proof.e[lane];
        double valid = stretches.valid[lane];
        double start = at[ray];
        double span = length[ray];
        if (!(lead + trail + inside >= 0)) {
            lead = 0;
            trail = 0;
            inside = Double.POSITIVE_INFINITY;
        }
        if (inside == 0 && !anyHit && start - behind[ray] > rays.toleranceAt(ray, start)) {
            stepBack(ray);
            return;
        }
        // A jump is stepped over, from a hair before it to a hair beyond.
        double hair = valid < 1 ? 0.25 * leastLength(rays, ray) : 0;
        valid -= hair / span;
        if (lead > 0) {
            behind[ray] = valid < 1 ? Double.POSITIVE_INFINITY : start;
        }
        if (lead >= valid) {
            if (endsInside[ray] && valid == 1) {
                reconsiderEnd(rays, ray, lead);
            }
            pass(
                    rays,
                    ray,
                    start + valid * span + 2 * hair,
                    valid < 1 ? span : afterEmpty(rays, ray, start + span, span));
            return;
        }
        double from = start + lead * span;
        double open = (valid < 1 - trail ? valid : 1 - trail) - lead;
        if (inside <= valid) {
            end[ray] = start + inside * span;
            endsInside[ray] = true;
            open = inside - lead;
        } else if (trail > 0.25 && valid == 1 && clearTo[ray] <= start) {
            clearFrom[ray] = start + (1 - trail) * span;
            clearTo[ray] = start + span;
        }
        if (endsInside[ray] && (anyHit || end[ray] - from <= rays.toleranceAt(ray, from))) {
            hit(rays, ray, from);
            return;
        }
        double least = leastLength(rays, ray);
        // Near an end that is inside, the least length shrinks with each move, so a creeping ray needs some slack.
        if (span <= (endsInside[ray] ? 1.1 : 1) * least) {
            undecided[undecidedCount++] = ray;
            return;
        }
        openTo[ray] = from + open * span;
        double next = (open > 0.5 ? 0.5 : 1) * open * span;
        goOn(ray, from, next > least ? next : least);
    }

    /** Takes back a move that ended inside, as only one by an offset's estimated ranges can. */
    private void stepBack(int ray) {
        end[ray] = at[ray];
        endsInside[ray] = true;
        clearTo[ray] = 0;
        goOn(ray, behind[ray], 0.5 * (end[ray] - behind[ray]));
        behind[ray] = Double.POSITIVE_INFINITY;
    }

    /** Gives up an end that a closer look finds to be well outside; that too takes estimated ranges. */
    private void reconsiderEnd(Rays rays, int ray, double lead) {
        double tolerance = rays.toleranceAt(ray, end[ray]);
        boolean reached = at[ray] + length[ray] > end[ray] - tolerance;
        if (reached && at[ray] + lead * length[ray] > end[ray] + tolerance && limit[ray] > end[ray]) {
            end[ray] = limit[ray];
            endsInside[ray] = false;
            limit[ray] = 0;
        }
    }

    /** The next length. A jump is closed in on without overshooting, and then left quickly. */
    private double afterEmpty(Rays rays, int ray, double reached, double span) {
        if (span > TINY * rays.toleranceAt(ray, reached)) {
            return 2 * span;
        }
        double open = openTo[ray] - reached;
        return open > 0.5 * span ? Math.min(open, 2 * span) : 8 * span;
    }

    private double leastLength(Rays rays, int ray) {
        double least = shortest * rays.toleranceAt(ray, at[ray]);
        if (shortest == SHORTEST) {
            return least;
        }
        // Once the end is known to be inside, what is left is halved.
        return Math.min(least, endsInside[ray] ? 0.5 * (end[ray] - at[ray]) : coarsest);
    }

    /** Moves a ray to the end of an empty stretch. */
    private void pass(Rays rays, int ray, double reached, double nextLength) {
        double from = reached;
        double next = nextLength;
        if (clearTo[ray] > from && from >= clearFrom[ray] - 1e-9 * next) {
            next = Math.max(next, clearTo[ray] - from);
            from = clearTo[ray];
        }
        double left = end[ray] - from;
        if (endsInside[ray] && left <= rays.toleranceAt(ray, from)) {
            hit(rays, ray, Math.min(from, end[ray]));
        } else if (left > 1e-9 * next) {
            goOn(ray, from, next);
        }
    }

    private void goOn(int ray, double from, double next) {
        at[ray] = from;
        length[ray] = next < end[ray] - from ? next : end[ray] - from;
        active[survivors++] = ray;
    }

    private void hit(Rays rays, int ray, double outside) {
        at[ray] = outside - 2 * SHORTEST * rays.toleranceAt(ray, outside);
        hits[hitCount++] = ray;
    }

    /** Settles stretches that ranges leave open at the least length, by the sign at their ends. */
    private void settle(Region.Leaf leaf, Rays rays, boolean leaving) {
        for (int lane = 0; lane < undecidedCount; lane++) {
            int ray = undecided[lane];
            points.x[lane] = rays.x(ray, at[ray] + length[ray]);
            points.y[lane] = rays.y(ray, at[ray] + length[ray]);
            points.z[lane] = rays.z(ray, at[ray] + length[ray]);
        }
        double[] values = points.run(leaf.tape(), undecidedCount);
        meter.spend(leaf.tape(), undecidedCount);
        for (int lane = 0; lane < undecidedCount; lane++) {
            int ray = undecided[lane];
            double span = length[ray];
            if (span > rays.toleranceAt(ray, at[ray])) {
                meter.unproven(leaf.solid());
            }
            if ((values[lane] >= 0) != leaving) {
                end[ray] = at[ray] + span;
                endsInside[ray] = true;
                pass(rays, ray, at[ray], 0.5 * span);
            } else {
                pass(rays, ray, at[ray] + span, shortest == SHORTEST ? 4 * span : leastLength(rays, ray));
            }
        }
    }
}
