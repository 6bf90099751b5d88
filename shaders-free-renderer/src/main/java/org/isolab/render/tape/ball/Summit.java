package org.isolab.render.tape.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;

/** Finds the maximum of a field over a ball: samples it, and climbs from the best samples that lie apart. */
public final class Summit {
    /** A formula's values beyond this stand for infinity, or below its negative for no value. */
    public static final double NO_VALUE = 1e90;

    /** For single values. */
    public static final Summit THOROUGH = new Summit(new int[] {200, 90, 30}, 8, 60, 1e-9, 0.4, 24);

    /** For the many values of a picture. */
    public static final Summit QUICK = new Summit(new int[] {36, 8}, 2, 14, 2e-5, 1, 0);

    /** Few enough for their samples to stay in the processor's cache. */
    private static final int BALLS_AT_ONCE = 22;

    private record Candidate(Cube cube, double high) {}

    private final List<Vec3> seeds = new ArrayList<>(List.of(Vec3.ORIGIN));
    private final int climbers;
    private final int steps;
    private final double precision;
    private final double apart;
    private final int dives;

    /** @param shells the number of samples on each of several spheres, from the outermost in */
    private Summit(int[] shells, int climbers, int steps, double precision, double apart, int dives) {
        this.climbers = climbers;
        this.steps = steps;
        this.precision = precision;
        this.apart = apart;
        this.dives = dives;
        for (int shell = 0; shell < shells.length; shell++) {
            for (int i = 0; i < shells[shell]; i++) {
                double up = 1 - (2 * i + 1.0) / shells[shell];
                double out = Math.sqrt(1 - up * up);
                double angle = shell + i * Math.PI * (3 - Math.sqrt(5));
                seeds.add(new Vec3(out * StrictMath.cos(angle), out * StrictMath.sin(angle), up)
                        .times(1 - (double) shell / shells.length));
            }
        }
    }

    public double over(Formula field, Vec3 centre, double radius) {
        return over(field, List.of(centre), new double[] {radius})[0];
    }

    /**
     * The maximum of a field over each ball, or its minimum where the radius is negative.
     *
     * @param balls centres, with the radii as their values
     */
    public double[] extremes(Formula field, Formula negated, Batch balls) {
        double[] extremes = new double[balls.size()];
        Arrays.fill(extremes, -10 * NO_VALUE);
        for (boolean grows : new boolean[] {true, false}) {
            int[] chosen = IntStream.range(0, balls.size())
                    .filter(i -> balls.isInside(i) == grows && Math.abs(balls.value[i]) < NO_VALUE)
                    .toArray();
            double[] found = over(
                    grows ? field : negated,
                    Arrays.stream(chosen).mapToObj(balls::point).toList(),
                    Arrays.stream(chosen)
                            .mapToDouble(i -> Math.abs(balls.value[i]))
                            .toArray());
            for (int i = 0; i < found.length; i++) {
                extremes[chosen[i]] = grows ? found[i] : -found[i];
            }
        }
        return extremes;
    }

    private double[] over(Formula field, List<Vec3> centres, double[] radii) {
        double[] heights = new double[radii.length];
        Batch batch = new Batch();
        for (int first = 0; first < radii.length; first += BALLS_AT_ONCE) {
            int end = Math.min(first + BALLS_AT_ONCE, radii.length);
            double[] found =
                    climb(field, centres.subList(first, end), Arrays.copyOfRange(radii, first, end), batch.clear());
            System.arraycopy(found, 0, heights, first, found.length);
        }
        return heights;
    }

    private double[] climb(Formula field, List<Vec3> centres, double[] radii, Batch batch) {
        for (int ball = 0; ball < radii.length; ball++) {
            for (Vec3 seed : seeds) {
                batch.add(centres.get(ball).plus(seed.times(radii[ball])));
            }
        }
        field.survey(batch);
        List<List<Climber>> teams = new ArrayList<>();
        for (int ball = 0; ball < radii.length; ball++) {
            teams.add(team(field, centres.get(ball), radii[ball], batch, ball * seeds.size()));
        }
        List<Climber> climbing = new ArrayList<>();
        teams.forEach(climbing::addAll);
        for (int step = 0; step < steps && !climbing.isEmpty(); step++) {
            batch.clear();
            climbing.forEach(climber -> batch.add(climber.trial()));
            field.gradients(batch);
            List<Climber> onward = new ArrayList<>();
            for (int i = 0; i < climbing.size(); i++) {
                if (climbing.get(i).learn(batch.value[i], batch.gradient(i))) {
                    onward.add(climbing.get(i));
                }
            }
            climbing = onward;
        }
        double[] heights = new double[radii.length];
        for (int ball = 0; ball < radii.length; ball++) {
            heights[ball] = Double.NEGATIVE_INFINITY;
            for (Climber climber : teams.get(ball)) {
                heights[ball] = climber.height() > heights[ball] ? climber.height() : heights[ball];
            }
        }
        return heights;
    }

    private List<Climber> team(Formula field, Vec3 centre, double radius, Batch samples, int first) {
        List<Climber> team = new ArrayList<>();
        boolean[] taken = new boolean[seeds.size()];
        while (team.size() < climbers) {
            int best = -1;
            for (int i = 0; i < taken.length; i++) {
                if (!taken[i] && (best < 0 || samples.value[first + i] > samples.value[first + best])) {
                    best = i;
                }
            }
            if (best < 0) {
                break;
            }
            team.add(new Climber(centre, radius, samples.point(first + best), precision));
            for (int i = 0; i < taken.length && team.size() < climbers; i++) {
                Vec3 gap = seeds.get(i).minus(seeds.get(best));
                taken[i] |= gap.dot(gap) < apart * apart;
            }
        }
        if (dives > 0 && radius > 0) {
            team.add(new Climber(centre, radius, dive(field, centre, radius), precision));
        }
        return team;
    }

    /** Follows the highest ranges down to a small cell, which finds a peak too narrow for the samples. */
    private Vec3 dive(Formula field, Vec3 centre, double radius) {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(
                Comparator.comparingDouble((Candidate c) -> -c.high).thenComparingDouble(c -> c.cube.half()));
        Cube cube = new Cube(centre, radius);
        for (int split = 0; split < dives && cube.half() > radius / 200; split++) {
            for (int i = 0; i < 8; i++) {
                Cube part = cube.eighth(i);
                if (part.distanceTo(centre) < radius) {
                    queue.add(new Candidate(
                            part, field.range(part.centre(), part.half()).high()));
                }
            }
            cube = queue.remove().cube;
        }
        Vec3 way = cube.centre().minus(centre);
        return centre.plus(way.times(Math.min(1, radius / way.length())));
    }
}
