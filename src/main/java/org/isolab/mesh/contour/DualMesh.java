package org.isolab.mesh.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Welder;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** Joins crossings into a mesh: a vertex for each loop in a cell, and round each crossed edge a face over its four cells. */
final class DualMesh {
    /** In cells. */
    private static final double ON_THE_SURFACE = 0.025;

    private final Grid grid;
    private final Crossings crossings;

    /** Four vertices for each crossing, counter-clockwise round its edge's axis. */
    private final int[] quads;

    /** The crossings beside a cell in which some loop passes a face twice. */
    private final BitSet tangled = new BitSet();

    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<Seam, Integer> seams = new HashMap<>();

    /** One of two pieces of surface between the same two vertices, told apart by the point outside that it passes. */
    private record Seam(int low, int high, long outside) {}

    private record Guess(int vertex, Vec3 sharp, Vec3 rounded) {}

    DualMesh(Grid grid, Crossings crossings) {
        this.grid = grid;
        this.crossings = crossings;
        quads = new int[4 * crossings.size()];
    }

    Mesh build(Sampler solid) {
        placeVertices(numberVertices(), solid);
        for (int crossing = 0; crossing < crossings.size(); crossing++) {
            if (tangled.get(crossing)) {
                addTangledFace(crossing);
            } else {
                addQuad(crossing);
            }
        }
        return mesh.build();
    }

    /** Which corner of the cell at a turn round its edge the edge starts from. */
    private int corner(int crossing, int turn) {
        int axis = crossings.axis(crossing);
        return (turn == 0 || turn == 3 ? 1 << ((axis + 1) % 3) : 0) | (turn < 2 ? 1 << ((axis + 2) % 3) : 0);
    }

    private long cell(int crossing, int turn) {
        int corner = corner(crossing, turn);
        return crossings.start(crossing) - Grid.key(corner & 1, corner >> 1 & 1, corner >> 2);
    }

    private int numberVertices() {
        // A closed mesh has about as many vertices as quads, and never more than four for three.
        long[] keys = new long[4 * Integer.highestOneBit(crossings.size() + 16)];
        int[] numbers = new int[keys.length];
        int count = 0;
        for (int use = 0; use < quads.length; use++) {
            quads[use] = number(use, keys, numbers, count);
            count += quads[use] == count ? 1 : 0;
        }
        return count;
    }

