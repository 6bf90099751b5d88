package org.isolab.mesh.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/** Binary STL, binary PLY and OBJ. Floats serve unless the mesh is so far from the origin that they would blur it. */
final class MeshWriters {
    private static final int FACETS_AT_ONCE = 2000;

    private MeshWriters() {}

    static void stl(Mesh mesh, OutputStream out) throws IOException {
        ByteBuffer bytes = record(StlReader.HEADER + FACETS_AT_ONCE * StlReader.FACET);
        bytes.put(String.format("%-80s", "Isolab").getBytes(StandardCharsets.US_ASCII));
        bytes.putInt(mesh.triangleCount());
        double[] positions = mesh.positions();
        int[] corners = mesh.corners();
        float[] facet = new float[12];
        for (int first = 0; first < corners.length; first += 3) {
            if (bytes.remaining() < StlReader.FACET) {
                flush(bytes, out);
            }
            fillFacet(facet, positions, corners, first);
            putFacet(bytes, facet);
        }
        flush(bytes, out);
    }

    /** The normal, then the corners. The normal is that of the corners as floats, which is what a reader will see. */
    private static void fillFacet(float[] facet, double[] positions, int[] corners, int first) {
        for (int number = 0; number < 9; number++) {
            facet[3 + number] = (float) positions[3 * corners[first + number / 3] + number % 3];
        }
        double x = shadow(facet, 1, 2);
        double y = shadow(facet, 2, 0);
        double z = shadow(facet, 0, 1);
        double length = Math.sqrt(x * x + y * y + z * z);
        double scale = length > 0 ? 1 / length : 0;
        facet[0] = (float) (x * scale);
        facet[1] = (float) (y * scale);
        facet[2] = (float) (z * scale);
    }

    private static double shadow(float[] facet, int u, int v) {
        double fromU = facet[3 + u];
        double fromV = facet[3 + v];
        return (facet[6 + u] - fromU) * (facet[9 + v] - fromV) - (facet[6 + v] - fromV) * (facet[9 + u] - fromU);
    }

    private static void putFacet(ByteBuffer bytes, float[] facet) {
        for (float number : facet) {
            bytes.putFloat(number);
        }
        bytes.putShort((short) 0);
    }

    static void ply(Mesh mesh, OutputStream out) throws IOException {
        boolean floats = floatsServe(mesh);
        String type = floats ? "float" : "double";
        List<String> header = List.of(
                "ply",
                "format binary_little_endian 1.0",
                "comment Isolab",
                "element vertex " + mesh.vertexCount(),
                "property " + type + " x",
                "property " + type + " y",
                "property " + type + " z",
                "element face " + mesh.triangleCount(),
                "property list uchar int vertex_indices",
                "end_header\n");
        out.write(String.join("\n", header).getBytes(StandardCharsets.US_ASCII));
        ByteBuffer bytes = record(3 * Double.BYTES);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 place = mesh.vertex(vertex);
            flush(
                    floats
                            ? putFloats(bytes, place)
                            : bytes.putDouble(place.x()).putDouble(place.y()).putDouble(place.z()),
                    out);
        }
        int[] corners = mesh.corners();
        for (int first = 0; first < corners.length; first += 3) {
            flush(
                    bytes.put((byte) 3)
                            .putInt(corners[first])
                            .putInt(corners[first + 1])
                            .putInt(corners[first + 2]),
                    out);
        }
    }

    static void obj(Mesh mesh, OutputStream out) throws IOException {
        boolean floats = floatsServe(mesh);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write("# Isolab\n");
        double[] positions = mesh.positions();
        for (int index = 0; index < positions.length; index++) {
            text.write(index % 3 == 0 ? "v " : " ");
            text.write(floats ? Float.toString((float) positions[index]) : Double.toString(positions[index]));
            text.write(index % 3 == 2 ? "\n" : "");
        }
        int[] corners = mesh.corners();
        for (int first = 0; first < corners.length; first += 3) {
            text.write("f " + (corners[first] + 1) + " " + (corners[first + 1] + 1) + " " + (corners[first + 2] + 1)
                    + "\n");
        }
        text.flush();
    }

    private static boolean floatsServe(Mesh mesh) {
        return mesh.bounds().centre().length() <= 2 * mesh.bounds().diagonal();
    }

    private static ByteBuffer record(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer putFloats(ByteBuffer bytes, Vec3 vector) {
        return bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    private static void flush(ByteBuffer bytes, OutputStream out) throws IOException {
        out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        bytes.clear();
    }
}
