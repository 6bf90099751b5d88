package org.isolab.grading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Archives and scenes for the tests of grading. */
public final class Zips {
    /** Worth 30 in Lab 3: the base and a union. */
    public static final String MINIMUM = "show(torus(1, 0.25) | move(0.2 - x^4 - y^4 - z^4, 1, 0, 0))\n";

    /** Worth 0, with 5 pending for its union. */
    public static final String PENDING = "show(torus(1, 0.25) | sphere(0.8))\n";

    private Zips() {}

    /** Of names and contents in turn; a content is a text or bytes. */
    public static byte[] zip(Object... entries) {
        return zipIn(StandardCharsets.UTF_8, entries);
    }

    public static byte[] zipIn(Charset names, Object... entries) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (int i = 0; i < entries.length; i += 2) {
                var entry = new ZipEntry((String) entries[i]);
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                Object content = entries[i + 1];
                zip.write(
                        content instanceof byte[] raw ? raw : content.toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static Path classZip(Path folder, Object... entries) throws IOException {
        return Files.write(folder.resolve("class.zip"), zip(entries));
    }

    public static String moodle(String name, int id) {
        return name + "_" + id + "_assignsubmission_file/";
    }
}