    /** The number that a use's loop already has in the table, or else the next. */
    private int number(int use, long[] keys, int[] numbers, int next) {
        int crossing = use / 4;
        long cell = cell(crossing, use % 4);
        int inside = grid.cornersInside(cell);
        long key = (cell + 1) << 5 | Loops.through(inside, corner(crossing, use % 4), crossings.axis(crossing));
        // Cells that follow each other along x get slots that do, which spares the cache.
        int slot = (Welder.hash(cell >> 3, 0, 0) + (int) (cell & 7)) & (keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        if (keys[slot] == 0) {
            keys[slot] = key;
            numbers[slot] = next;
        }
        if (Loops.isTangled(inside)) {
            tangled.set(crossing);
        }
        return numbers[slot];
    }

    private void placeVertices(int count, Sampler solid) {
        int[] firstUse = new int[count];
        Arrays.fill(firstUse, -1);
        int[] nextUse = new int[quads.length];
        for (int use = 0; use < quads.length; use++) {
            nextUse[use] = firstUse[quads[use]];
            firstUse[quads[use]] = use;
        }
        List<Guess> sharp = new ArrayList<>();
        double[] positions = new double[3 * count];
        Planes planes = new Planes(crossings);
        for (int vertex = 0; vertex < count; vertex++) {
            long cell = gather(planes, firstUse[vertex], nextUse);
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex + axis] = grid.coordinate(cell, axis) + planes.rounded(axis) * grid.cell;
            }
            if (!planes.isSmooth()) {
                sharp.add(new Guess(
                        vertex,
                        grid.place(cell).plus(planes.sharp().times(grid.cell)),
                        Planes.vector(positions, vertex)));
            }
        }
        takeThoseOnTheSurface(sharp, solid, positions);
        for (int first = 0; first < positions.length; first += 3) {
            mesh.vertex(positions[first], positions[first + 1], positions[first + 2]);
        }
    }

    /** Takes the planes of one vertex's uses, and returns its cell. */
    private long gather(Planes planes, int firstUse, int[] nextUse) {
        long cell = cell(firstUse / 4, firstUse % 4);
        planes.clear();
        for (int use = firstUse; use >= 0; use = nextUse[use]) {
            planes.add(use / 4, cell);
        }
        planes.close();
        return cell;
    }

    /** Planes may meet where faces do not, as on a tight curve. The field tells which guesses are real edges. */
    private void takeThoseOnTheSurface(List<Guess> guesses, Sampler solid, double[] positions) {
        double[] sharp = distances(solid, guesses.stream().map(Guess::sharp).toList());
        double[] rounded = distances(solid, guesses.stream().map(Guess::rounded).toList());
        for (int guess = 0; guess < sharp.length; guess++) {
            if (sharp[guess] <= Math.max(ON_THE_SURFACE * grid.cell, rounded[guess] / 2)) {
                put(positions, guesses.get(guess).vertex(), guesses.get(guess).sharp());
            }
        }
    }

    private static double[] distances(Sampler solid, List<Vec3> places) {
        double[][] at = new double[3][];
        Arrays.setAll(
                at,
                axis -> places.stream().mapToDouble(place -> place.get(axis)).toArray());
        double[] distances = new double[places.size()];
        double[] unused = new double[places.size()];
        solid.gradients(at[0], at[1], at[2], distances, unused, unused, unused, places.size());
        return Arrays.stream(distances).map(Math::abs).toArray();
    }

    private static void put(double[] positions, int vertex, Vec3 place) {
        for (int axis = 0; axis < 3; axis++) {
            positions[3 * vertex + axis] = place.get(axis);
        }
    }

    /** Cuts along the diagonal that leaves the worse triangle better: neither folded over nor a sliver. */
    private void addQuad(int crossing) {
        int a = quads[4 * crossing];
        int b = quads[4 * crossing + (crossings.startsInside(crossing) ? 1 : 3)];
        int c = quads[4 * crossing + 2];
        int d = quads[4 * crossing + (crossings.startsInside(crossing) ? 3 : 1)];
        double area = 0;
        double besideAc = 0;
        double besideBd = 0;
        boolean hasNormal = crossings.normal(crossing, 0) != 0
                || crossings.normal(crossing, 1) != 0
                || crossings.normal(crossing, 2) != 0;
        for (int axis = 0; axis < 3; axis++) {
            double abc = shadow(a, b, c, axis);
            double whole = abc + shadow(a, c, d, axis);
            double normal = hasNormal ? crossings.normal(crossing, axis) : whole;
            area += whole * normal;
            besideAc += abc * normal;
            besideBd += shadow(a, b, d, axis) * normal;
        }
        if (Math.min(besideAc, area - besideAc) >= Math.min(besideBd, area - besideBd)) {
            mesh.triangle(a, b, c);
            mesh.triangle(a, c, d);
        } else {
            mesh.triangle(a, b, d);
            mesh.triangle(b, c, d);
        }
    }

    /** Twice the signed area of a triangle, seen along an axis. */
    private double shadow(int a, int b, int c, int axis) {
        int u = axis == 2 ? 0 : axis + 1;
        int v = axis == 0 ? 2 : axis - 1;
        double fromU = mesh.coordinate(a, u);
        double fromV = mesh.coordinate(a, v);
        return (mesh.coordinate(b, u) - fromU) * (mesh.coordinate(c, v) - fromV)
                - (mesh.coordinate(b, v) - fromV) * (mesh.coordinate(c, u) - fromU);
    }

    /** Where two cells' loops both pass their common face twice, four faces would share an edge. A vertex parts them. */
    private void addTangledFace(int crossing) {
        int axis = crossings.axis(crossing);
        long start = crossings.start(crossing);
        long outside = start + (crossings.startsInside(crossing) ? Grid.step(axis) : 0);
        Vec3 centre =
                grid.place(start).plus(crossings.place(crossing, start, 0.05).times(grid.cell));
        Ints ring = new Ints();
        for (int turn = 0; turn < 4; turn++) {
            int next = (turn + 1) % 4;
            int wall = (axis + 1 + turn % 2) % 3;
            int from = quads[4 * crossing + turn];
            int to = quads[4 * crossing + next];
            ring.add(from);
            if (passesTwice(crossing, turn, wall) && passesTwice(crossing, next, wall)) {
                Vec3 between = mesh.place(from)
                        .plus(mesh.place(to))
                        .times(0.4)
                        .plus(grid.place(outside).times(0.2));
                Seam seam = new Seam(Math.min(from, to), Math.max(from, to), outside);
                ring.add(seams.computeIfAbsent(seam, unused -> mesh.vertex(between)));
            }
        }
        if (ring.size() == 4) {
            addQuad(crossing);
            return;
        }
        int hub = mesh.vertex(centre);
        for (int place = 0; place < ring.size(); place++) {
            int from = ring.get(place);
            int to = ring.get((place + 1) % ring.size());
            mesh.triangle(
                    hub, crossings.startsInside(crossing) ? from : to, crossings.startsInside(crossing) ? to : from);
        }
    }

    private boolean passesTwice(int crossing, int turn, int wall) {
        return Loops.passesTwice(grid.cornersInside(cell(crossing, turn)), corner(crossing, turn), wall);
    }
}
