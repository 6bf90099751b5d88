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
    private MeshWriters() {}

    static void stl(Mesh exact, OutputStream out) throws IOException {
        Mesh mesh = exact.mapped(place -> new Vec3((float) place.x(), (float) place.y(), (float) place.z()));
        ByteBuffer bytes = record(StlReader.HEADER);
        bytes.put(String.format("%-80s", "Isolab").getBytes(StandardCharsets.US_ASCII));
        flush(bytes.putInt(mesh.triangleCount()), out);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 normal = mesh.areaVector(triangle).unit();
            putFloats(bytes, normal.isFinite() ? normal : Vec3.ORIGIN);
            for (int corner = 0; corner < 3; corner++) {
                putFloats(bytes, mesh.corner(triangle, corner));
            }
            flush(bytes.putShort((short) 0), out);
        }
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
