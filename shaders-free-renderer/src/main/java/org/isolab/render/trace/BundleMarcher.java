package org.isolab.render.trace;

import org.isolab.render.tape.Affine;
import org.isolab.render.tape.StretchEvaluator;
import org.isolab.render.tape.Tape;

/** Moves bundles through the space that is empty for all their rays, at a sixteenth of the cost of doing it a ray. */
final class BundleMarcher {
    private static final int MIN_RAYS = 3;
    /** A smaller batch costs as much as one of their rays would. */
    private static final int MIN_BUNDLES = 3;

    private static final int MAX_STEPS = 48;

    /** The length of each bundle's next stretch, and so a good first one for its rays. */
    final double[] stride = new double[Rays.CAPACITY];

    private final StretchEvaluator stretches;
    private final Meter meter;
    private final int[] active = new int[Rays.CAPACITY];

    BundleMarcher(StretchEvaluator stretches, Meter meter) {
        this.stretches = stretches;
        this.meter = meter;
    }

    /** Advances each listed bundle's {@code from}, up to its {@code to} or until a surface may be near. */
    void march(Tape tape, boolean leaving, Bundles bundles, int[] listed, int listedCount) {
        int count = 0;
        for (int i = 0; i < listedCount; i++) {
            int bundle = listed[i];
            double length = bundles.to[bundle] - bundles.from[bundle];
            // A ray that starts within the box mostly starts on the surface, and needs a short first stretch to leave
            // it.
            double first = length / (bundles.from[bundle] == 0 ? 10 : 3);
            stride[bundle] = length > 16 * bundles.width(bundle, bundles.to[bundle]) ? first : length;
            if (bundles.size(bundle) >= MIN_RAYS) {
                active[count++] = bundle;
            }
        }
        for (int step = 0; step < MAX_STEPS && count >= MIN_BUNDLES; step++) {
            int survivors = 0;
            for (int first = 0; first < count; first += Tape.LANES) {
                int lanes = Math.min(Tape.LANES, count - first);
                load(bundles, 0, stretches.x, first, lanes);
                load(bundles, 1, stretches.y, first, lanes);
                load(bundles, 2, stretches.z, first, lanes);
                Affine proof = stretches.run(tape, leaving, lanes);
                meter.spend(tape, lanes);
                for (int lane = 0; lane < lanes; lane++) {
                    int bundle = active[first + lane];
                    if (advance(bundles, bundle, proof, lane)) {
                        active[survivors++] = bundle;
                    }
                }
            }
            count = survivors;
        }
    }

    private void load(Bundles bundles, int axis, Affine into, int first, int lanes) {
        double[] origin = bundles.origin[axis];
        double[] direction = bundles.direction[axis];
        double[] slack = bundles.slack[axis];
        double[] flare = bundles.flare[axis];
        for (int lane = 0; lane < lanes; lane++) {
            int bundle = active[first + lane];
            double half = 0.5 * stride[bundle];
            double middle = bundles.from[bundle] + half;
            into.set(
                    lane,
                    origin[bundle] + middle * direction[bundle],
                    half * direction[bundle],
                    slack[bundle] + (middle + half) * flare[bundle]);
        }
    }

    /** Returns whether the bundle goes on. */
    private boolean advance(Bundles bundles, int bundle, Affine proof, int lane) {
        double length = stride[bundle];
        double lead = proof.c[lane] > 0 ? Math.min(proof.c[lane], stretches.valid[lane]) : 0;
        double left = bundles.to[bundle] - bundles.from[bundle];
        if (lead >= 1) {
            bundles.from[bundle] = length >= left ? bundles.to[bundle] : bundles.from[bundle] + length;
            stride[bundle] = Math.min(2 * length, left - length);
            return length < left;
        }
        bundles.from[bundle] += lead * length;
        double width = bundles.width(bundle, bundles.from[bundle]);
        double open = (1 - lead) * length;
        double bracket = proof.e[lane] < 1 ? (proof.e[lane] - lead) * length : open;
        if (bracket < 2 * width) {
            stride[bundle] = proof.e[lane] < 1 ? Math.max(bracket, width) : Math.max(length, 4 * width);
            return false;
        }
        stride[bundle] = Math.min(bracket, 0.5 * length);
        return true;
    }
}
