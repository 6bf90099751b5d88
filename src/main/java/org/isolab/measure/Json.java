package org.isolab.measure;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.files.FileException;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** What the JSON files of this package have in common. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static JsonNode parse(String name, String text) throws FileException {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            throw new FileException(
                    at == null ? name : name + ":" + at.getLineNr() + ":" + at.getColumnNr(),
                    Texts.of("measure").get("not.json"));
        }
    }

    static Optional<Vec3> point(JsonNode list) {
        boolean good = list.isArray()
                && list.size() == 3
                && IntStream.range(0, 3)
                        .allMatch(axis -> list.get(axis).isNumber()
                                && LandmarkFiles.isCoordinate(list.get(axis).asDouble()));
        return good
                ? Optional.of(new Vec3(
                        list.get(0).asDouble(),
                        list.get(1).asDouble(),
                        list.get(2).asDouble()))
                : Optional.empty();
    }

    static void fill(ArrayNode list, Vec3 point) {
        list.add(point.x()).add(point.y()).add(point.z());
    }
}
