package org.isolab.course;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/** What a student hands in: a name, the work of each step and a picture. It holds no score, so none can be forged. */
public final class HandIn {
    public static final String EXTENSION = "isolab";
    /** The size of the largest hand-in, in bytes. */
    public static final int LIMIT = 8 << 20;

    public static final int LONGEST_NAME = 200;

    private static final Texts TEXTS = Texts.of("course");
    private static final String FORMAT = "isolab-hand-in";
    private static final int VERSION = 1;
    private static final int MOST_TOKENS = 5000;
    private static final int DEEPEST = 8;
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_WIDTH_AT = 16;
    private static final int LARGEST_SIDE = 2048;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build());

    private final String lab;
    private final String student;
    private final Map<String, String> work;
    private final byte[] picture;
    private final Instant saved;

    /** The work is by step id. The picture is a PNG, or empty. */
    public HandIn(String lab, String student, Map<String, String> work, byte[] picture) {
        this(lab, student, work, picture, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    private HandIn(String lab, String student, Map<String, String> work, byte[] picture, Instant saved) {
        this.saved = saved;
        this.lab = lab;
        this.student = student;
        this.work = Collections.unmodifiableMap(new LinkedHashMap<>(work));
        this.picture = picture.clone();
    }

    /** Every step's work, the starting text where there is none, with a picture drawn from it. */
    public static HandIn of(Lab lab, String student, Map<String, String> work) {
        Map<String, String> all = new LinkedHashMap<>();
        for (Step step : lab.forStudent(student).steps()) {
            all.put(step.id(), work.getOrDefault(step.id(), step.start()));
        }
        var plain = new HandIn(lab.id(), student, all, new byte[0]);
        return lab.picture(plain)
                .map(png -> new HandIn(lab.id(), student, all, png))
                .orElse(plain);
    }

    /** A bare scene, as the work of the lab's free step. */
    public static HandIn ofScene(Lab lab, String student, String scene) {
        return new HandIn(
                lab.id(),
                student,
                lab.freeStep().map(step -> Map.of(step.id(), scene)).orElse(Map.of()),
                new byte[0]);
    }

    /** Whether a text is meant as a hand-in, whatever its file is called. No scene begins with a brace. */
    public static boolean looksLike(String text) {
        return text.stripLeading().startsWith("{") && text.contains('"' + FORMAT + '"');
    }

    public static HandIn read(Path file) throws FileException {
        return parse(file.toString(), TextFiles.read(file, LIMIT));
    }

    /** The file's name is for messages. */
    public static HandIn parse(String file, String text) throws FileException {
        if (text.length() > LIMIT) {
            throw refusal(file, "hand.in.large", LIMIT >> 20);
        }
        JsonNode root;
        try {
            root = JSON.readTree(text);
        } catch (JsonProcessingException broken) {
            JsonLocation place = broken.getLocation();
            throw looksLike(text)
                    ? refusal(file, "hand.in.damaged", place == null ? 1 : Math.max(1, place.getLineNr()))
                    : refusal(file, "hand.in.other");
        }
        if (!FORMAT.equals(root.path("format").asText())) {
            throw refusal(file, "hand.in.other");
        }
        if (!root.path("version").isInt() || root.path("version").asInt() < 1) {
            throw refusal(file, "hand.in.field", "version");
        }
        if (root.path("version").asInt() > VERSION) {
            throw refusal(file, "hand.in.newer", root.path("version").asInt(), VERSION);
        }
        if (!root.path("work").isObject()) {
            throw refusal(file, "hand.in.field", "work");
        }
        Map<String, String> work = new LinkedHashMap<>();
        for (var step : root.path("work").properties()) {
            if (!step.getValue().isTextual()) {
                throw refusal(file, "hand.in.field", "work");
            }
            work.put(step.getKey(), step.getValue().asText());
        }
        return new HandIn(
                name(file, root, "lab"),
                name(file, root, "student"),
                work,
                picture(root.path("picture").asText()),
                time(root.path("saved").asText()));
    }

    private static Instant time(String written) {
        try {
            return Instant.parse(written);
        } catch (DateTimeParseException unknown) {
            return Instant.EPOCH;
        }
    }

    private static String name(String file, JsonNode root, String key) throws FileException {
        if (!root.path(key).isTextual() || root.path(key).asText().length() > LONGEST_NAME) {
            throw refusal(file, "hand.in.field", key);
        }
        return root.path(key).asText().replaceAll("\\p{Cntrl}", " ").strip();
    }

    /** A picture that is damaged or huge is dropped, since the work is still good to mark. */
    private static byte[] picture(String encoded) {
        try {
            var png = ByteBuffer.wrap(Base64.getDecoder().decode(encoded));
            boolean sound = png.getLong(0) == PNG_SIGNATURE
                    && Integer.compareUnsigned(png.getInt(PNG_WIDTH_AT), LARGEST_SIDE) <= 0
                    && Integer.compareUnsigned(png.getInt(PNG_WIDTH_AT + Integer.BYTES), LARGEST_SIDE) <= 0;
            return sound ? png.array() : new byte[0];
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAPicture) {
            return new byte[0];
        }
    }

    private static FileException refusal(String file, String key, Object... arguments) {
        return new FileException(file, TEXTS.get(key, arguments));
    }

    /** The id of the lab. */
    public String lab() {
        return lab;
    }

    public String student() {
        return student;
    }

    /** When it was written, by the student's own clock. */
    public Instant saved() {
        return saved;
    }

    public Map<String, String> work() {
        return work;
    }

    public String workOf(Step step) {
        return work.getOrDefault(step.id(), step.start());
    }

    /** The PNG that the student's Isolab drew, or no bytes. {@link Lab#picture} draws it anew. */
    public byte[] picture() {
        return picture.clone();
    }

    public String toJson() {
        ObjectNode root = JSON.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("lab", lab)
                .put("student", student)
                .put("saved", saved.toString());
        work.forEach(root.putObject("work")::put);
        return root.put("picture", Base64.getEncoder().encodeToString(picture)).toPrettyString() + "\n";
    }
}
