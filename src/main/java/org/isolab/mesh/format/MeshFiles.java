package org.isolab.mesh.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.text.Texts;

/** Reads OBJ, STL, PLY and OFF; writes STL, OBJ and PLY. A fault in a file is told with its place and cause. */
public final class MeshFiles {
    /** The endings of the files that are read. */
    public static final List<String> READABLE = List.of("obj", "stl", "ply", "off");

    /** The endings of the files that are written. */
    public static final List<String> WRITABLE = List.of("stl", "obj", "ply");

    public static final int MOST_TRIANGLES = 20_000_000;

    private static final Texts TEXTS = Texts.of("mesh");
    private static final long LARGEST_FILE = 4L << 30;

    /** For a pipe or a text in UTF-16, which is read whole. */
    private static final int LARGEST_IN_MEMORY = 256 << 20;

    private static final int SNIFFED_BYTES = 1024;

    private MeshFiles() {}

    /** Reads, welds and winds outwards. Throws {@link CancellationException} if the thread is interrupted. */
    public static MendedMesh read(Path file) throws FileException {
        if (Files.isDirectory(file)) {
            throw new FileException(file.toString(), Texts.of("files").get("is.folder"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Files.isRegularFile(file)
                    ? read(in, file.toString(), Files.size(file))
                    : read(whole(in, file.toString()), file.toString());
        } catch (IOException failure) {
            throw FileException.reading(file, failure);
        }
    }

    /** The same for a file's bytes. The name is for messages, and for its ending. */
    public static MendedMesh read(byte[] content, String name) throws FileException {
        try {
            return read(new ByteArrayInputStream(content), name, content.length);
        } catch (IOException failure) {
            throw FileException.reading(name, failure);
        }
    }

    private static byte[] whole(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_IN_MEMORY);
        if (in.read() >= 0) {
            throw FileException.tooLarge(name, LARGEST_IN_MEMORY);
        }
        return bytes;
    }

    private static MendedMesh read(InputStream stream, String name, long size) throws IOException {
        if (size == 0) {
            throw new FileException(name, TEXTS.get("empty"));
        }
        if (size > LARGEST_FILE) {
            throw FileException.tooLarge(name, LARGEST_FILE);
        }
        InputStream in = new BufferedInputStream(stream, SNIFFED_BYTES);
        in.mark(SNIFFED_BYTES);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        String head = new String(start, StandardCharsets.ISO_8859_1);
        boolean counted = StlReader.fitsItsCount(start, size);
        if (!counted && (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF"))) {
            if (size > LARGEST_IN_MEMORY) {
                throw FileException.tooLarge(name, LARGEST_IN_MEMORY);
            }
            return read(TextFiles.decode(whole(in, name)).getBytes(StandardCharsets.UTF_8), name);
        }
        int mark = !counted && head.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
        in.skipNBytes(mark);
        Source source = new Source(in, name, size - mark);
        MendedMesh mended = MendedMesh.of(
                switch (counted ? "stl" : format(head.substring(mark), name)) {
                    case "ply" -> PlyReader.read(source);
                    case "off" -> OffReader.read(source);
                    case "obj" -> ObjReader.read(source);
                    case "stl" ->
                        StlReader.isBinary(start, size) ? StlReader.readBinary(source) : StlReader.readText(source);
                    default -> throw new FileException(name, TEXTS.get("unknown.format"));
                });
        if (mended.mesh().triangleCount() == 0) {
            throw new FileException(name, TEXTS.get("no.triangles"));
        }
        return mended;
    }

    /** A file's first words tell more than its name, which may be wrong. */
    private static String format(String head, String name) {
        String text = head.stripLeading().toLowerCase(Locale.ROOT);
        if (text.matches("(?s)ply\\s+(format|comment)\\s.*")) {
            return "ply";
        }
        if (text.indexOf('\0') < 0
                && OffReader.KEYWORD.matcher(text).lookingAt()
                && !ending(name).equals("stl")) {
            return "off";
        }
        if (text.startsWith("solid")) {
            return "stl";
        }
        return !READABLE.contains(ending(name))
                        && Pattern.compile("(?m)^v\\s+[-+.\\d]").matcher(text).find()
                ? "obj"
                : ending(name);
    }

    /** What follows the last dot of a file's name, in lower case. */
    public static String ending(Object file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Refuses a file that {@link #write} would, before long work is done for it. */
    public static void checkWritable(Path file) throws FileException {
        if (!WRITABLE.contains(ending(file))) {
            throw new FileException(file.toString(), TEXTS.get("unknown.ending"));
        }
        AtomicFiles.checkWritable(file);
    }

    /** Writes atomically, in the format that the name's ending says. */
    public static void write(Path file, Mesh mesh) throws FileException {
        checkWritable(file);
        AtomicFiles.write(file, out -> {
            switch (ending(file)) {
                case "stl" -> MeshWriters.stl(mesh, out);
                case "ply" -> MeshWriters.ply(mesh, out);
                default -> MeshWriters.obj(mesh, out);
            }
        });
    }
}
