package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.language.Scenes.X;
import static org.isolab.language.Scenes.Y;
import static org.isolab.language.Scenes.Z;
import static org.isolab.language.Scenes.intersection;
import static org.isolab.language.Scenes.union;
import static org.isolab.language.Scenes.value;
import static org.isolab.language.Scenes.valueAt;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the built-ins mean, against closed forms. */
class MeaningTest {
    private static final Offset<Double> CLOSE = within(1e-12);

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            cbrt(-8) + abs(-3) + pow(2, 3) + sqrt(16)      → 13
            log(exp(2)) + floor(-0.5)                      → 1
            sin(pi/6) + cos(pi/3) + tan(pi/4)              → 2
            (asin(1) + acos(0) + 4*atan(1))/pi             → 2
            atan2(1, 0)/pi                                 → 0.5
            mod(-1, 3) + 10*mod(1, -3)                     → -18
            clamp(5, 0, 2) + clamp(-5, 1, 2)               → 3
            mix(2, 10, 0.25)                               → 4
            min(3, 1, 2) + max(3, 10, 2)                   → 11
            slider(0.4, 0, 1)                              → 0.4
            box(2, 4, 6)(4, 6, 0)                          → -5
            cylinder(1)(3, 4, 100)                         → -4
            cylinder(2, 2)(3, 4, 5)                        → -5
            cone(1, 2)(0, 0, 3)                            → -2
            capsule(1, 2)(0, 0, 5)                         → -3
            capsule((0, 0, 0), (9, 0, 0), 1)(2, 3, 4)      → -4
            torus(2, 1)(3, 4, 4)                           → -4
            ellipsoid(1, 2, 4)(1, 1, 1)                    → -0.3125
            quadric(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)(1, 2, 3) → 155
            perturb(1, 2, 3) + perturb(1, -2, 3)           → 26
            circle(1)(3, 4, 9) + rect(2, 4)(4, 6, 9)       → -9
            blend_union(3, 4, 6, 3, 2)                     → 13
            offset(2, 3)                                   → 5
            offset_normal(4 - x^2 - y^2, 2)(3, 4, 0)       → -5
            revolve(x + 10*y + 100*z)(3, 4, 2)             → 25
            move(x + 10*y + 100*z, 1, 2, 3)(0, 0, 0)       → -321
            rotate_x(y, 90)(0, 0, 1)                       → 1
            rotate_y(z, 90)(1, 0, 0)                       → 1
            rotate_z(x, 90)(0, 1, 0)                       → 1
            twist(x, 45)(0, 1, 2)                          → 1
            rotate_z(x, 45*z)(0, 1, 2)                     → 1
            scale(x + 1, -2)(4, 0, 0)                      → -2
            scale(x + y + z, 1, 2, 4)(4, 4, 4)             → 7
            move(sphere(x), x, 0, 0)(5, 0, 0)              → 0
            sphere(z)(0, 3, 4)                             → -1
            mirror(x + y, 1, 0, 0)(1, 5, 0)                → 4
            shear(x + 10*y, 1, 2)(0, 0, 1)                 → -21
            taper(x, 1)(4, 0, 1)                           → 2
            repeat(sphere(1), 4, 0, 0)(40, 0, 0)           → 1
            repeat(sphere(1), 4, 4, 4, 3, 1, 1)(8, 0, 0)   → -3
            repeat_radial(move(sphere(1), 5, 0, 0), 4)(0, -5, 0) → 1
            shell(sphere(2), 1)(3, 0, 0)                   → -0.5
            morph(2, 10, 0.25)                             → 4
            tube([(0, 0, 0), (9, 0, 0)], 1)(2, 3, 4)       → -4
            lathe([(2, -1), (2, 1)])(3, 4, 0)              → -3
            """)
    void builtinsMatchTheirFormulas(String formula, double expected) {
        assertThat(value(formula)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void theRadiusOffsetOfABallIsTheValueAtItsNearestPoint() {
        assertThat(valueAt("offset_radius(1 - x^2 - y^2 - z^2, 0.5)", 0, 2, 0)).isCloseTo(1 - 1.5 * 1.5, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, 0, 0.5, 1})
    void alphaHoldsForTheWholeSceneWhereverItStands(double alpha) {
        String last = "¶a = " + alpha + "¶alpha(a)";

        assertThat(value("show(x | y)" + last)).isCloseTo(union(X, Y, alpha), CLOSE);
        assertThat(value("show(x & y)" + last)).isCloseTo(intersection(X, Y, alpha), CLOSE);
        assertThat(value("show(subtract(x, z))" + last)).isCloseTo(intersection(X, -Z, alpha), CLOSE);
        assertThat(value("show(product(x, 1, 3))" + last))
                .isCloseTo(intersection(X, intersection(Z - 1, 3 - Z, alpha), alpha), CLOSE);
        assertThat(value("show(blend_union(x, y, 0, 1, 1))" + last)).isCloseTo(union(X, Y, 0), CLOSE);
    }

    @Test
    void aNamedAlphaReplacesTheScenesForThatCallAlone() {
        assertThat(value("alpha(0.5)¶show(union(x & z, y, z, alpha = -0.5))"))
                .isCloseTo(union(union(intersection(X, Z, 0.5), Y, -0.5), Z, -0.5), CLOSE);
    }

    @Test
    void alphaMayBeAFunctionOfTheTwoValues() {
        String soft = "soft(x, y) = 1/(1 + (x + y)^2)¶";
        double first = union(X, Y, soft(X, Y));

        assertThat(value("s = x | y | z¶" + soft + "show(s)¶alpha(soft)"))
                .isCloseTo(union(first, Z, soft(first, Z)), CLOSE);
        assertThat(value(soft + "show(subtract(x, z, alpha = soft))"))
                .isCloseTo(intersection(X, -Z, soft(X, -Z)), CLOSE);
        assertThat(value(soft + "alpha(soft)¶show((x & y)(z, x, y))")).isCloseTo(intersection(Z, X, soft(Z, X)), CLOSE);
        assertThat(value("first(a, b) = 0.25¶alpha(first)¶show(x | y)")).isCloseTo(union(X, Y, 0.25), CLOSE);
    }

    private static double soft(double a, double b) {
        return 1 / (1 + (a + b) * (a + b));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            sqrt(y) + 1               → NaN
            0*log(y)                  → NaN
            (x - x)/(x - x)           → NaN
            y^0.5                     → NaN
            sqrt(y)^0                 → NaN
            clamp(sqrt(y), 0, 1)      → NaN
            offset(sqrt(-1), 1)       → NaN
            sqrt(y) | z               → 1.1
            z \\ sqrt(y)               → 1.1
            sqrt(-1) | 2              → 2
            sqrt(y) & z               → -Infinity
            ~sqrt(y)                  → Infinity
            max(sqrt(y), x)           → 0.3
            min(sqrt(y), x)           → -Infinity
            blend_union(sqrt(y), z, 1, 1, 1) → 1.1
            exp(1000*z) & y           → -0.7
            exp(1000*z) | y           → Infinity
            1e999 \\ x                 → -0.3
            """)
    void noValueStaysUntilItMeetsASetOperation(String formula, double expected) {
        assertThat(Double.valueOf(value(formula))).isEqualTo(Double.valueOf(expected));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/language/noise.csv")
    void noiseIsFixed(double x, double y, double z, double expected) {
        assertThat(valueAt("noise(x, y, z)", x, y, z)).isCloseTo(expected, within(1e-14));
    }
}
