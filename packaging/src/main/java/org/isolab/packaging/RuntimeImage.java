package org.isolab.packaging;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.launch.ClassArchive;
import org.isolab.launch.JavaOptions;
import org.isolab.launch.Self;

/**
 * A trimmed Java with Isolab linked into it as one module. A class-data archive of a jar is void once the jar has been
 * copied, but that of the runtime's own modules holds wherever the folder goes.
 */
final class RuntimeImage {
    static final String MODULE = "org.isolab";

    private static final List<String> NEEDED =
            List.of("java.desktop", "java.logging", "java.management", "java.xml", "jdk.management", "jdk.unsupported");
    private static final List<String> PROVIDERS = List.of("jdk.charsets", "jdk.localedata");
    private static final Path HEADLESS_WINDOW = Path.of("src/target/openjfx-monocle.jar");

    private final Path work;
    private final Path image;
    private final boolean windows = Platform.current() == Platform.WINDOWS;

    private RuntimeImage(Path work) {
        this.work = work;
        image = work.resolve("runtime");
    }

    /** Builds it from this system's merged jar, within a folder for scratch work. */
    static Path build(Path jar, Path work) throws IOException, InterruptedException {
        var runtime = new RuntimeImage(work);
        Path classes = work.resolve("classes.list");
        ClassArchive.rehearse(jar, HEADLESS_WINDOW, classes);
        runtime.link(runtime.asModule(jar));
        runtime.addNativeLibraries();
        runtime.replaceLinks();
        runtime.archive(classes);
        return runtime.image;
    }

    private Path asModule(Path jar) throws IOException {
        Path module = Files.copy(jar, work.resolve("module.jar"));
        Path source = work.resolve("module-info.java");
        Path natives = Files.createDirectory(work.resolve("native"));
        try (FileSystem inside = FileSystems.newFileSystem(module)) {
            Files.writeString(source, declaration(inside.getPath(MergedJar.SERVICES)));
            Tools.run(
                    "javac",
                    "-nowarn",
                    "--module-version",
                    Self.version(),
                    "--patch-module",
                    MODULE + "=" + jar,
                    "-d",
                    work,
                    source);
            Files.copy(work.resolve("module-info.class"), inside.getPath("module-info.class"));
            for (Path file : list(inside.getPath("/"))) {
                if (file.toString().matches(".*\\.(so|dll|dylib)")) {
                    Files.move(file, natives.resolve(file.getFileName().toString()));
                }
            }
        }
        return module;
    }

    /** A module's services are found by its declaration, not by their files. */
    private static String declaration(Path services) throws IOException {
        var text = new StringBuilder("open module " + MODULE + " {\n");
        NEEDED.forEach(needed -> text.append("requires " + needed + ";\n"));
        for (Path file : list(services)) {
            String providers = Files.readAllLines(file).stream()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining(", "));
            text.append("uses %1$s;%nprovides %1$s with %2$s;%n".formatted(file.getFileName(), providers));
        }
        return text + "}\n";
    }

    private void link(Path module) throws IOException {
        String options = String.join(" ", JavaOptions.all()).replace("ALL-UNNAMED", MODULE);
        List<String> trimming =
                new ArrayList<>(List.of("--no-header-files", "--no-man-pages", "--include-locales=en,ru"));
        if (Platform.current() == Platform.LINUX && Tools.isInstalled("objcopy")) {
            trimming.add("--strip-native-debug-symbols=exclude-debuginfo-files");
        }
        Tools.run(
                "jlink",
                List.of("--module-path", module),
                List.of("--add-modules", MODULE + "," + String.join(",", PROVIDERS)),
                "--add-options=" + options,
                trimming,
                List.of("--output", image));
    }

    /** JavaFX looks for them here first, and would otherwise unpack them into the user's home. */
    private void addNativeLibraries() throws IOException {
        Path folder = Files.createDirectories(image.resolve(windows ? "bin/javafx" : "lib"));
        for (Path library : list(work.resolve("native"))) {
            Files.move(library, folder.resolve(library.getFileName()));
        }
    }

    /** The file systems of USB sticks have no links. */
    private void replaceLinks() throws IOException {
        try (Stream<Path> files = Files.walk(image)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.copy(link.toRealPath(), link, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void archive(Path classes) throws IOException, InterruptedException {
        Path log = work.resolve("archive.log");
        int exit = new ProcessBuilder(
                        image.resolve("bin/java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + classes,
                        "--module",
                        MODULE + "/" + Self.MAIN)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        // Read-only, as Java leaves it, it would trouble Windows's installer.
        if (exit != 0
                || !image.resolve(windows ? "bin" : "lib")
                        .resolve("server/classes.jsa")
                        .toFile()
                        .setWritable(true)) {
            throw new IOException("The class-data archive was not made; see " + log);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
