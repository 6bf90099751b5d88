package org.isolab.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The JDK's tools and the system's. */
final class Tools {
    private Tools() {}

    /** Runs a tool of this JDK. An argument that is a list stands for its items. */
    static void run(String name, Object... arguments) throws IOException {
        ToolProvider tool = ToolProvider.findFirst(name)
                .orElseThrow(() -> new IOException("This Java has no " + name + ". Build with a full JDK."));
        String[] words = List.of(arguments).stream()
                .<String>mapMulti((argument, all) -> (argument instanceof List<?> several ? several : List.of(argument))
                        .forEach(word -> all.accept(word.toString())))
                .toArray(String[]::new);
        if (tool.run(System.out, System.err, words) != 0) {
            throw new IOException(name + " failed: " + String.join(" ", words));
        }
    }

    static boolean isInstalled(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    /** Removes a folder, with the read-only files that the JDK's tools leave. */
    static void delete(Path path) throws IOException {
        if (!Files.isSymbolicLink(path)) {
            path.toFile().setWritable(true);
            File[] inside = path.toFile().listFiles();
            for (File file : inside == null ? new File[0] : inside) {
                delete(file.toPath());
            }
        }
        Files.deleteIfExists(path);
    }
}
