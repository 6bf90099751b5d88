package org.isolab.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.isolab.files.AtomicFiles;
import org.isolab.files.TextFiles;

/** The lab that the page on writing labs builds. */
public final class ManualsLab {
    private ManualsLab() {}

    public static String page() throws IOException {
        return TextFiles.read(Path.of("../docs/writing-labs.md"));
    }

    public static Path writeInto(Path folder) throws IOException {
        List<String> files = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(page())
                .results()
                .map(block -> block.group(1))
                .toList();
        AtomicFiles.write(folder.resolve("lab.yaml"), files.get(0));
        AtomicFiles.write(folder.resolve("texts.yaml"), files.get(1));
        return folder;
    }
}
