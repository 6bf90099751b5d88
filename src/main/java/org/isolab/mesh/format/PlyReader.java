package org.isolab.mesh.format;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isolab.files.FileException;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.format.PlyHeader.Column;
import org.isolab.mesh.format.PlyHeader.Element;
import org.isolab.mesh.format.PlyHeader.Scalar;

/** Stanford PLY, as text or binary in either byte order, with faces or triangle strips, its elements in any order. */
final class PlyReader {
    private static final List<String> AXES = List.of("x", "y", "z");

    // What a column is for; 0 to 2 are the axes.
    private static final int NOTHING = -1;
    private static final int FACE = 3;
    private static final int STRIPS = 4;

    private final Source source;
    private final boolean text;
    private final Faces faces;
    private final double[] place = new double[3];

    private PlyReader(Source source, boolean text) {
        this.source = source;
        this.text = text;
        faces = new Faces(source, 0);
    }

    static Mesh read(Source source) throws IOException {
        PlyHeader header = PlyHeader.read(source);
        ByteOrder order = header.order();
        if (order != null) {
            source.turnBinary(order);
        }
        PlyReader reader = new PlyReader(source, order == null);
        for (Element element : header.elements()) {
            if (!element.columns().isEmpty()) {
                reader.read(element);
            }
        }
        return reader.faces.build();
    }

    private void read(Element element) throws IOException {
        Column[] columns = element.columns().toArray(Column[]::new);
        int[] uses = uses(element);
        boolean vertices = element.name().equals("vertex");
        for (long done = 0; done < element.count(); done++) {
            if (text ? !source.findWord() : source.remaining() == 0) {
                throw source.fault("ply.ends", done, element.count(), element.name());
            }
            for (int index = 0; index < columns.length; index++) {
                read(columns[index], uses[index]);
            }
            if (vertices) {
                faces.vertex(place[0], place[1], place[2]);
            }
            if (text) {
                source.skipLine();
            }
        }
    }

    private static int[] uses(Element element) throws FileException {
        List<Column> columns = element.columns();
        int[] uses = new int[columns.size()];
        Arrays.fill(uses, NOTHING);
        if (element.name().equals("vertex")) {
            for (int axis = 0; axis < 3; axis++) {
                String name = AXES.get(axis);
                int index = find(
                        columns,
                        column -> column.length() == null && column.name().equals(name));
                if (index < 0) {
                    throw Source.fault(element.place(), "ply.axis", name);
                }
                uses[index] = axis;
            }
        } else if (element.name().equals("face") || element.name().equals("tristrips")) {
            int index = find(
                    columns, column -> column.length() != null && column.name().startsWith("vertex_ind"));
            index = index >= 0 ? index : find(columns, column -> column.length() != null);
            if (index >= 0) {
                uses[index] = element.name().equals("face") ? FACE : STRIPS;
            }
        }
        return uses;
    }

    private static int find(List<Column> columns, Predicate<Column> wanted) {
        return IntStream.range(0, columns.size())
                .filter(index -> wanted.test(columns.get(index)))
                .findFirst()
                .orElse(-1);
    }

    private void read(Column column, int use) throws IOException {
        Scalar lengthType = column.length();
        if (text && use == NOTHING && !source.hasWord() && source.remaining() > 0) {
            return; // Some programs declare more than they write.
        }
        if (lengthType == null && use != NOTHING) {
            place[use] =
                    text ? source.coordinate() : source.coordinate(column.type().read(source));
            return;
        }
        long length = lengthType == null ? 1 : whole(lengthType);
        if (length < 0) {
            throw source.fault("count.negative", length);
        }
        if (use == STRIPS) {
            readStrips(column.type(), length);
            return;
        }
        for (long item = 0; item < length; item++) {
            if (use == FACE) {
                faces.corner(whole(column.type()));
            } else if (text) {
                source.take();
            } else {
                source.raw(column.type().bytes);
            }
        }
        if (use == FACE) {
            faces.endFace();
        }
    }

    /** In a strip every second triangle runs backwards, and -1 starts a new one. */
    private void readStrips(Scalar type, long length) throws IOException {
        long older = 0;
        long newer = 0;
        long run = 0;
        for (long item = 0; item < length; item++) {
            if (text) {
                source.findWord();
            }
            long vertex = whole(type);
            run = (int) vertex == -1 ? 0 : run + 1;
            if (run >= 3 && older != newer && newer != vertex && vertex != older) {
                faces.corner(run % 2 == 1 ? older : newer);
                faces.corner(run % 2 == 1 ? newer : older);
                faces.corner(vertex);
                faces.endFace();
            }
            older = newer;
            newer = vertex;
        }
    }

    private long whole(Scalar type) throws IOException {
        return text ? source.whole() : (long) type.read(source);
    }
}
