package org.isolab.compress;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.isolab.language.Program;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Meshes to compress, and ways to judge a result that share nothing with the compressor's own gauge. */
public final class Shapes {
    private Shapes() {}

    public static Mesh of(String solid, int resolution) {
        Program program = Program.parse("show(" + solid + ")");
        Box box = program.renderer().cut(0);
        return Polygonizer.mesh(program.scene().solids().get(0).field(), box.grown(0.017 * box.diagonal()), resolution);
    }

    /** Of twelve triangles. */
    public static Mesh box(Vec3 low, Vec3 high) {
        double[] xyz = new double[24];
        Arrays.setAll(xyz, i -> ((i / 3 >> i % 3 & 1) == 0 ? low : high).get(i % 3));
        return new Mesh(xyz, new int[] {
            0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5
        });
    }

    /** A rotation about the origin. */
    public static UnaryOperator<Vec3> turn(Random random) {
        Vec3 first = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 second = first.cross(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .unit();
        return p -> new Vec3(first.dot(p), second.dot(p), first.cross(second).dot(p));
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
