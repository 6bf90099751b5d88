package org.isolab.course.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isolab.course.Check;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.course.Reason;
import org.isolab.course.Verdict;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneChecksTest {
    private static final String BALL = "show(sphere(1))";

    static String told(Verdict verdict) {
        return verdict.cause()
                + verdict.lines().stream()
                        .flatMap(line -> line.reasons().stream())
                        .map(Reason::text)
                        .collect(Collectors.joining(" "));
    }

    private static Check shapeOf(String target) {
        var row = new SceneCheck.Row("shape", "", new SameShape(SameShape.USUAL_TOLERANCE, List.of()));
        return new SceneCheck(new Specimen(Program.parse(target)), List.of(row), Opening.USUAL);
    }

    /** The tolerance is 0.4% of the diagonal: 0.0139 radii for a ball. */
    @Property(tries = 8, seed = "4")
    void theToleranceIsADistanceInAnyUnit(
            @ForAll @IntRange(min = -4, max = 4) int power, @ForAll @DoubleRange(min = -3, max = 3) double place) {
        String ball = "u = 10^%d\nshow(move(sphere(%s*u), %s*u, 0, u))";
        Check check = shapeOf(String.format(Locale.ROOT, ball, power, 1, place));

        assertThat(check.judge(String.format(Locale.ROOT, ball, power, 1.008, place), () -> false)
                        .passed())
                .isTrue();
        assertThat(told(check.judge(String.format(Locale.ROOT, ball, power, 1.02, place), () -> false)))
                .contains("2% too large");
    }

    @Test
    void aSpeckFarAwayIsSurplus() {
        Verdict verdict = shapeOf(BALL).judge(BALL + "\nshow(move(sphere(0.05), 40, 0, 0))", () -> false);

        assertThat(told(verdict)).contains("extra material on the +x side");
    }

    @Test
    void wideBoundsAndSeveralShowsChangeNothing() {
        String halves = "bounds(50)\nshow(sphere(1) & z)\nshow(sphere(1) & -z)";

        assertThat(shapeOf(BALL).judge(halves, () -> false).passed()).isTrue();
    }

    @Test
    void theOverlayHoldsWhatOnlyOneSideHas() {
        Overlay overlay =
                Overlay.of(Program.parse("show(move(box(2, 1, 1), 0.5, 0, 0))"), Program.parse("show(box(2, 1, 1))"));

        assertThat(overlay.missing().orElseThrow()).isCloseTo(0.25, within(0.03));
        assertThat(overlay.surplus().orElseThrow()).isCloseTo(0.25, within(0.03));
        assertThat(Stream.of(0.0, -0.75, 1.25)
                        .map(x -> overlay.scene().solids().stream()
                                .map(solid -> Sampler.of(solid.field()).valueAt(x, 0, 0) >= 0)
                                .toList()))
                .containsExactly(List.of(true, false, false), List.of(false, true, false), List.of(false, false, true));
    }

    @Test
    void aCancelledJudgingEndsAndSpoilsNoLaterOne() {
        Check check = shapeOf(BALL);
        int[] asked = {0};

        assertThatThrownBy(() -> check.judge(BALL, () -> ++asked[0] > 5)).isInstanceOf(CancellationException.class);
        assertThat(check.judge(BALL, () -> false).passed()).isTrue();
    }

    @Test
    void workIsCounted() {
        var pair = new Pair(
                new Specimen(Program.parse(BALL)), new Specimen(Program.parse(BALL)), new Budget(1000, () -> false));

        assertThatThrownBy(() -> new SameShape(0.01, List.of()).faults(pair)).isInstanceOf(Budget.Exhausted.class);
    }

    @Test
    void offsetsInsideOffsetsAreTooHeavyRatherThanEndless() {
        String nested = "show(offset_radius(offset_radius(offset_radius(1 - x^4 - y^2 - z^2, 0.2), -0.2), 0.1))";

        assertThat(shapeOf(BALL).judge(nested, () -> false).status()).isEqualTo(Marks.Status.TIMEOUT);
    }

    @Test
    void anErrorHasItsPlace() {
        assertThat(shapeOf(BALL).judge("\nshow(shpere(1))", () -> false).cause())
                .startsWith("2:6:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [shap];                                                 unknown name "shap"
            [];                                                     at least one check
            [{check: camera, within: 0.1}];                         unknown name "within"
            [{check: shape, of: rod}];                              no solid named "rod"
            [{check: by-hand, without: [spere]}];                   "spere" is not a built-in
            [{check: shape, probes: [{say: a}]}];                   exactly one of
            [{check: shape, probes: [{inside: [0, 0], say: a}]}];   three numbers
            [{check: field, probes: [{like: bal, say: a}]}];        Unknown name bal
            """)
    void anAuthorsMistakeHasItsLineAndCause(String checks, String cause, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("texts.yaml"), """
                title: One
                task: One step.
                steps: {one: {title: One, text: One., say: {a: Off.}}}
                """);
        Files.writeString(folder.resolve("lab.yaml"), """
                version: 1
                id: one
                steps:
                  - id: one
                    solution: ball = sphere(1); show(ball)
                    checks:\s""" + checks);

        assertThatThrownBy(() -> Lab.read(folder))
                .hasMessageContaining("lab.yaml:6:")
                .hasMessageContaining(cause);
    }
}
