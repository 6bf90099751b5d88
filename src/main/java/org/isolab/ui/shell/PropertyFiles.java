package org.isolab.ui.shell;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;

/** The format of settings and drafts: Java properties in UTF-8, with a version. */
final class PropertyFiles {
    private PropertyFiles() {}

    /** A missing or damaged file reads as empty, so that it never keeps the window from opening. */
    static Properties read(Path file) {
        var values = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
            return values;
        } catch (IOException | IllegalArgumentException unreadable) {
            return new Properties();
        }
    }

    static void write(Path file, Properties values) throws FileException {
        values.putIfAbsent("version", "1");
        AtomicFiles.write(file, out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
    }
}
