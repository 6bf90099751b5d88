package org.isolab.render.trace;

import java.util.Arrays;
import org.isolab.render.scene.Box;

/**
 * Runs of like rays, each held in one thick ray: at distance t all of them are within {@code slack + t*flare} of {@code
 * origin + t*direction} on each axis. What is proven for the bundle is proven for all its rays.
 */
final class Bundles {
    private static final int SIZE_BITS = 4;

    /** Rays whose directions differ by more do not share a bundle. */
    private static final double MAX_ANGLE = 0.08;

    final int[] first = new int[Rays.CAPACITY + 1];
    final double[][] origin = new double[3][Rays.CAPACITY];
    final double[][] slack = new double[3][Rays.CAPACITY];
    final double[][] direction = new double[3][Rays.CAPACITY];
    final double[][] flare = new double[3][Rays.CAPACITY];

    /** No ray of the bundle goes farther. */
    final double[] far = new double[Rays.CAPACITY];

    /** The stretch that the last {@link #clip} left. */
    final double[] from = new double[Rays.CAPACITY];

    final double[] to = new double[Rays.CAPACITY];

    int count;

    void gather(Rays rays) {
        count = 0;
        for (int start = 0; start < rays.count; start = first[count]) {
            int end = start + 1;
            while (end < rays.count && alike(rays, start, end)) {
                end++;
            }
            first[++count] = end;
            updateFar(rays, count - 1);
        }
        for (int axis = 0; axis < 3; axis++) {
            enclose(rays.direction(axis), direction[axis], flare[axis]);
            if (rays.fromOnePoint) {
                Arrays.fill(origin[axis], 0, count, rays.origin(axis)[0]);
                Arrays.fill(slack[axis], 0, count, 0);
            } else {
                enclose(rays.origin(axis), origin[axis], slack[axis]);
            }
        }
    }

    void updateFar(Rays rays, int bundle) {
        double farthest = 0;
        for (int ray = first[bundle]; ray < first[bundle + 1]; ray++) {
            farthest = rays.far[ray] > farthest ? rays.far[ray] : farthest;
        }
        far[bundle] = farthest;
    }

    int size(int bundle) {
        return first[bundle + 1] - first[bundle];
    }

    double width(int bundle, double distance) {
        return slack[0][bundle]
                + slack[1][bundle]
                + slack[2][bundle]
                + distance * (flare[0][bundle] + flare[1][bundle] + flare[2][bundle]);
    }

    /** Copies to {@code kept} the bundles that meet the box, notes their stretches within it, and counts them. */
    int clip(Box box, int[] candidates, int candidateCount, int[] kept) {
        for (int i = 0; i < candidateCount; i++) {
            from[candidates[i]] = 0;
            to[candidates[i]] = far[candidates[i]];
        }
        for (int axis = 0; axis < 3; axis++) {
            clipAxis(axis, box.low().get(axis), box.high().get(axis), candidates, candidateCount);
        }
        int keptCount = 0;
        for (int i = 0; i < candidateCount; i++) {
            kept[keptCount] = candidates[i];
            keptCount += from[candidates[i]] < to[candidates[i]] ? 1 : 0;
        }
        return keptCount;
    }

    private void clipAxis(int axis, double low, double high, int[] candidates, int candidateCount) {
        double[] origins = origin[axis];
        double[] slacks = slack[axis];
        double[] directions = direction[axis];
        double[] flares = flare[axis];
        for (int i = 0; i < candidateCount; i++) {
            int bundle = candidates[i];
            keepWhere(bundle, directions[bundle] + flares[bundle], low - origins[bundle] - slacks[bundle]);
            keepWhere(bundle, flares[bundle] - directions[bundle], origins[bundle] - slacks[bundle] - high);
        }
    }

    /** Keeps the distances t at which {@code rate*t >= needed}. */
    private void keepWhere(int bundle, double rate, double needed) {
        if (rate > 0) {
            if (rate * from[bundle] < needed) {
                from[bundle] = needed / rate;
            }
        } else if (rate == 0 ? needed > 0 : rate * to[bundle] < needed) {
            to[bundle] = rate == 0 ? -1 : needed / rate;
        }
    }

    private static boolean alike(Rays rays, int one, int other) {
        return rays.sample[one] >> SIZE_BITS == rays.sample[other] >> SIZE_BITS
                && rays.medium[one] == rays.medium[other]
                && Math.abs(rays.directionX[one] - rays.directionX[other])
                                + Math.abs(rays.directionY[one] - rays.directionY[other])
                                + Math.abs(rays.directionZ[one] - rays.directionZ[other])
                        < MAX_ANGLE;
    }

    private void enclose(double[] values, double[] centres, double[] radii) {
        for (int bundle = 0; bundle < count; bundle++) {
            int start = first[bundle];
            int last = first[bundle + 1] - 1;
            // The first and last ray are opposite corners of a block, so their mean is as good as a search.
            double centre = 0.5 * (values[start] + values[last]);
            long radius = 0;
            for (int ray = start; ray <= last; ray++) {
                // Magnitudes order as their bits do, and that maximum takes no branch.
                radius = Math.max(radius, Double.doubleToRawLongBits(values[ray] - centre) & Long.MAX_VALUE);
            }
            centres[bundle] = centre;
            radii[bundle] = Double.longBitsToDouble(radius);
        }
    }
}
