package org.isolab.conic.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.conic.Conic;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Construction.Stage;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;

class SolutionTest {
    private static final List<Point> ON_ELLIPSE =
            List.of(Point.at(5, 0), Point.at(3, 2.4), Point.at(-4, 1.8), Point.at(-3, -2.4), Point.at(0, -3));

    /** The answers in the file come from algebra at 120 digits. */
    @Test
    void solvesEveryClassAsAlgebraDoes() throws IOException {
        List<String> lines = TextFiles.resource("conics/cases.jsonl").lines().toList();
        assertThat(lines).hasSize(243);
        for (String line : lines) {
            JsonNode question = ProblemLines.parse(line);
            JsonNode answer =
                    ProblemLines.parse(ProblemLines.answer(question, true).toString());
            assertThat(answer.has("error")).as(line).isEqualTo(question.has("error"));
            if (!question.has("error")) {
                JsonNode conics = answer.get("conics");
                assertThat(conics.size())
                        .as(line)
                        .isEqualTo(question.get("conics").size());
                assertThat(answer.path("reason").asText().isEmpty()).as(line).isEqualTo(!conics.isEmpty());
                for (JsonNode expected : question.get("conics")) {
                    assertThat(conics).as(line).anyMatch(found -> agree(expected, found));
                }
                Replay.check(question, answer);
            }
        }
    }

    private static boolean agree(JsonNode expected, JsonNode found) {
        double size = Math.max(
                expected.path("semiAxes").path(0).asDouble(1),
                expected.path("semiAxes").path(1).asDouble(0));
        return expected.get("type").equals(found.get("type"))
                && near(expected.get("coefficients"), found.get("coefficients"), 1)
                && near(expected.get("center"), found.get("center"), size)
                && near(expected.get("semiAxes"), found.get("semiAxes"), size)
                && Replay.entries(expected.get("foci"))
                        .allMatch(focus -> Replay.entries(found.get("foci")).anyMatch(own -> near(focus, own, size)));
    }

    private static boolean near(JsonNode one, JsonNode other, double size) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i ->
                                Math.abs(one.get(i).asDouble() - other.get(i).asDouble()) < 1e-9 * size);
    }

    @Test
    void anEllipseFollowsTheFourActions() {
        Solution solution = Solution.of(new Problem(ON_ELLIPSE, List.of()));
        Conic ellipse = solution.conics().get(0);
        assertThat(ellipse.foci()).containsExactlyInAnyOrder(Point.at(4, 0), Point.at(-4, 0));
        assertThat(ellipse.vertices())
                .containsExactlyInAnyOrder(Point.at(5, 0), Point.at(-5, 0), Point.at(0, 3), Point.at(0, -3));
        assertThat(Equations.canonical(ellipse, 4)).isEqualTo("u²/5² + v²/3² = 1");
        assertThat(Equations.general(ellipse, 4)).isEqualTo("0.36x² + y² − 9 = 0");
        assertThat(solution.construction(0).stages())
                .extracting(Stage::key)
                .containsSubsequence(
                        "given", "parallel", "diameter", "centre", "involution", "axes", "affinity", "foci.ellipse");
    }

    @Test
    void aHyperbolaHasItsAsymptotes() {
        var problem = new Problem(
                List.of(
                        Point.towards(4, 3),
                        Point.towards(4, -3),
                        Point.at(4, 0),
                        Point.at(-5, 2.25),
                        Point.at(5, 2.25)),
                List.of());
        Conic hyperbola = Solution.of(problem).conics().get(0);
        assertThat(hyperbola.asymptotes())
                .extracting(line -> Equations.line(line, 6))
                .containsExactlyInAnyOrder("0.75x + y = 0", "0.75x − y = 0");
        assertThat(hyperbola.vertices()).containsExactlyInAnyOrder(Point.at(4, 0), Point.at(-4, 0));
    }

    @Test
    void aParabolaHasItsDirectrix() {
        List<Point> points = IntStream.of(-4, -2, 0, 2, 6)
                .mapToObj(x -> Point.at(x, x * x / 4.0))
                .toList();
        Conic parabola = Solution.of(new Problem(points, List.of())).conics().get(0);
        assertThat(Equations.line(parabola.directrix().orElseThrow(), 6)).isEqualTo("y + 1 = 0");
        assertThat(Equations.canonical(parabola, 6)).isEqualTo("v² = 4u");
    }

    @Test
    void everyStageAndMoveHasItsWords() throws IOException {
        for (String line : TextFiles.resource("conics/cases.jsonl")
                .lines()
                .filter(l -> l.contains("-0\",") && !l.contains("error"))
                .toList()) {
            Construction construction =
                    Solution.of(ProblemLines.problem(ProblemLines.parse(line))).construction();
            assertThat(construction.stages()).noneMatch(stage -> (stage.title() + stage.sentence()).contains("{"));
            assertThat(IntStream.range(0, construction.steps().size()).mapToObj(construction::describe))
                    .noneMatch(text -> text.contains("{"));
        }
    }

    @Test
    void invalidDataAreRefusedWithTheirCause() {
        List<Point> points =
                List.of(Point.at(0, 0), Point.at(0.1, 0.2), Point.at(0.3, 0.6), Point.at(5, 0), Point.at(2, 7));
        assertThatThrownBy(() -> Solution.of(new Problem(points, List.of()))).hasMessage("A, B and C are collinear");
        assertThatThrownBy(() -> Solution.of(new Problem(ON_ELLIPSE.subList(0, 4), List.of(new Line(0, 0, 0)))))
                .hasMessage("The three numbers of p are all zero");
        assertThatThrownBy(() -> Solution.of(new Problem(ON_ELLIPSE.subList(0, 4), List.of())))
                .hasMessageContaining("five conditions");
    }
}
