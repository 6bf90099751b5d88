package org.isolab.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;

/** A mesh's file, whose ending the first byte chooses. */
final class MeshTarget implements Target {
    private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n";
    private static final String PLY =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    private static final List<String> TEXTS = List.of(
            "obj v 0 0 0\nv 2 0 0\nv 2 2 0\nv 1 0.5 0\nv 0 2 0\nv 1 1 1e0\nf 1/1 2//1 3 4 \\\n5\nf -1 1 2\n",
            "off OFF\n4 4 0\n" + CORNERS + "3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n",
            "off 4nOFF 3 3 1 0\n0 0 0 1\n1 0 0 2\n0 1 0 1\n3 0 1 2\n",
            "ply " + PLY + "element face 1\nproperty list uchar int vertex_indices\nend_header\n" + CORNERS
                    + "4 0 1 2 3\n",
            "ply " + PLY + "element tristrips 1\nproperty list int int vertex_indices\nend_header\n" + CORNERS
                    + "7 0 1 2 3 0 1 -1\n",
            "stl solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n");

    @Override
    public boolean read(byte[] input) {
        if (input.length == 0) {
            return false;
        }
        String name = "a." + MeshFiles.READABLE.get(Math.floorMod(input[0], MeshFiles.READABLE.size()));
        try {
            MendedMesh read = MeshFiles.read(Arrays.copyOfRange(input, 1, input.length), name);
            Target.require(
                    Arrays.stream(read.mesh().corners())
                            .allMatch(corner ->
                                    corner >= 0 && corner < read.mesh().vertexCount()),
                    "corners that are vertices");
            Target.require(Double.isFinite(read.mesh().area()), "a finite area");
            Target.require(
                    Double.isFinite(read.volume().orElse(0)) && read.volume().orElse(0) >= 0,
                    "a volume that is finite and not negative");
            read.notices();
            return true;
        } catch (FileException refusal) {
            Target.require(refusal.getMessage().startsWith(name) && refusal.getCause() == null, "a refusal of our own");
            return false;
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String text : TEXTS) {
            seeds.add(seed(text.substring(0, 3), text.substring(4).getBytes(StandardCharsets.US_ASCII)));
        }
        for (String ending : MeshFiles.WRITABLE) {
            Path file = Files.createTempFile("seed", "." + ending);
            MeshFiles.write(file, Mesh.joined(List.of(Meshes.cube(Vec3.ORIGIN, 3), Meshes.cube(new Vec3(1, 1, 1), 1))));
            seeds.add(seed(ending, Files.readAllBytes(file)));
            Files.delete(file);
        }
        return seeds;
    }

    private static byte[] seed(String ending, byte[] content) {
        return Target.joined(MeshFiles.READABLE.indexOf(ending), content);
    }
}
