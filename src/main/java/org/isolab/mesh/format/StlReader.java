package org.isolab.mesh.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Welder;

/** STL, as text or binary. Each facet brings its own corners, so equal ones are merged as they come. */
final class StlReader {
    static final int HEADER = 84;
    static final int FACET = 50;

    private final Faces faces;
    private int[] known;

    private StlReader(Source source, long facets) {
        known = emptyTable(2 * Integer.highestOneBit((int) facets + 512));
        faces = new Faces(source, 0);
    }

    /** The word "solid" proves nothing, since binary files start with it too. Their size and their bytes do. */
    static boolean isBinary(byte[] start, long size) {
        if (fitsItsCount(start, size)) {
            return true;
        }
        String text = new String(start, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
        return !Pattern.compile("outer\\s+loop").matcher(text).find()
                && text.chars().anyMatch(letter -> letter < '\t');
    }

    static boolean fitsItsCount(byte[] start, long size) {
        return start.length >= HEADER
                && size
                        == HEADER
                                + FACET
                                        * count(ByteBuffer.wrap(start)
                                                .order(ByteOrder.LITTLE_ENDIAN)
                                                .position(80));
    }

    private static long count(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt());
    }

    static Mesh readBinary(Source source) throws IOException {
        source.turnBinary(ByteOrder.LITTLE_ENDIAN);
        source.raw(HEADER - Integer.BYTES);
        long claimed = count(source.raw(Integer.BYTES));
        long held = source.remaining() / FACET;
        if (claimed > held) {
            throw source.fault("stl.claim", claimed, held);
        }
        // A program that streams its facets may never come back to count them.
        long facets = claimed == 0 && source.remaining() % FACET == 0 ? held : claimed;
        if (facets > MeshFiles.MOST_TRIANGLES) {
            throw source.fault("too.many", MeshFiles.MOST_TRIANGLES / 1_000_000);
        }
        StlReader reader = new StlReader(source, facets);
        for (long facet = 0; facet < facets; facet++) {
            ByteBuffer bytes = source.raw(FACET);
            for (int at = bytes.position() + 12; at < bytes.position() + 48; at += 12) {
                reader.corner(
                        source.coordinate(bytes.getFloat(at)),
                        source.coordinate(bytes.getFloat(at + 4)),
                        source.coordinate(bytes.getFloat(at + 8)));
            }
            reader.faces.endFace();
        }
        return reader.faces.build();
    }

    static Mesh readText(Source source) throws IOException {
        StlReader reader = new StlReader(source, 0);
        boolean inFacet = false;
        boolean ended = false;
        while (source.findWord()) {
            source.take();
            if (source.took("vertex") && inFacet) {
                reader.corner(source.coordinate(), source.coordinate(), source.coordinate());
            } else if (source.took("facet") && !inFacet) {
                inFacet = true;
                ended = false;
            } else if (source.took("endfacet")) {
                inFacet = false;
                if (!reader.faces.endFace()) {
                    throw source.fault("corners.few");
                }
            } else if (source.took("facet") || source.took("vertex")) {
                throw source.fault("stl.misplaced", source.taken());
            } else if (!inFacet) {
                ended |= source.taken().toLowerCase(Locale.ROOT).startsWith("end");
                inFacet = skipName(source);
                ended &= !inFacet;
            }
        }
        Mesh mesh = reader.faces.build();
        // Some programs write no "endsolid"; a closed mesh shows that nothing else is missing.
        if (inFacet
                || (!ended && mesh.triangleCount() > 0 && !MendedMesh.of(mesh).closed())) {
            throw source.fault("stl.unfinished", mesh.triangleCount());
        }
        return mesh;
    }

    /** A solid's name may hold any word, but in a file of one line a facet follows it. Returns whether one did. */
    private static boolean skipName(Source source) throws IOException {
        while (source.hasWord()) {
            source.take();
            if (source.took("facet") && source.hasWord()) {
                source.take();
                if (source.took("normal")) {
                    return true;
                }
            }
        }
        return false;
    }

    private void corner(double x, double y, double z) throws FileException {
        MeshBuilder mesh = faces.mesh;
        int slot = slot(x, y, z);
        int vertex = known[slot];
        if (vertex < 0) {
            vertex = faces.vertex(x, y, z);
            known[slot] = vertex;
            if (2 * mesh.vertexCount() > known.length) {
                known = emptyTable(2 * known.length);
                for (int old = 0; old < mesh.vertexCount(); old++) {
                    known[slot(mesh.coordinate(old, 0), mesh.coordinate(old, 1), mesh.coordinate(old, 2))] = old;
                }
            }
        }
        faces.corner(vertex);
    }

    private int slot(double x, double y, double z) {
        MeshBuilder mesh = faces.mesh;
        int slot = Welder.hash(bits(x), bits(y), bits(z)) & (known.length - 1);
        for (int vertex = known[slot]; vertex >= 0; vertex = known[slot]) {
            if (mesh.coordinate(vertex, 0) == x && mesh.coordinate(vertex, 1) == y && mesh.coordinate(vertex, 2) == z) {
                break;
            }
            slot = (slot + 1) & (known.length - 1);
        }
        return slot;
    }

    /** Adding zero turns -0 into 0. */
    private static long bits(double coordinate) {
        return Double.doubleToRawLongBits(coordinate + 0.0);
    }

    private static int[] emptyTable(int size) {
        int[] table = new int[size];
        Arrays.fill(table, -1);
        return table;
    }
}
