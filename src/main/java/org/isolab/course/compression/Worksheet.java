package org.isolab.course.compression;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** The work of one step: {@code {"version": 1, "points": [[x, y, z], ...], "numbers": {"k": 0.5, ...}}}. */
public record Worksheet(List<Vec3> points, Map<String, Double> numbers) {
    public static final Worksheet BLANK = new Worksheet(List.of(), Map.of());

    private static final Texts TEXTS = Texts.of("exercises");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;
    private static final int MOST_POINTS = 9;
    private static final double LARGEST = 1e6;

    /** A text that is no worksheet. The message gives the cause. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        Unreadable(String key, Object... arguments) {
            super(TEXTS.get(key, arguments));
        }
    }

    public Worksheet {
        points = List.copyOf(points);
        numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
    }

    public static Worksheet parse(String text) throws Unreadable {
        if (text.isBlank()) {
            return BLANK;
        }
        JsonNode root;
        try {
            root = JSON.readTree(text);
        } catch (JsonProcessingException broken) {
            throw new Unreadable("work.broken", broken.getOriginalMessage());
        }
        if (root.path("version").asInt() != VERSION) {
            throw new Unreadable("work.version", VERSION);
        }
        if (root.path("points").size() > MOST_POINTS) {
            throw new Unreadable("work.points", MOST_POINTS);
        }
        List<Vec3> points = new ArrayList<>();
        for (JsonNode point : root.path("points")) {
            points.add(new Vec3(number(point.path(0)), number(point.path(1)), number(point.path(2))));
        }
        Map<String, Double> numbers = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : root.path("numbers").properties()) {
            numbers.put(entry.getKey(), number(entry.getValue()));
        }
        return new Worksheet(points, numbers);
    }

    private static double number(JsonNode node) throws Unreadable {
        if (!node.isNumber() || !(Math.abs(node.asDouble()) <= LARGEST)) {
            throw new Unreadable("work.number", node.toString(), LARGEST);
        }
        return node.asDouble();
    }

    public Worksheet withPoints(List<Vec3> placed) {
        return new Worksheet(placed, numbers);
    }

    public Worksheet with(String name, double value) {
        Map<String, Double> changed = new TreeMap<>(numbers);
        changed.put(name, value);
        return new Worksheet(points, changed);
    }

    public String text() {
        ObjectNode root = JSON.createObjectNode().put("version", VERSION);
        ArrayNode placed = root.putArray("points");
        points.forEach(point -> placed.addArray().add(point.x()).add(point.y()).add(point.z()));
        numbers.forEach(root.putObject("numbers")::put);
        return root.toString();
    }
}
