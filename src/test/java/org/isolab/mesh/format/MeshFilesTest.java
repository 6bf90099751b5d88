package org.isolab.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Meshes;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFilesTest {
    /** Of a tetrahedron whose volume is 1. */
    private static final String CORNERS = "0 0 0\n1 0 0\n0 2 0\n0 0 3\n";

    private static final String FACES = "3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n";
    private static final String OBJ = CORNERS.replaceAll("(?m)^(?=\\d)", "v ") + "f 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
    private static final String PLY =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                    + "element face 4\nproperty list uchar int vertex_indices\nend_header\n" + CORNERS + FACES;
    private static final String OFF = "OFF\n4 4 0\n" + CORNERS + FACES;
    private static final String STL = "solid a vertex facet\n"
            + Stream.of("021", "013", "123", "203")
                    .map(face -> face.chars()
                            .mapToObj(corner ->
                                    "vertex " + CORNERS.lines().toList().get(corner - '0') + "\n")
                            .collect(Collectors.joining(
                                    "", "facet normal nan -1.#IND 0\nouter loop\n", "endloop\nendfacet\n")))
                    .collect(Collectors.joining())
            + "endsolid\n";

    private static MendedMesh read(String name, String text) throws FileException {
        return MeshFiles.read(text.getBytes(StandardCharsets.UTF_8), name);
    }

    static Stream<Object[]> dialects() {
        return Stream.of(
                new Object[] {"a.obj", "\uFEFF" + OBJ.replace("\n", "\r")},
                new Object[] {
                    "A.OBJ",
                    OBJ.replace("v 0 0 3", "v\t-0 +0.0e5 30,E-1 1 # w")
                            .replace("f 1 2 4", "f -4/1/1 \\\r\n 2//7 -1/")
                            .strip()
                },
                new Object[] {"a.obj", "mtllib C:\\a b\\\no Куб\nl 1 2\nf 1 3 2\n" + OBJ.replace("f 1 3 2\n", "")},
                new Object[] {"no ending", OBJ},
                new Object[] {"a.stl", STL},
                new Object[] {"a.stl", STL.toUpperCase(Locale.ROOT).replace("\n", "\r\n")},
                new Object[] {
                    "a.stl",
                    STL.replace(" a vertex facet", "").replace(" -1.#IND", " 0").replace("\n", " ")
                },
                new Object[] {"a.stl", STL.replace("endsolid\n", "")},
                new Object[] {"misnamed.obj", PLY},
                new Object[] {
                    "a.ply",
                    PLY.replace(
                            "end_header", "element edge 0\nproperty int a\nobj_info x\ncomment end_header\nend_header")
                },
                new Object[] {"a.ply", PLY.replace("face 4", "tristrips 1").replace(FACES, "9 0 2 1 3 -1 1 3\n0 2\n")},
                new Object[] {
                    "a.off",
                    "# made by hand\n"
                            + OFF.replace("OFF\n", "OFF\n\n# counts\n").replace("3 1 2 3", "3 1 2 3 255 0 0")
                },
                new Object[] {"a.off", OFF.replace("OFF\n", "")},
                new Object[] {"a.off", OFF.replace("OFF\n4 4 0", "STCNOFF 4 5").concat("2 0 1")});
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void readsEachDialect(String name, String text) throws FileException {
        MendedMesh read = read(name, text);
        assertThat(read.volume().orElseThrow()).isCloseTo(1, within(1e-12));
        assertThat(read.notices()).isEmpty();
    }

    @Test
    void readsUtf16AndBigEndianFiles() throws FileException {
        assertThat(MeshFiles.read(OBJ.getBytes(StandardCharsets.UTF_16), "a.obj")
                        .volume()
                        .orElseThrow())
                .isCloseTo(1, within(1e-12));
        String header = PLY.substring(0, PLY.indexOf(CORNERS))
                .replace("ascii", "binary_big_endian")
                .replace("float", "short")
                .replace("uchar int", "uint ushort");
        ByteBuffer bytes = ByteBuffer.allocate(header.length() + 64).put(header.getBytes(StandardCharsets.US_ASCII));
        Pattern.compile("\\s").splitAsStream(CORNERS).forEach(number -> bytes.putShort(Short.parseShort(number)));
        FACES.lines()
                .forEach(
                        face -> Pattern.compile(" ").splitAsStream(face).skip(1).forEach(putCorner(bytes.putInt(3))));
        assertThat(MeshFiles.read(bytes.array(), "a.ply").volume().orElseThrow())
                .isCloseTo(1, within(1e-12));
    }

    private static Consumer<String> putCorner(ByteBuffer bytes) {
        return number -> bytes.putShort(Short.parseShort(number));
    }

    static Stream<Object[]> faults() {
        return Stream.of(
                new Object[] {"a.obj", OBJ.replace("f 1 2 4", "f 1 2 9"), "a.obj:6:7: bad vertex index 9"},
                new Object[] {"a.obj", OBJ.replace("f 1 2 4", "f 0 2 4"), "a.obj:6:3: bad vertex index 0"},
                new Object[] {"a.obj", OBJ.replace("f 1 2 4", "f -5 2 4"), "a.obj:6:3: bad vertex index -5"},
                new Object[] {"a.obj", OBJ.replace("0 2 0", "0 nan 0"), "a.obj:3:5: \"nan\" is not a number"},
                new Object[] {"a.obj", OBJ.replace("0 2 0", "0 2"), "a.obj:3:6: the line ends"},
                new Object[] {"a.obj", OBJ.substring(0, OBJ.length() - 3), "a.obj:8:6: the file ends"},
                new Object[] {"a.obj", "v 0 0 0", "a.obj: there are no triangles"},
                new Object[] {
                    "a.stl",
                    STL.substring(0, STL.lastIndexOf("facet normal")),
                    "a.stl:23:1: the file ends after 3 triangles"
                },
                new Object[] {
                    "a.stl", "\0".repeat(80) + "zzzz", "a.stl: byte 80: the header claims 2054847098 triangles"
                },
                new Object[] {
                    "a.ply", PLY.replace("vertex 4", "vertex 4000000000"), "a.ply:3:16: the header claims 4000000000"
                },
                new Object[] {"a.ply", PLY.replace("3 1 2 3", "3 1 4 3"), "a.ply:16:5: bad vertex index 4"},
                new Object[] {"a.ply", PLY.replace("3 2 0 3\n", ""), "a.ply:17:1: the file ends after 3 of the 4"},
                new Object[] {"a.ply", PLY.substring(0, 30), "a.ply:3:"},
                new Object[] {"a.off", OFF.replace("4 4", "4 2000000000"), "a.off:2:3: the header claims"},
                new Object[] {"a.off", OFF.replace("4 4", "4 5"), "a.off:11:1: the file ends after 4 of the 5 faces"},
                new Object[] {"a.doc", "Dear reader", "a.doc: this is not an OBJ"},
                new Object[] {"a.stl", "", "a.stl: the file is empty"});
    }

    @ParameterizedTest
    @MethodSource("faults")
    void tellsEachFaultWithItsPlace(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stl", "obj", "ply"})
    void readsWhatItWritesAndRefusesItCutShort(String ending, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("cube." + ending);
        MeshFiles.write(file, Meshes.cube(new Vec3(1000, -3, 0.5), 0.25));
        MendedMesh read = MeshFiles.read(file);
        assertThat(read.volume().orElseThrow()).isCloseTo(1.0 / 64, within(1e-12));
        assertThat(read.flipped()).isZero();
        byte[] bytes = Files.readAllBytes(file);
        assertThatThrownBy(() -> MeshFiles.read(Arrays.copyOf(bytes, bytes.length - 3), "a." + ending))
                .hasMessageContaining("truncated");
    }

    @Property(tries = 600, seed = "6")
    void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int kind = random.nextInt(6);
        var written = new ByteArrayOutputStream();
        switch (kind) {
            case 4 -> MeshWriters.stl(Meshes.cube(Vec3.ORIGIN, 1), written);
            case 5 -> MeshWriters.ply(Meshes.cube(Vec3.ORIGIN, 1), written);
            default -> written.write(List.of(OBJ, OFF, STL, PLY).get(kind).getBytes(StandardCharsets.UTF_8));
        }
        byte[] bytes = Arrays.copyOf(
                written.toByteArray(), random.nextBoolean() ? written.size() : 1 + random.nextInt(written.size()));
        for (int damage = random.nextInt(4); damage > 0; damage--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : "09-e \n\\#/".charAt(random.nextInt(9)));
        }
        String name = "a." + List.of("obj", "off", "stl", "ply", "stl", "ply").get(kind);
        try {
            assertThat(MeshFiles.read(bytes, name).mesh().area()).isFinite();
        } catch (FileException refused) {
            assertThat(refused.getMessage()).startsWith(name + ":");
        }
    }
}
