package org.isolab.render.tape.ball;

import org.isolab.render.scene.Vec3;

/**
 * Climbs to a local maximum of a field within a ball, by a proximal bundle method. It keeps the tangent planes of the
 * last few points, so it follows a ridge of a min or abs, where plain ascent would zigzag to a halt.
 */
final class Climber {
    private static final int PLANES = 4;
    private static final int SWEEPS = 4;

    private final Vec3 centre;
    private final double radius;
    private final double precision;
    private final Vec3[] points = new Vec3[PLANES];
    private final Vec3[] gradients = new Vec3[PLANES];
    private final double[] values = new double[PLANES];
    private final double[] weights = new double[PLANES];
    private final double[] errors = new double[PLANES];
    private final double[] products = new double[PLANES * PLANES];
    private int count;
    private int best;

    /** The step for each unit of gradient. */
    private double stride;

    private double promised;
    private Vec3 trial;

    /** @param precision the gain at which to stop, as a share of the field's change across the radius */
    Climber(Vec3 centre, double radius, Vec3 start, double precision) {
        this.centre = centre;
        this.radius = radius;
        this.precision = precision;
        trial = start;
    }

    Vec3 trial() {
        return trial;
    }

    double height() {
        return values[best];
    }

    /** Takes in the field at the trial point, and says whether there is another to try. */
    boolean learn(double value, Vec3 gradient) {
        boolean usable = Math.abs(value) < Summit.NO_VALUE && gradient.length() < Summit.NO_VALUE;
        if (count == 0) {
            keep(0, value, gradient);
            weights[0] = 1;
            stride = 0.7 * radius / gradient.length();
            return usable && stride < Double.POSITIVE_INFINITY && plan();
        }
        double gain = value - values[best];
        stride *= gain > 0.7 * promised ? 2 : gain > 0 ? 1 : usable ? 0.7 : 0.3;
        if (usable || gain > 0) {
            int slot = count < PLANES ? count : leastUseful();
            keep(slot, value, gradient);
            best = gain > 0 ? slot : best;
        }
        return (usable || !(gain > 0)) && plan();
    }

    private void keep(int slot, double value, Vec3 gradient) {
        points[slot] = trial;
        values[slot] = value;
        gradients[slot] = gradient;
        count = Math.max(count, slot + 1);
    }

    private int leastUseful() {
        int worst = best == 0 ? 1 : 0;
        for (int i = 0; i < count; i++) {
            if (i != best
                    && (weights[i] < weights[worst] || (weights[i] == weights[worst] && errors[i] > errors[worst]))) {
                worst = i;
            }
        }
        return worst;
    }

    private boolean plan() {
        Vec3 here = points[best];
        double steepness = gradients[best].length();
        for (int i = 0; i < count; i++) {
            Vec3 way = here.minus(points[i]);
            // The second term keeps a far plane that happens to pass through here from stopping the climb.
            errors[i] = Math.abs(values[i] + gradients[i].dot(way) - values[best])
                    + 0.05 * steepness * way.dot(way) / radius;
        }
        Vec3 outward = here.minus(centre).times(1 / radius);
        Vec3 direction = outward.dot(outward) > 1 - 1e-9 ? combine(outward) : Vec3.ORIGIN;
        boolean onRim = direction.dot(outward) > 0;
        direction = onRim ? direction.minus(outward.times(direction.dot(outward))) : combine(Vec3.ORIGIN);
        promised = stride * direction.dot(direction);
        for (int i = 0; i < count; i++) {
            promised += weights[i] * errors[i];
        }
        double length = stride * direction.length();
        Vec3 reach = here.minus(centre).plus(direction.times(length > radius ? stride * radius / length : stride));
        trial = centre.plus(onRim || reach.length() > radius ? reach.times(radius / reach.length()) : reach);
        return promised > precision * steepness * radius && trial.isFinite();
    }

    /** The mix of the gradients that is best for a step across the given direction, which may be zero. */
    private Vec3 combine(Vec3 blocked) {
        for (int i = 0; i < count; i++) {
            weights[i] = i == best ? 1 : 0;
            for (int j = 0; j <= i; j++) {
                double product = gradients[i].dot(gradients[j]) - gradients[i].dot(blocked) * gradients[j].dot(blocked);
                products[i * PLANES + j] = stride * product;
                products[j * PLANES + i] = stride * product;
            }
        }
        boolean moved = true;
        for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
            moved = false;
            for (int i = 1; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    moved |= weights[i] + weights[j] > 0 && rebalance(i, j);
                }
            }
        }
        Vec3 sum = Vec3.ORIGIN;
        for (int i = 0; i < count; i++) {
            sum = sum.plus(gradients[i].times(weights[i]));
        }
        return sum;
    }

    /** Shifts weight between two planes so as to lower the dual objective the most. */
    private boolean rebalance(int i, int j) {
        double rate = errors[i] - errors[j];
        for (int k = 0; k < count; k++) {
            rate += weights[k] * (products[i * PLANES + k] - products[j * PLANES + k]);
        }
        double curve = products[i * PLANES + i] + products[j * PLANES + j] - 2 * products[i * PLANES + j];
        double shift = -rate / (Math.abs(curve) + Double.MIN_NORMAL);
        shift = shift < -weights[i] ? -weights[i] : shift > weights[j] ? weights[j] : shift;
        weights[i] += shift;
        weights[j] -= shift;
        return Math.abs(shift) > 1e-4;
    }
}
