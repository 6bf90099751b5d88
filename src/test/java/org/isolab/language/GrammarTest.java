package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.language.Scenes.value;
import static org.isolab.language.Scenes.valueAt;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value is worked out by hand at the point (2, 3, 6), which is 7 from the origin. */
class GrammarTest {
    private static void check(String scene, double expected) {
        assertThat(valueAt(scene, 2, 3, 6)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            -x^2                    → -4
            2^-1                    → 0.5
            2^3^2                   → 512
            2^-x^2                  → 0.0625
            2^-1*4                  → 2
            -2^2                    → -4
            (-2)^3                  → -8
            ~x^2                    → -4
            ~x*y + 1                → -5
            z/y/x                   → 1
            z - y - x               → 1
            x + y*z                 → 20
            x*-y                    → -6
            x - -y + +z             → 11
            3 | 2 + 2               → 12
            3 & 2*2                 → 2
            3 \\ -4                  → 2
            1.5e1 + .5 + 2. + 1E-1  → 17.6
            sphere(9)(0, y + 1, 3)^2 → 16
            -sphere(9)(x, y, z)     → -2
            """)
    void operatorsBindAsDocumented(String formula, double expected) {
        check(formula, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            x | y & z        → x | (y & z)
            x & y | z        → (x & y) | z
            x \\ y & z        → (x \\ y) & z
            x & y \\ z        → (x & y) \\ z
            x \\ y \\ z        → (x \\ y) \\ z
            x | y | z        → (x | y) | z
            ~x & y           → (~x) & y
            union(x, y, z)   → (x | y) | z
            union([x, y, z]) → (x | y) | z
            intersect(x, y, z) → (x & y) & z
            subtract(x, y, z) → (x \\ y) \\ z
            """)
    void setOperatorsGroupAsDocumented(String formula, String bracketed) {
        assertThat(value(formula)).isEqualTo(value(bracketed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a = x +¶ y¶show(a)                            → 5
            a = x¶ - y¶show(a)                            → -1
            a = x¶ ^ y¶show(a)                            → 8
            a = x # note¶¶# more¶ * y¶show(a)              → 6
            a = 3 |  # note¶¶ 4¶show(a)                    → 12
            a = 3¶ \\ -4¶show(a)                           → 2
            a = (x¶ + y¶)¶show(¶a,¶color = "#ff0000",¶)    → 5
            a =¶ z¶show(a)                                → 6
            a = x; show(a);                               → 2
            """)
    void statementsRunOn(String scene, double expected) {
        check(scene, expected);
    }

    @Test
    void aBracketOnTheNextLineIsNoCall() {
        assertThat(Scenes.error("a = sphere(1)¶(x, y, z)¶show(a)").line()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
    void anyLineEndCountsOnce(String end) {
        String start = "\uFEFF# note" + end + "a = x" + end;

        check(start + "show(a)", 2);
        assertThat(Scenes.error(start + "show(b)").line()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            SHOW(Sphere(R = 9) + X*PI/Pi)                       → 4
            r = 1¶R = 10¶show(R - r)                            → 9
            шар = sphere(9)¶半径 = 1¶त्रिज्या = 2¶show(шар + 半径 + त्रिज्या) → 5
            x = 10¶show(x + X)                                  → 12
            x = 10¶show(sphere(9))                              → 2
            x = x + 1¶show(x)                                   → 3
            sphere = sphere(9)¶show(sphere + Sphere(8))         → 3
            sin(a) = 5*a¶show(sin(x) + SIN(0))                  → 10
            f(a) = abs(a)¶abs = 100¶show(f(-1))                 → 1
            f(a) = a + y¶y = 100¶show(f(1))                     → 4
            a = 1¶f(a) = a*10¶show(f(2) + a)                    → 21
            a = 1¶g(b) = a + b¶f(a) = g(a)¶show(f(10))          → 11
            s = x¶f(x) = s + x¶show(f(10))                      → 12
            f(x, y, z) = sphere(9) + x¶show(f(10, 0, 0))        → 12
            f(x, y, z) = sphere(9) + x¶show(f(z, 0, 0))         → 8
            f(x, y, z) = X + x¶show(f(z, 0, 0))                 → 8
            s = y¶g(a) = s*a¶f(x, y, z) = g(x)¶show(f(z, x, x))   → 18
            f(x, y, z) = x + 10*y + 100*z¶show(f(z, x, y))      → 326
            f(x, y, z) = x + 10*y + 100*z¶show(f)               → 632
            f(x, y) = x*y + z¶show(f(z, x)(x, y, 1))            → 3
            f(y, x) = y - x¶show(f(x, y))                       → -1
            """)
    void namesAreScopedByTheText(String scene, double expected) {
        check(scene, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            sphere(1)(x - 2, y, z - 2)                      → -4
            (x*y)(z, z, 0)                                  → 36
            x(y, z, x)(y, z, x)                             → 6
            c = 5¶show(c(x, y, z))                          → 5
            f(a) = a*x¶show(f(y)(1, 10, 0))                 → 10
            f(s) = s(y, z, x)¶show(f(x + 10*y))             → 63
            f(R, r) = R - r¶show(f(r = 1, R = z))           → 5
            f() = z¶show(f())                               → 6
            twice(g, a) = g(g(a))¶sq(a) = a^2¶show(twice(sq, x)) → 16
            torus(minor = 1, major = 3)(3, 0, z)            → -5
            move(dz = 1, f = z, dx = 0, dy = 0)             → 5
            p = (1, 2, 3)¶show(move(x + y + z, 2*p - p/1))  → 5
            p = (1, 2, 3)¶show((x*y*z)(-p))                 → -6
            a = (0, 0)¶c = [a, (4, 0), (4, 8), [0, 8]]¶show(polygon(c)) → 2
            polygon([(0, 0, 0), (4, 0, 0), (4, 8, 0), (0, 8, 0)]) → 2
            heart(x - 2, y, z) - heart()(0, 3, 6)           → 0
            red(f) = show(f, color = "red")¶red(y)          → 3
            """)
    void callsBindAndSubstitute(String scene, double expected) {
        check(scene, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            1 − x² – y³                     → -30
            2·x × y ⋅ z ÷ 4                 → 18
            −x² + (x + y)² + x⁻¹ + 2¹⁰      → 1045.5
            cos(π) + √(x + 2) + 1e−1        → 1.1
            x\u00A0+\u202Fy\u200B           → 5
            𝑥² + 𝑦                          → 7
            r₁ = 3¶show(r₁ ∪ 4)             → 12
            show(x, color = “red”)          → 2
            show(x, color = «red»)          → 2
            show(x, color = 'red')          → 2
            """)
    void pastedFormulasRead(String scene, double expected) {
        check(scene, expected);
    }
}
