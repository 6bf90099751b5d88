package org.isolab.conic.solver;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Construction.Step;

/** Problems and their answers as JSON, one to a line. */
public final class ProblemLines {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final int DIGITS = 12;

    private ProblemLines() {}

    /** Reads one line, which must hold a JSON object. */
    public static JsonNode parse(String line) throws JsonProcessingException {
        return JSON.readTree(line);
    }

    /** The conics of a problem, or its {@code error}. */
    public static ObjectNode answer(JsonNode question, boolean withSteps) {
        ObjectNode answer = JSON.createObjectNode().set("id", question.get("id"));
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
        JsonNode list = question.path(field);
        if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
            throw new ConicException("json." + field);
        }
        List<double[]> triples = new ArrayList<>();
        for (JsonNode entry : list) {
            boolean plainPoint = field.equals("points") && entry.size() == 2;
            if (!entry.isArray() || (entry.size() != 3 && !plainPoint)) {
                throw new ConicException("json." + field);
            }
            double[] numbers = {0, 0, 1};
            for (int index = 0; index < entry.size(); index++) {
                if (!entry.get(index).isNumber()) {
                    throw new ConicException("json." + field);
                }
                numbers[index] = entry.get(index).doubleValue();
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
