package org.isolab.compress;

import java.util.Arrays;
import org.isolab.language.Program;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.render.scene.Box;

/** Meshes to compress, and ways to judge a result that share nothing with the compressor's own gauge. */
public final class Shapes {
    private Shapes() {}

    public static Mesh of(String solid, int resolution) {
        Program program = Program.parse("show(" + solid + ")");
        Box box = program.renderer().cut(0);
        return Polygonizer.mesh(program.scene().solids().get(0).field(), box.grown(0.017 * box.diagonal()), resolution);
    }

    /** How far the vertices of either mesh are from the other, as a share of the first's diagonal. */
    static double apart(Mesh first, Mesh second) {
        return Math.max(farthest(first, second), farthest(second, first))
                / first.bounds().diagonal();
    }

    static double farthest(Mesh from, Mesh to) {
        return Arrays.stream(Figures.distances(from, to)).max().orElseThrow();
    }

    static int shells(Mesh mesh) {
        return Arrays.stream(new Edges(mesh).parts()).max().orElse(-1) + 1;
    }

    /** By Euler's formula. */
    static int holes(Mesh mesh) {
        return shells(mesh) - (mesh.vertexCount() - mesh.triangleCount() / 2) / 2;
    }
}
