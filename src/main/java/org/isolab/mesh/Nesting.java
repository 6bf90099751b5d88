package org.isolab.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isolab.render.scene.Vec3;

/** Which closed shells lie within which, and whether any pass through each other. It is told by probes in each. */
final class Nesting {
    private static final int MOST_PROBES = 48;
    private static final int LEAST_PROBES = 4;

    /** A direction along which no edges of a drawn model line up. */
    private static final Vec3 RAY = new Vec3(0.3713, 0.5281, 0.7637);

    /** For each shell, those that hold all of it. */
    final Map<Integer, List<Integer>> holders = new HashMap<>();

    boolean overlapping;

    private final Mesh mesh;
    private final int[] shells;
    private final Frame frame;
    private final double reach;
    private final int perShell;
    private final int cells;
    private final List<Vec3> probes = new ArrayList<>();
    private final Ints owners = new Ints();

    /** The volumes are those of the shells as the mesh is wound, and 0 for shells that are to be left out. */
    Nesting(Mesh mesh, int[] shells, double[] volumes) {
        this.mesh = mesh;
        this.shells = shells;
        frame = Frame.around(mesh.bounds().centre(), RAY);
        reach = mesh.bounds().diagonal() / 2;
        perShell = Math.max(LEAST_PROBES, Math.min(MOST_PROBES, 100_000 / volumes.length));
        int[] probed = placeProbes(volumes);
        cells = 64 + 6 * (int) Math.sqrt(probes.size());
        Map<Long, Integer> held = new HashMap<>();
        for (long pair : oddCrossings(volumes)) {
            held.merge(pair(owners.get((int) (pair >> 32)), (int) pair), 1, Integer::sum);
        }
        held.forEach((pair, count) -> {
            int inner = (int) (pair >> 32);
            int outer = pair.intValue();
            if (count == probed[inner] && Math.abs(volumes[inner]) < Math.abs(volumes[outer])) {
                holders.computeIfAbsent(inner, shell -> new ArrayList<>()).add(outer);
            } else if (Math.abs(volumes[inner]) <= Math.abs(volumes[outer])) {
                overlapping = true;
            }
        });
    }

    /** A probe lies a hair within its shell, so that a neighbour which only touches it does not hold it. */
    private int[] placeProbes(double[] volumes) {
        int[] sizes = new int[volumes.length];
        for (int shell : shells) {
            sizes[shell]++;
        }
        long[] passed = new long[volumes.length];
        int[] probed = new int[volumes.length];
        for (int triangle = 0; triangle < shells.length; triangle++) {
            int shell = shells[triangle];
            if (volumes[shell] != 0 && passed[shell]++ * perShell >= (long) probed[shell] * sizes[shell]) {
                Vec3 inward = mesh.areaVector(triangle).unit().times(-Math.signum(volumes[shell]));
                Vec3 probe = mesh.centroid(triangle).plus(inward.times(1e-5 * Math.cbrt(Math.abs(volumes[shell]))));
                if (probe.isFinite()) {
                    probes.add(frame.local(probe));
                    owners.add(shell);
                    probed[shell]++;
                }
            }
        }
        return probed;
    }

    /** The pairs of a probe and another shell that the ray from the probe crosses an odd number of times. */
    private Set<Long> oddCrossings(double[] volumes) {
        int[] firstInCell = new int[cells * cells];
        Arrays.fill(firstInCell, -1);
        int[] following = new int[probes.size()];
        for (int probe = 0; probe < following.length; probe++) {
            int cell =
                    cell(probes.get(probe).y()) * cells + cell(probes.get(probe).x());
            following[probe] = firstInCell[cell];
            firstInCell[cell] = probe;
        }
        Mesh local = mesh.mapped(frame::local);
        Set<Long> odd = new HashSet<>();
        for (int triangle = 0; triangle < shells.length; triangle++) {
            if (volumes[shells[triangle]] == 0) {
                continue;
            }
            Vec3 a = local.corner(triangle, 0);
            Vec3 b = local.corner(triangle, 1);
            Vec3 c = local.corner(triangle, 2);
            int left = cell(Math.min(a.x(), Math.min(b.x(), c.x())));
            int right = cell(Math.max(a.x(), Math.max(b.x(), c.x())));
            int top = cell(Math.max(a.y(), Math.max(b.y(), c.y())));
            for (int row = cell(Math.min(a.y(), Math.min(b.y(), c.y()))); row <= top; row++) {
                for (int column = left; column <= right; column++) {
                    for (int probe = firstInCell[row * cells + column]; probe >= 0; probe = following[probe]) {
                        long pair = pair(probe, shells[triangle]);
                        if (owners.get(probe) != shells[triangle]
                                && liesAbove(a, b, c, probes.get(probe))
                                && !odd.add(pair)) {
                            odd.remove(pair);
                        }
                    }
                }
            }
        }
        return odd;
    }

    private static boolean liesAbove(Vec3 a, Vec3 b, Vec3 c, Vec3 probe) {
        double weightA = turn(b, c, probe);
        double weightB = turn(c, a, probe);
        double weightC = turn(a, b, probe);
        return (weightA > 0) == (weightB > 0)
                && (weightB > 0) == (weightC > 0)
                && (weightA * a.z() + weightB * b.z() + weightC * c.z()) / (weightA + weightB + weightC) > probe.z();
    }

    private static double turn(Vec3 from, Vec3 to, Vec3 probe) {
        return (from.x() - probe.x()) * (to.y() - probe.y()) - (from.y() - probe.y()) * (to.x() - probe.x());
    }

    private int cell(double coordinate) {
        return Math.max(0, Math.min(cells - 1, (int) ((coordinate / reach + 1) / 2 * cells)));
    }

    private static long pair(int first, int second) {
        return (long) first << 32 | second;
    }
}
