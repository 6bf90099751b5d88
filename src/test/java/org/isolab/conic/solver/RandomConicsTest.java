package org.isolab.conic.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.solver.KnownConic.Build;

class RandomConicsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Property(seed = "5", tries = 400)
    void findsTheConicThatTheDataCameFromAndAllItsSiblings(@ForAll long seed, @ForAll Build build) {
        var random = new Random(seed);
        KnownConic source = KnownConic.random(random, build, 9);
        Problem problem = source.problem(random, 300);
        long contacts = problem.points().stream()
                .filter(point -> problem.lines().stream().anyMatch(line -> liesOn(point, line)))
                .count();
        int fewer = Math.min(problem.points().size(), problem.lines().size());
        assertThat(solve(source, problem)).as("%s", problem).hasSize(1 << (fewer - contacts));
    }

    @Property(seed = "6", tries = 400)
    void specialPositionsAreNoHarder(@ForAll long seed, @ForAll Build build) {
        var random = new Random(seed);
        KnownConic source = KnownConic.random(random, build, 2);
        assertThat(solve(source, source.problem(random, 2))).doesNotHaveDuplicates();
    }

    /** As after a drag, where a contact is on its tangent only to the last digit. */
    @Property(seed = "7", tries = 200)
    void roundedDataKeepTheirContacts(@ForAll long seed) {
        var random = new Random(seed);
        KnownConic source = KnownConic.random(random, Build.PLAIN, 9);
        Problem exact = source.problem(random, 6);
        var rounded = new Problem(
                exact.points().stream().map(Point::plain).toList(),
                exact.lines().stream().map(Line::plain).toList());
        assertThat(Solution.of(rounded).conics())
                .as("%s", exact)
                .hasSameSizeAs(Solution.of(exact).conics())
                .anyMatch(conic -> conic.type() == source.type()
                        && conic.foci().stream()
                                .anyMatch(
                                        focus -> focus.distanceTo(source.foci().get(0)) < 1e-5));
    }

    private static List<Conic> solve(KnownConic source, Problem problem) {
        List<Conic> conics = Solution.of(problem).conics();
        assertThat(conics).as("%s in %s", source, problem).anyMatch(source::matches);
        conics.forEach(conic -> checkConditions(conic, problem));
        ObjectNode question = JSON.createObjectNode();
        question.set(
                "points",
                JSON.valueToTree(problem.points().stream().map(Point::numbers).toList()));
        question.set(
                "lines",
                JSON.valueToTree(problem.lines().stream().map(Line::numbers).toList()));
        Replay.check(question, ProblemLines.answer(question, true));
        return conics;
    }

    /** A finite point is on the curve; the foci's distances from a tangent multiply to ±b². */
    private static void checkConditions(Conic conic, Problem problem) {
        double size = Math.max(conic.a(), conic.b()) + 1e-6 * conic.origin().distanceTo(Point.at(0, 0));
        for (Point point : problem.points()) {
            if (point.isFinite()) {
                assertThat(conic.distanceTo(point)).isLessThan(1e-7 * (size + point.distanceTo(conic.origin())));
            }
        }
        for (Line line : problem.lines()) {
            if (!line.isFinite()) {
                assertThat(conic.type()).isEqualTo(Conic.Type.PARABOLA);
            } else if (conic.type() == Conic.Type.PARABOLA) {
                Point foot = line.foot(conic.foci().get(0));
                assertThat(conic.toOwnFrame(foot).x())
                        .isCloseTo(0, within(1e-7 * (size + foot.distanceTo(conic.origin()))));
            } else {
                double product = line.distanceTo(conic.foci().get(0))
                        * line.distanceTo(conic.foci().get(1));
                assertThat(product).isCloseTo(conic.b() * conic.b(), within(1e-7 * size * size));
            }
        }
    }

    private static boolean liesOn(Point point, Line line) {
        return IntStream.range(0, 3)
                        .mapToObj(i -> new BigDecimal(point.numbers()[i]).multiply(new BigDecimal(line.numbers()[i])))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .signum()
                == 0;
    }
}
