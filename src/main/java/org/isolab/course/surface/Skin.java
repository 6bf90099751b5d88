package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.isolab.render.scene.Vec3;

/** Points of a surface within a window, in no order, found from the field's sign alone. */
record Skin(Window window, List<Spot> spots) {
    /** Fewer points than this fit a quadric by chance. */
    static final int ENOUGH = 30;

    private static final int WANTED = 600;
    private static final int CHORDS_A_ROUND = 128;
    private static final int STEPS = 24;
    private static final int ROUNDS = 40;
    private static final int HALVINGS = 30;

    /** A point of the surface. Its normal is a unit vector, or zero where the field has no slope. */
    record Spot(Vec3 at, Vec3 normal) {
        boolean hasNormal() {
            return normal.dot(normal) > 0;
        }
    }

    static Skin of(Probe probe, Window window) {
        var random = new Random(3);
        List<Vec3> inner = new ArrayList<>();
        List<Vec3> outer = new ArrayList<>();
        for (int round = 0; round < ROUNDS && inner.size() < WANTED; round++) {
            List<Vec3> points = chords(window, random);
            double[] values = probe.values(points);
            for (int i = 1; i < values.length; i++) {
                if (i % STEPS != 0 && (values[i] >= 0) != (values[i - 1] >= 0)) {
                    inner.add(points.get(values[i] >= 0 ? i : i - 1));
                    outer.add(points.get(values[i] >= 0 ? i - 1 : i));
                }
            }
        }
        bisect(probe, inner, outer);
        List<Probe.Slope> within = probe.slopes(inner);
        List<Probe.Slope> without = probe.slopes(outer);
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < inner.size(); i++) {
            var spot = new Spot(inner.get(i), unitOrZero(within.get(i).gradient()));
            spots.add(
                    spot.hasNormal()
                            ? spot
                            : new Spot(spot.at(), unitOrZero(without.get(i).gradient())));
        }
        Collections.shuffle(spots, random);
        return new Skin(window, List.copyOf(spots));
    }

    /** The length against which distances on this surface are small or large. */
    double size() {
        return window.box().diagonal();
    }

    List<Vec3> points() {
        return spots.stream().map(Spot::at).toList();
    }

    /** Evenly spaced points on lines that cross the window from one face to another. */
    private static List<Vec3> chords(Window window, Random random) {
        List<Vec3> points = new ArrayList<>(CHORDS_A_ROUND * STEPS);
        for (int chord = 0; chord < CHORDS_A_ROUND; chord++) {
            int face = chord % 6;
            Vec3 start = onFace(window, face, random);
            Vec3 span = onFace(window, chord % 4 == 0 ? (face + 2) % 6 : face ^ 1, random)
                    .minus(start);
            for (int step = 0; step < STEPS; step++) {
                points.add(start.plus(span.times(step / (STEPS - 1.0))));
            }
        }
        return points;
    }

    private static Vec3 onFace(Window window, int face, Random random) {
        double[] shares = {random.nextDouble(), random.nextDouble(), random.nextDouble()};
        shares[face / 2] = face % 2;
        return window.at(shares[0], shares[1], shares[2]);
    }

    private static void bisect(Probe probe, List<Vec3> inner, List<Vec3> outer) {
        List<Vec3> middles = new ArrayList<>(inner);
        for (int halving = 0; halving < HALVINGS; halving++) {
            for (int i = 0; i < middles.size(); i++) {
                middles.set(i, inner.get(i).plus(outer.get(i)).times(0.5));
            }
            double[] values = probe.values(middles);
            for (int i = 0; i < values.length; i++) {
                (values[i] >= 0 ? inner : outer).set(i, middles.get(i));
            }
        }
    }

    private static Vec3 unitOrZero(Vec3 gradient) {
        Vec3 unit = gradient.unit();
        return unit.isFinite() ? unit : Vec3.ORIGIN;
    }
}
