package org.isolab.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isolab.files.FileException;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * What is to be measured, and how: the work of the Measure tab and of a lab's step, kept as JSON.
 *
 * @param scan the path of a mesh or a scene, or {@code sample:} and a sample's name; empty in a lab, whose step has it
 * @param whole whether an open scan is closed by caps and measured whole, rather than by its region
 * @param cells along the longest side
 * @param answer what a student has typed for a step's question
 */
public record Study(
        String scan, Units units, List<Vec3> points, boolean whole, Optional<Plane> mirror, int cells, String answer) {
    public static final String EXTENSION = "measure";

    private static final int VERSION = 1;
    private static final int USUAL_CELLS = 32;
    private static final Texts TEXTS = Texts.of("measure");

    public Study {
        points = List.copyOf(points);
    }

    public static Study of(String scan, Units units) {
        return new Study(scan, units, List.of(), false, Optional.empty(), USUAL_CELLS, "");
    }

    public Study withScan(String value) {
        return new Study(value, units, points, whole, mirror, cells, answer);
    }

    public Study withUnits(Units value) {
        return new Study(scan, value, points, whole, mirror, cells, answer);
    }

    public Study withPoints(List<Vec3> value) {
        return new Study(scan, units, value, whole, mirror, cells, answer);
    }

    public Study withWhole(boolean value) {
        return new Study(scan, units, points, value, mirror, cells, answer);
    }

    public Study withMirror(Optional<Plane> value) {
        return new Study(scan, units, points, whole, value, cells, answer);
    }

    public Study withCells(int value) {
        return new Study(scan, units, points, whole, mirror, value, answer);
    }

    public Study withAnswer(String value) {
        return new Study(scan, units, points, whole, mirror, cells, value);
    }

    /** Every key but the version may be left out. A blank text is a study of nothing. The name is for messages. */
    public static Study parse(String name, String text) throws FileException {
        if (text.isBlank()) {
            return of("", Units.UNKNOWN);
        }
        JsonNode root = Json.parse(name, text);
        int version = root.path("version").asInt();
        if (version != VERSION) {
            throw new FileException(name, TEXTS.get(version > VERSION ? "study.newer" : "study.not"));
        }
        List<Vec3> points = new ArrayList<>();
        for (JsonNode point : root.path("points")) {
            points.add(Json.point(point)
                    .filter(any -> points.size() < Curve.MOST_POINTS)
                    .orElseThrow(() -> wrong(name, "points")));
        }
        int cells = root.path("cells").asInt(USUAL_CELLS);
        if (cells < Cells.COARSEST || cells > Cells.FINEST) {
            throw wrong(name, "cells");
        }
        return new Study(
                root.path("scan").asText(""),
                Units.named(root.path("units").asText(Units.UNKNOWN.key())).orElseThrow(() -> wrong(name, "units")),
                points,
                root.path("whole").asBoolean(),
                root.hasNonNull("mirror") ? Optional.of(plane(name, root.get("mirror"))) : Optional.empty(),
                cells,
                root.path("answer").asText(""));
    }

    private static Plane plane(String name, JsonNode written) throws FileException {
        Vec3 normal = Json.point(written.path("normal"))
                .filter(vector -> vector.unit().isFinite())
                .orElseThrow(() -> wrong(name, "mirror"));
        double offset = written.path("offset").asDouble();
        if (!LandmarkFiles.isCoordinate(offset)) {
            throw wrong(name, "mirror");
        }
        return Math.abs(normal.length() - 1) < 1e-12
                ? new Plane(normal, offset)
                : new Plane(normal.unit(), offset / normal.length());
    }

    private static FileException wrong(String name, String key) {
        return new FileException(name, TEXTS.get("study.key", key));
    }

    public String toJson() {
        ObjectNode root =
                Json.object().put("version", VERSION).put("scan", scan).put("units", units.key());
        ArrayNode places = root.putArray("points");
        points.forEach(point -> Json.fill(places.addArray(), point));
        root.put("whole", whole).put("cells", cells).put("answer", answer);
        mirror.ifPresent(plane ->
                Json.fill(root.putObject("mirror").put("offset", plane.offset()).putArray("normal"), plane.normal()));
        return root.toPrettyString().replace("\r\n", "\n") + "\n";
    }
}
