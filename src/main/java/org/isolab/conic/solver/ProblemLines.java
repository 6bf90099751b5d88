package org.isolab.conic.solver;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Construction.Step;
import org.isolab.files.Typed;

/** Problems and their answers as JSON, one to a line. */
public final class ProblemLines {
    static final int DEEPEST = 50;
    static final int MOST_TOKENS = 500_000;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build());
    private static final int DIGITS = 12;

    private ProblemLines() {}

    /** Reads one line of JSON as people type it. A line of spaces or a comment is a missing node. */
    public static JsonNode parse(String line) throws JsonProcessingException {
        return JSON.reader()
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(line);
    }

    /** The values of a text, one after another; of a list, its items. */
    static MappingIterator<JsonNode> values(String text) throws IOException {
        return JSON.readerFor(JsonNode.class).readValues(text);
    }

    /** A field by its name in any letter case, or a missing node. */
    private static JsonNode field(JsonNode question, String name) {
        return question.has(name)
                ? question.path(name)
                : question.properties().stream()
                        .filter(field -> field.getKey().strip().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(MissingNode.getInstance());
    }

    /** The conics of a problem, or its {@code error}. */
    public static ObjectNode answer(JsonNode question, boolean withSteps) {
        JsonNode id = field(question, "id");
        ObjectNode answer = JSON.createObjectNode().set("id", id.isMissingNode() ? null : id);
        try {
            Solution solution = Solution.of(problem(question));
            ArrayNode conics = answer.putArray("conics");
            solution.conics().forEach(conic -> write(conic, conics.addObject()));
            if (conics.isEmpty()) {
                answer.put("reason", solution.obstacle());
            }
            if (withSteps) {
                write(solution.construction(), answer);
            }
        } catch (ConicException invalid) {
            answer.put("error", invalid.getMessage());
        }
        return answer;
    }

    public static Problem problem(JsonNode question) {
        if (!question.isObject()) {
            throw new ConicException("json.object");
        }
        return new Problem(
                triples(question, "points").stream()
                        .map(n -> new Point(n[0], n[1], n[2]))
                        .toList(),
                triples(question, "lines").stream()
                        .map(n -> new Line(n[0], n[1], n[2]))
                        .toList());
    }

    private static List<double[]> triples(JsonNode question, String field) {
        JsonNode list = field(question, field);
        if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
            throw new ConicException("json." + field);
        }
        List<double[]> triples = new ArrayList<>();
        for (JsonNode entry : list) {
            boolean plainPoint = field.equals("points") && entry.size() == 2;
            if (entry.isArray() && entry.size() > 3) {
                throw new ConicException("json.comma", field, entry.size());
            }
            if (!entry.isArray() || (entry.size() != 3 && !plainPoint)) {
                throw new ConicException("json." + field);
            }
            double[] numbers = {0, 0, 1};
            for (int index = 0; index < entry.size(); index++) {
                JsonNode number = entry.get(index);
                numbers[index] = number.isNumber()
                        ? number.doubleValue()
                        : Typed.number(number.asText().strip());
                if (!Double.isFinite(numbers[index])) {
                    throw new ConicException("json." + field);
                }
            }
            triples.add(numbers);
        }
        return triples;
    }

    private static void write(Conic conic, ObjectNode out) {
        out.put("type", conic.type().key());
        out.set("coefficients", array(conic.coefficients()));
        out.set("center", conic.centre().map(ProblemLines::pair).orElse(null));
        out.set("semiAxes", conic.centre().isPresent() ? array(conic.a(), conic.b()) : null);
        out.putArray("foci")
                .addAll(conic.foci().stream().map(ProblemLines::pair).toList());
        out.putArray("vertices")
                .addAll(conic.vertices().stream().map(ProblemLines::pair).toList());
        out.putArray("axes")
                .addAll(conic.axes().stream().map(ProblemLines::triple).toList());
        out.putArray("asymptotes")
                .addAll(conic.asymptotes().stream().map(ProblemLines::triple).toList());
        out.set("directrix", conic.directrix().map(ProblemLines::triple).orElse(null));
        out.put("eccentricity", conic.eccentricity());
        out.put("angle", conic.degrees());
        out.put("canonical", ascii(Equations.canonical(conic, DIGITS)));
        out.put("general", ascii(Equations.general(conic, DIGITS)));
    }

    private static String ascii(String equation) {
        return equation.replace("²", "^2").replace('−', '-');
    }

    private static void write(Construction construction, ObjectNode out) {
        ArrayNode steps = out.putArray("steps");
        for (Step step : construction.steps()) {
            ObjectNode entry = steps.addObject().put("op", step.move().key());
            ArrayNode inputs = entry.putArray("of");
            step.inputs().forEach(inputs::add);
            Figure figure = step.figure();
            entry.set(figure instanceof Point ? "point" : figure instanceof Line ? "line" : "circle", triple(figure));
        }
        ArrayNode stages = out.putArray("stages");
        construction
                .stages()
                .forEach(stage -> stages.addObject()
                        .put("name", stage.title())
                        .put("from", stage.from())
                        .put("to", stage.to()));
    }

    private static ArrayNode pair(Point point) {
        return array(point.x(), point.y());
    }

    private static ArrayNode triple(Figure figure) {
        return array(figure.numbers());
    }

    private static ArrayNode array(double... numbers) {
        ArrayNode array = JSON.createArrayNode();
        Arrays.stream(numbers).forEach(array::add);
        return array;
    }
}
