package org.isolab.conic.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks printed steps as a stranger would: in doubles, in the problem's coordinates, with no code of the board. */
final class Replay {
    private static final double TOLERANCE = 1e-10;
    private static final double DISTINCT = 1e-14;

    private Replay() {}

    /** Each step must follow from its inputs, and each focus must be a constructed point. */
    static void check(JsonNode question, JsonNode answer) {
        List<double[]> values = new ArrayList<>();
        List<double[]> constructed = new ArrayList<>();
        JsonNode steps = answer.get("steps");
        for (JsonNode step : steps) {
            String kind = kind(step);
            double[] value = numbers(step.get(kind));
            List<double[]> inputs = new ArrayList<>();
            var signature = new StringJoiner(" ").add(step.get("op").asText());
            for (JsonNode input : step.get("of")) {
                inputs.add(values.get(input.asInt()));
                signature.add(kind(steps.get(input.asInt())));
            }
            double error = error(signature + " = " + kind, value, inputs, question);
            if (!(error <= TOLERANCE)) {
                throw new AssertionError(question + ": step " + values.size() + " " + step + " is off by " + error);
            }
            values.add(value);
            if (kind.equals("point") && !inputs.isEmpty()) {
                constructed.add(value);
            }
        }
        for (JsonNode focus :
                answer.findValues("foci").stream().flatMap(Replay::entries).toList()) {
            double[] place = numbers(focus);
            assertThat(constructed.stream().anyMatch(p -> p[0] == place[0] && p[1] == place[1] && p[2] == 1))
                    .as("focus %s of %s is constructed", focus, question)
                    .isTrue();
        }
    }

    private static double error(String signature, double[] value, List<double[]> inputs, JsonNode question) {
        return switch (signature) {
            case "given = point" -> isAmong(value, question.get("points")) ? 0 : 1;
            case "given = line" -> isAmong(value, question.get("lines")) || (value[0] == 0 && value[1] == 0) ? 0 : 1;
            case "pick = point" -> 0;
            case "join point point = line", "meet line line = point" ->
                sine(inputs.get(0), inputs.get(1)) > DISTINCT
                        ? Math.max(offLine(value, inputs.get(0)), offLine(value, inputs.get(1)))
                        : 1;
            case "circle point point = circle" ->
                Math.max(sine(new double[] {value[0], value[1], 1}, inputs.get(0)), offCircle(inputs.get(1), value));
            case "cut circle circle = point" ->
                Math.max(offCircle(value, inputs.get(0)), offCircle(value, inputs.get(1)));
            case "cut circle line = point" -> Math.max(offCircle(value, inputs.get(0)), offLine(value, inputs.get(1)));
            default -> throw new AssertionError("No such move: " + signature);
        };
    }

    private static boolean isAmong(double[] value, JsonNode givens) {
        return entries(givens).anyMatch(given -> Arrays.equals(numbers(given), value));
    }

    private static double offCircle(double[] point, double[] circle) {
        double distance = Math.hypot(point[0] / point[2] - circle[0], point[1] / point[2] - circle[1]);
        return Math.abs(distance - circle[2]) / (circle[2] + 1e-5 * Math.hypot(circle[0], circle[1]));
    }

    /** Against the size of the terms, which stays strict far from the origin. */
    private static double offLine(double[] point, double[] line) {
        double size = Math.hypot(point[0], point[1]) * Math.hypot(line[0], line[1]) + Math.abs(point[2] * line[2]);
        return size == 0 ? 0 : Math.abs(point[0] * line[0] + point[1] * line[1] + point[2] * line[2]) / size;
    }

    private static double sine(double[] one, double[] other) {
        return norm(cross(one, other)) / (norm(one) * norm(other));
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double norm(double[] a) {
        return Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
    }

    private static String kind(JsonNode step) {
        return step.has("point") ? "point" : step.has("line") ? "line" : "circle";
    }

    static Stream<JsonNode> entries(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::get);
    }

    static double[] numbers(JsonNode array) {
        return entries(array).mapToDouble(JsonNode::asDouble).toArray();
    }
}
