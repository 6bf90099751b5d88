package org.isolab.grading.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.isolab.course.Lab;
import org.isolab.files.AtomicFiles;
import org.isolab.files.TextFiles;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.launch.Self;
import org.isolab.text.Texts;

/** Gradescope's {@code results.json}, and the zip from which it builds an autograder. */
public final class Gradescope {
    private static final Texts TEXTS = Texts.of("grading");
    private static final int PLAIN_FILE = 0b1000_000_110_100_100;
    private static final int SCRIPT = 0b1000_000_111_101_101;
    private static final Pattern WINDOW_LIBRARY =
            Pattern.compile("(javafx|atlantafx|richtextfx|reactfx|undofx|flowless|wellbehavedfx|ikonli|fxyz)[-\\d].*");
    private static final Pattern WINDOW_CLASS =
            Pattern.compile("(javafx|com/sun|atlantafx|org/(fxmisc|reactfx|kordamp|fxyz3d))/|module-info");

    private Gradescope() {}

    /** Gradescope shows the outputs as plain text. */
    public static String results(Lab lab, Grade grade) {
        List<String> output = new ArrayList<>(List.of(TEXTS.get(
                "gradescope.output", lab.title(), grade.result().submission().fileName(), grade.score(), lab.cap())));
        if (grade.isFailed()) {
            output.add(TEXTS.get("book.cause", grade.statusInWords(), grade.cause()));
        }
        if (lab.varies() && !grade.result().submission().signature().isEmpty()) {
            output.add(
                    TEXTS.get("gradescope.variant", grade.result().submission().signature()));
        }
        output.addAll(grade.notes());
        output.add(grade.comment());
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("score", Points.rounded(grade.score(), 4))
                .put("output", String.join("\n", output).strip());
        ArrayNode tests = root.putArray("tests");
        for (Grade.Line line : grade.lines()) {
            tests.addObject()
                    .put("name", line.mark().title())
                    .put("score", Points.rounded(line.points(), 4))
                    .put(
                            "max_score",
                            Points.rounded(Math.max(line.points(), line.mark().worth()), 4))
                    .put("status", line.isDone() && !line.pending() ? "passed" : "failed")
                    .put("output", line.why());
        }
        return root.toPrettyString() + "\n";
    }

    /** Packs this very Isolab and the lab. The window's libraries stay out, unless they are in one jar with it. */
    public static void writeAutograder(Lab lab, Path file) throws IOException {
        writeAutograder(lab, Self.parts(), file);
    }

    static void writeAutograder(Lab lab, List<Path> classPath, Path file) throws IOException {
        Optional<Path> folder = lab.folder().map(Path::toAbsolutePath);
        // Listed first, since the zip may be written into the lab's own folder.
        List<Path> labFiles = folder.isEmpty()
                ? List.of()
                : filesIn(folder.get()).stream()
                        .filter(found -> !found.toString().endsWith(".zip"))
                        .toList();
        AtomicFiles.write(file, out -> {
            try (var zip = new ZipArchiveOutputStream(out)) {
                for (String script : List.of("setup.sh", "run_autograder")) {
                    String text = TextFiles.resource("assets/gradescope/" + script);
                    put(
                            zip,
                            script,
                            SCRIPT,
                            text.replace("@LAB@", folder.isEmpty() ? lab.id() : "./lab")
                                    .getBytes(StandardCharsets.UTF_8));
                }
                put(
                        zip,
                        "java.options",
                        PLAIN_FILE,
                        TextFiles.resource("assets/java.options").getBytes(StandardCharsets.UTF_8));
                for (Path labFile : labFiles) {
                    put(zip, "lab/" + below(folder.orElseThrow(), labFile), PLAIN_FILE, Files.readAllBytes(labFile));
                }
                putProgram(zip, classPath);
            }
        });
    }

    private static void putProgram(ZipArchiveOutputStream zip, List<Path> classPath) throws IOException {
        for (Path entry : classPath) {
            String name = String.valueOf(entry.getFileName());
            if (Files.isDirectory(entry)) {
                for (Path inside : filesIn(entry)) {
                    if (!WINDOW_CLASS.matcher(below(entry, inside)).lookingAt()) {
                        put(zip, "classes/" + below(entry, inside), PLAIN_FILE, Files.readAllBytes(inside));
                    }
                }
            } else if (Files.exists(entry) && !WINDOW_LIBRARY.matcher(name).matches()) {
                put(zip, "lib/" + name, PLAIN_FILE, Files.readAllBytes(entry));
            }
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(found -> !("/" + below(folder, found)).contains("/."))
                    .sorted()
                    .toList();
        }
    }

    private static String below(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static void put(ZipArchiveOutputStream zip, String name, int mode, byte[] bytes) throws IOException {
        var entry = new ZipArchiveEntry(name);
        entry.setUnixMode(mode);
        zip.putArchiveEntry(entry);
        zip.write(bytes);
        zip.closeArchiveEntry();
    }
}
