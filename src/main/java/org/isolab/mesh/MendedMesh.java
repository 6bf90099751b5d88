package org.isolab.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * A mesh that has been welded and wound outwards, and what was found on the way.
 *
 * @param givenTriangles how many there were before those without three different corners were dropped
 * @param openEdges edges at which an odd number of triangles meet
 * @param twoSided false if a closed mesh cannot be wound so as to have an inside
 * @param flipped how many triangles faced the wrong way
 * @param overlapping whether closed parts pass through each other
 */
public record MendedMesh(
        Mesh mesh, int givenTriangles, int openEdges, boolean twoSided, int flipped, boolean overlapping) {
    private static final Texts TEXTS = Texts.of("mesh");

    /** A closed shell within another is a cavity, and faces inwards. An open sheet keeps the side that most of it has. */
    public static MendedMesh of(Mesh given) {
        int givenTriangles = given.triangleCount();
        Welder.Welded welded = Welder.welded(given);
        Winding winding = new Winding(welded.mesh(), welded.edges());
        Mesh agreeing =
                winding.flipped.isEmpty() ? welded.mesh() : welded.mesh().flipped(winding.flipped::get);
        double[] volumes = volumes(agreeing, winding);
        Nesting nesting = winding.shellCount - winding.leaky.cardinality() > 1
                ? new Nesting(agreeing, winding.shells, volumes)
                : null;
        BitSet wrong = new BitSet();
        for (int shell = 0; shell < volumes.length; shell++) {
            boolean cavity = nesting != null && isCavity(shell, nesting, volumes);
            wrong.set(shell, cavity ? volumes[shell] > 0 : volumes[shell] < 0);
        }
        int flipped = 0;
        for (int triangle = 0; triangle < winding.shells.length; triangle++) {
            flipped += winding.flipped.get(triangle) != wrong.get(winding.shells[triangle]) ? 1 : 0;
        }
        return new MendedMesh(
                wrong.isEmpty() ? agreeing : agreeing.flipped(triangle -> wrong.get(winding.shells[triangle])),
                givenTriangles,
                welded.openEdges(),
                welded.openEdges() > 0 || winding.leaky.isEmpty(),
                flipped,
                nesting != null && nesting.overlapping);
    }

    private static double[] volumes(Mesh mesh, Winding winding) {
        double[] volumes = new double[winding.shellCount];
        // Each about a corner of its own, so that a far shell does not drown a small one's sign.
        Vec3[] apexes = new Vec3[winding.shellCount];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            int shell = winding.shells[triangle];
            if (apexes[shell] == null) {
                apexes[shell] = mesh.corner(triangle, 0);
            }
            volumes[shell] += mesh.coneVolume(triangle, apexes[shell]);
        }
        winding.leaky.stream().forEach(shell -> volumes[shell] = 0);
        return volumes;
    }

    /** In a heap of overlapping parts a buried one is no cavity, unless it is wound as one. */
    private static boolean isCavity(int shell, Nesting nesting, double[] volumes) {
        List<Integer> holders = nesting.holders.getOrDefault(shell, List.of());
        return holders.size() % 2 == 1
                && (!nesting.overlapping || holders.stream().anyMatch(outer -> volumes[outer] * volumes[shell] < 0));
    }

    public boolean closed() {
        return openEdges == 0 && mesh.triangleCount() > 0;
    }

    /** Empty for a mesh that encloses nothing. A flat one has 0, however rounding falls. */
    public OptionalDouble volume() {
        return closed() && twoSided ? OptionalDouble.of(Math.max(0, mesh.volume())) : OptionalDouble.empty();
    }

    /** What the user should be told. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (flipped > 0) {
            notices.add(
                    flipped == mesh.triangleCount()
                            ? TEXTS.get("inside.out")
                            : TEXTS.get("mixed.winding", flipped, mesh.triangleCount()));
        }
        if (openEdges > 0) {
            notices.add(TEXTS.get("open", openEdges));
        }
        if (!twoSided) {
            notices.add(TEXTS.get("one.sided"));
        }
        if (overlapping) {
            notices.add(TEXTS.get("overlapping"));
        }
        return notices;
    }
}
