package org.isolab.grading;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * What the instructor changed for one student.
 *
 * @param name the student's, for a person who reads the file
 * @param digest of the work that the instructor saw
 * @param points by item id
 */
public record Adjustment(String name, String digest, Map<String, Double> points, String comment) {
    public static final Adjustment NONE = new Adjustment("", "", Map.of(), "");

    public Adjustment {
        points = Map.copyOf(points);
    }

    /** With no points, the item goes back to the checklist's. */
    public Adjustment withPoints(String item, OptionalDouble given) {
        Map<String, Double> changed = new TreeMap<>(points);
        changed.remove(item);
        given.ifPresent(value -> changed.put(item, value));
        return new Adjustment(name, digest, changed, comment);
    }

    public Adjustment withComment(String text) {
        return new Adjustment(name, digest, points, text);
    }

    public boolean isEmpty() {
        return points.isEmpty() && comment.isBlank();
    }
}
