package org.isolab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.isolab.course.Checklist;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.Mark;
import org.isolab.course.Marks;
import org.isolab.course.Reason;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "grade", description = "Scores submissions by a lab's rubric.")
@SuppressWarnings("NullAway.Init")
final class GradeCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("cli");
    private static final String EXTENSION = ".iso";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "LAB", description = "lab3, or a lab's folder.")
    private String labName;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "A scene, or a folder of .iso files.")
    private List<Path> paths;

    @Option(names = "--json", description = "Print a JSON object a submission.")
    private boolean json;

    @Option(names = "--why", description = "Print the reasons under each row of the table.")
    private boolean why;

    @Override
    public Integer call() throws IOException {
        Lab lab = Lab.open(labName);
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(submissionsAt(path));
        }
        PrintWriter out = spec.commandLine().getOut();
        List<String> heads = new ArrayList<>(
                List.of(TEXTS.get("grade.student"), TEXTS.get("grade.status") + " ", TEXTS.get("grade.score")));
        lab.rubric().items().stream().map(Item::id).forEach(heads::add);
        int nameWidth =
                files.stream().mapToInt(file -> student(file).length()).max().orElse(0);
        if (!json) {
            out.println(row(heads, heads, nameWidth));
        }
        for (Path file : files) {
            Marks marks = mark(lab, file);
            if (marks.status() != Marks.Status.GRADED) {
                boolean placed = marks.cause().matches("(?s)\\d+:\\d+: .*");
                spec.commandLine().getErr().println(file + (placed ? ":" : ": ") + marks.cause());
            }
            out.println(json ? asJson(file, marks) : row(cells(file, marks), heads, nameWidth));
            if (why && !json) {
                marks.items().forEach(item -> printReasons(item, out));
            }
        }
        return 0;
    }

    private static void printReasons(Mark item, PrintWriter out) {
        out.println("    " + item.id());
        for (Reason reason : item.reasons()) {
            String line = reason.spans().isEmpty() ? "" : reason.spans().get(0).line() + ":";
            out.println(String.format(Locale.ROOT, "%10s %s", line, reason.text()));
        }
    }

    /** A file whatever its name; of a folder, the scenes at any depth, without what archivers and editors leave. */
    private static List<Path> submissionsAt(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInput(path + ": " + TEXTS.get("grade.missing"));
        }
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        Path start = path.resolve(".");
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(start) || !isLitter(folder)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isLitter(file) && isScene(file) && !attributes.isOther()) {
                    files.add(path.resolve(start.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }

            /** What cannot be opened gets a row with the cause, so that nobody is silently left out. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                files.add(path.resolve(start.relativize(file)));
                return FileVisitResult.CONTINUE;
            }
        });
        if (files.isEmpty()) {
            throw new BadInput(path + ": " + TEXTS.get("grade.none"));
        }
        files.sort(Comparator.comparing(Path::toString));
        return files;
    }

    private static boolean isLitter(Path path) {
        return name(path).startsWith(".") || name(path).equals("__MACOSX");
    }

    private static boolean isScene(Path file) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static String student(Path file) {
        String name = name(file);
        return isScene(file) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    private static Marks mark(Lab lab, Path file) {
        try {
            return Checklist.mark(lab, TextFiles.read(file));
        } catch (FileException unreadable) {
            return Checklist.unreadable(lab, unreadable.reason());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            // Whatever one submission brings about, the rest of the class is graded.
            return Checklist.unreadable(lab, TEXTS.get("internal", failure));
        }
    }

    private static String asJson(Path file, Marks marks) {
        ObjectNode line = JsonNodeFactory.instance.objectNode();
        line.put("student", student(file))
                .put("file", file.toString())
                .put("status", status(marks))
                .put("score", rounded(marks.score()));
        ArrayNode items = line.putArray("items");
        for (Mark item : marks.items()) {
            items.addObject()
                    .put("id", item.id())
                    .put("points", rounded(item.points()))
                    .put("why", item.why());
        }
        return line.toString();
    }

    private static List<String> cells(Path file, Marks marks) {
        List<String> cells = new ArrayList<>(List.of(
                student(file).replaceAll("\\p{Cntrl}", " "),
                status(marks),
                rounded(marks.score()).toString()));
        for (Mark item : marks.items()) {
            boolean pending = item.state() == Mark.State.PENDING;
            cells.add(
                    pending
                            ? "(" + rounded(item.pending()) + ")"
                            : rounded(item.points()).toString());
        }
        return cells;
    }

    private static String row(List<String> cells, List<String> heads, int nameWidth) {
        List<String> padded = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            int width = Math.max(heads.get(i).length(), i == 0 ? nameWidth : 4);
            padded.add(String.format(Locale.ROOT, (i < 2 ? "%-" : "%") + width + "s", cells.get(i)));
        }
        return String.join("  ", padded);
    }

    private static String status(Marks marks) {
        return marks.status().name().toLowerCase(Locale.ROOT);
    }

    /** 25 and 2.5, never 25.0 or 1E+2. */
    private static BigDecimal rounded(double points) {
        return new BigDecimal(BigDecimal.valueOf(points)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }
}
