package org.isolab.mesh.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.isolab.files.FileException;
import org.jspecify.annotations.Nullable;

/** What the head of a PLY file says of its body. The order is null for a body of text. */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements) {
    enum Scalar {
        CHAR(1, "int8"),
        UCHAR(1, "uint8"),
        SHORT(2, "int16"),
        USHORT(2, "uint16"),
        INT(4, "int32"),
        UINT(4, "uint32"),
        LONG(8, "int64"),
        ULONG(8, "uint64"),
        FLOAT(4, "float32"),
        DOUBLE(8, "float64");

        final int bytes;
        private final String otherName;

        Scalar(int bytes, String otherName) {
            this.bytes = bytes;
            this.otherName = otherName;
        }

        double read(Source source) throws IOException {
            ByteBuffer raw = source.raw(bytes);
            return switch (this) {
                case CHAR -> raw.get();
                case UCHAR -> Byte.toUnsignedInt(raw.get());
                case SHORT -> raw.getShort();
                case USHORT -> Short.toUnsignedInt(raw.getShort());
                case INT -> raw.getInt();
                case UINT -> (double) Integer.toUnsignedLong(raw.getInt());
                case LONG, ULONG -> (double) raw.getLong();
                case FLOAT -> raw.getFloat();
                case DOUBLE -> raw.getDouble();
            };
        }
    }

    /** A list has a type for its length too. */
    record Column(String name, Scalar type, @Nullable Scalar length) {}

    record Element(String name, long count, List<Column> columns, Source.Place place) {}

    static PlyHeader read(Source source) throws IOException {
        source.findWord();
        if (!source.word().equalsIgnoreCase("ply")) {
            throw source.fault("ply.start");
        }
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        for (String keyword = nextKeyword(source); !keyword.equals("end_header"); keyword = nextKeyword(source)) {
            if (keyword.equals("format")) {
                order = order(source);
            } else if (keyword.equals("element")) {
                String name = lowerCaseWord(source);
                long count = source.whole();
                if (count < 0) {
                    throw source.fault("count.negative", count);
                }
                elements.add(new Element(name, count, new ArrayList<>(), new Source.Place(source.place())));
            } else if (keyword.equals("property") && !elements.isEmpty()) {
                elements.get(elements.size() - 1).columns().add(column(source));
            }
        }
        source.skipLine();
        PlyHeader header = new PlyHeader(order, elements);
        header.checkClaims(source.remaining());
        return header;
    }

    private void checkClaims(long held) throws FileException {
        double needed = 0;
        for (Element element : elements) {
            int least = element.columns().stream()
                    .mapToInt(column ->
                            order == null ? 1 : Objects.requireNonNullElse(column.length(), column.type()).bytes)
                    .sum();
            needed += (double) least * element.count();
            if (needed > held) {
                throw Source.fault(element.place(), "ply.claim", element.count(), element.name(), held);
            }
            Faces.checkCounts(
                    element.name().equals("vertex") ? element.count() : 0,
                    element.name().equals("face") ? element.count() : 0,
                    element.place());
        }
    }

    private static String nextKeyword(Source source) throws IOException {
        source.skipLine();
        if (!source.findWord()) {
            throw source.fault("ply.endless");
        }
        return lowerCaseWord(source);
    }

    private static String lowerCaseWord(Source source) throws IOException {
        return source.word().toLowerCase(Locale.ROOT);
    }

    private static @Nullable ByteOrder order(Source source) throws IOException {
        return switch (lowerCaseWord(source)) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw source.fault("ply.format", source.taken());
        };
    }

    private static Column column(Source source) throws IOException {
        Scalar length = null;
        if (lowerCaseWord(source).equals("list")) {
            source.take();
            length = takenType(source);
            source.take();
        }
        Scalar type = takenType(source);
        return new Column(lowerCaseWord(source), type, length);
    }

    private static Scalar takenType(Source source) throws FileException {
        for (Scalar type : Scalar.values()) {
            if (source.took(type.name()) || source.took(type.otherName)) {
                return type;
            }
        }
        throw source.fault("ply.type", source.taken());
    }
}
