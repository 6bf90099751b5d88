package org.isolab.mesh.format;

import java.util.Arrays;
import org.isolab.files.FileException;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;

/** Gathers a file's faces. They may come before their vertices, so they are checked and cut up at the end. */
final class Faces {
    private static final int MOST_CORNERS = 20_000;

    final MeshBuilder mesh = new MeshBuilder();

    private final Source source;
    private final int firstNumber;
    private final Ints face = new Ints();

    /** The faces that are not triangles: each one's size, then its vertices. */
    private final Ints polygons = new Ints();

    private long triangles;
    private long highest = -1;
    private long highestAt;

    /** The first number is what the format calls its first vertex. */
    Faces(Source source, int firstNumber) {
        this.source = source;
        this.firstNumber = firstNumber;
    }

    /** Refuses a header's counts that are past the limit, before any record is read. */
    static void checkCounts(long vertices, long faces, Source.Place place) throws FileException {
        if (vertices > 3L * MeshFiles.MOST_TRIANGLES || faces > MeshFiles.MOST_TRIANGLES) {
            throw Source.fault(place, "too.many", MeshFiles.MOST_TRIANGLES / 1_000_000);
        }
    }

    int vertex(double x, double y, double z) throws FileException {
        if (mesh.vertexCount() >= 3 * MeshFiles.MOST_TRIANGLES) {
            throw source.fault("too.many", MeshFiles.MOST_TRIANGLES / 1_000_000);
        }
        return mesh.vertex(x, y, z);
    }

    /** Adds a corner to the face in hand; vertices count from 0. */
    void corner(long vertex) throws FileException {
        if (vertex < 0) {
            throw source.fault("index.negative", vertex + firstNumber, firstNumber);
        }
        if (face.size() == MOST_CORNERS) {
            throw source.fault("corners.many", MOST_CORNERS);
        }
        if (vertex > highest) {
            highest = vertex;
            highestAt = source.position();
        }
        face.add((int) vertex);
    }

    /** Ends the face in hand, and returns whether it was one: points and lines are left out. */
    boolean endFace() throws FileException {
        int size = face.size();
        if (size == 3) {
            mesh.triangle(face.get(0), face.get(1), face.get(2));
        } else if (size > 3) {
            polygons.add(size);
            for (int corner = 0; corner < size; corner++) {
                polygons.add(face.get(corner));
            }
        }
        face.clear();
        triangles += Math.max(0, size - 2);
        if (triangles > MeshFiles.MOST_TRIANGLES) {
            throw source.fault("too.many", MeshFiles.MOST_TRIANGLES / 1_000_000);
        }
        return size >= 3;
    }

    Mesh build() throws FileException {
        if (highest >= mesh.vertexCount()) {
            throw Source.fault(source.placeOf(highestAt), "index.high", highest + firstNumber, mesh.vertexCount());
        }
        for (int at = 0; at < polygons.size(); at += polygons.get(at) + 1) {
            int first = at + 1;
            int[] vertices = new int[polygons.get(at)];
            Arrays.setAll(vertices, corner -> polygons.get(first + corner));
            mesh.polygon(vertices);
        }
        return mesh.build();
    }
}
