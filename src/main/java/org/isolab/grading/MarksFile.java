package org.isolab.grading;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.isolab.course.Lab;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.grading.intake.Intake;
import org.isolab.text.Texts;

/** The file in a results folder that keeps the {@link StoredMarks}. One that cannot be read is never overwritten. */
public final class MarksFile {
    public static final String NAME = Intake.RESULTS_MARKER;

    private static final Texts TEXTS = Texts.of("grading");
    private static final String FORMAT = "isolab-marks";
    private static final int VERSION = 1;
    private static final int LIMIT = 64 << 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;

    public MarksFile(Path folder) {
        file = folder.resolve(NAME);
    }

    public Path folder() {
        return file.toAbsolutePath().resolveSibling("");
    }

    /** Whether marking that lab here would mix its marks with those that the instructor gave for another. */
    public boolean isOfAnother(Lab lab) throws FileException {
        StoredMarks stored = read();
        return stored.hasDecisions() && !stored.lab().equals(lab.id());
    }

    /** Notes what is being graded, so that the folder can be opened later, and returns what the instructor decided. */
    public StoredMarks begin(Lab lab, List<Path> sources) throws FileException {
        if (isOfAnother(lab)) {
            throw new FileException(file.toString(), TEXTS.get("marks.other.lab", read().lab(), lab.id()));
        }
        String place = lab.folder().map(MarksFile::whole).orElse(lab.id());
        List<String> paths = sources.stream().map(MarksFile::whole).toList();
        return update(stored -> stored.withClass(lab.id(), place, paths));
    }

    /** Changes what the file holds now, so that the window and a command keep each other's changes. */
    public synchronized StoredMarks update(UnaryOperator<StoredMarks> change) throws FileException {
        StoredMarks changed = change.apply(read());
        AtomicFiles.write(file, written(changed));
        return changed;
    }

    public StoredMarks read() throws FileException {
        if (!Files.exists(file)) {
            return StoredMarks.NONE;
        }
        JsonNode root;
        try {
            root = JSON.readTree(TextFiles.read(file, LIMIT));
        } catch (JsonProcessingException broken) {
            JsonLocation place = broken.getLocation();
            throw refusal("marks.damaged", place == null ? 1 : place.getLineNr());
        }
        if (!root.path("format").asText().equals(FORMAT)
                || !root.path("version").isInt()) {
            throw refusal("marks.field", "format");
        }
        if (root.path("version").asInt() > VERSION) {
            throw refusal("marks.newer", root.path("version").asInt(), VERSION);
        }
        List<String> sources = new ArrayList<>();
        root.path("sources").forEach(source -> sources.add(source.asText()));
        Map<String, Adjustment> students = new HashMap<>();
        for (var entry : map(root, "students").properties()) {
            JsonNode student = entry.getValue();
            students.put(
                    entry.getKey(),
                    new Adjustment(
                            student.path("name").asText(),
                            student.path("work").asText(),
                            points(student, -Points.MOST),
                            student.path("comment").asText()));
        }
        JsonNode rubric = map(root, "rubric");
        return new StoredMarks(
                root.path("lab").asText(),
                root.path("labPlace").asText(),
                sources,
                points(rubric, 0),
                rubric.has("cap")
                        ? OptionalDouble.of(number(rubric.path("cap"), "cap", Double.MIN_VALUE))
                        : OptionalDouble.empty(),
                students);
    }

    private JsonNode map(JsonNode parent, String key) throws FileException {
        if (parent.has(key) && !parent.path(key).isObject()) {
            throw refusal("marks.field", key);
        }
        return parent.path(key);
    }

    private Map<String, Double> points(JsonNode parent, double least) throws FileException {
        Map<String, Double> points = new HashMap<>();
        for (var item : map(parent, "points").properties()) {
            points.put(item.getKey(), number(item.getValue(), item.getKey(), least));
        }
        return points;
    }

    private double number(JsonNode value, String key, double least) throws FileException {
        if (!value.isNumber() || value.asDouble() < least || value.asDouble() > Points.MOST) {
            throw refusal("marks.field", key);
        }
        return value.asDouble();
    }

    private static String written(StoredMarks stored) {
        ObjectNode root = JSON.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("lab", stored.lab())
                .put("labPlace", stored.labPlace());
        ArrayNode sources = root.putArray("sources");
        stored.sources().forEach(sources::add);
        ObjectNode rubric = root.putObject("rubric");
        stored.cap().ifPresent(cap -> rubric.put("cap", cap));
        putPoints(rubric, stored.points());
        ObjectNode students = root.putObject("students");
        new TreeMap<>(stored.students()).forEach((key, adjustment) -> {
            ObjectNode student = students.putObject(key)
                    .put("name", adjustment.name())
                    .put("work", adjustment.digest())
                    .put("comment", adjustment.comment());
            putPoints(student, adjustment.points());
        });
        return root.toPrettyString() + "\n";
    }

    private static void putPoints(ObjectNode parent, Map<String, Double> points) {
        ObjectNode node = parent.putObject("points");
        new TreeMap<>(points).forEach((item, value) -> node.put(item, value));
    }

    private static String whole(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    private FileException refusal(String key, Object... arguments) {
        return new FileException(file.toString(), TEXTS.get(key, arguments));
    }
}
