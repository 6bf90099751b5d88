package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.language.Scenes.error;
import static org.isolab.language.Scenes.parse;

import java.util.List;
import org.isolab.render.trace.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a = 1¶show(a | move(a, 1, 0, 0)¶           → 2:5  → never closed
            a = 2*(x + 1¶b = 2¶show(a)                 → 1:7  → never closed
            a = polygon([(0, 0),¶show(a)               → 1:13 → never closed
            show(x))                                   → 1:8  → closes nothing
            show(polygon([(0, 0), (1, 1))))            → 1:29 → closed by "]"
            a = x +¶b = 2¶show(a)                      → 1:7  → missing after "+"
            show(x * )                                 → 1:10 → missing before
            show(x¶  color = "red")                    → 1:6  → comma
            show(x, color = "red)                      → 1:17 → closing quote
            x^2 + y^2 = 1                              → 1:11 → not an equation
            show(x^2 + y^2 <= 1)                       → 1:16 → not an equation
            show(1 - |x|)                              → 1:10 → abs(
            show(𝑥 $ y)                                → 1:8  → U+0024
            f(a, a) = a                                → 1:6  → two parameters
            f(2) = 1                                   → 1:3  → plain name
            a = 1¶a = 2                                → 2:1  → already defined, on line 1
            show(a)¶a = x                              → 1:6  → before it is defined, on line 2
            f(a) = f(a - 1)                            → 1:8  → recursion
            a = a + 1                                  → 1:5  → recursion
            f(a) = a + qqqq¶show(x)                    → 1:12 → Unknown name qqqq
            f(t) = t¶show(t)                           → 2:6  → Unknown name t
            light = sphere(1)¶light(at = (1, 2, 3))    → 2:1  → hides the built-in
            show(torus(1))                             → 1:6  → torus(major, minor)
            show(scale(x, 1, 2))                       → 1:6  → scale(f, s) or scale(f, sx, sy, sz)
            show(sphere(1, 2))                         → 1:16 → Too many
            show(sphere(1, r = 2))                     → 1:16 → twice
            show(sphere)                               → 1:6  → sphere(r)
            s = sphere(1)¶show(s(x, y))                → 2:6  → three coordinates
            show("red")                                → 1:6  → this is a colour
            a = show(x)                                → 1:5  → statement
            light(1, 2, 3)                             → 1:7  → vector of three
            show(polygon([(0, 0), (1, 1)]))            → 1:14 → at least 3
            show(tube([(0, 0, 0), (0, 0, 0)], 1))      → 1:6  → two different points
            show(x, reflect = 50)                      → 1:9  → from 0 to 1
            show(x, rgb(255, 0, 0))                    → 1:13 → from 0 to 1
            show(x, reflect = z)                       → 1:9  → plain number
            show(x, ior = 0)                           → 1:9  → above 0
            show(x)¶light((0/0, 0, 0))                 → 2:8  → no real value
            show(x)¶camera((0, 0, 0))                  → 2:1  → have to differ
            show(x)¶camera((1, 0, 0), fov = 180)       → 2:19 → below 180
            show(x)¶bounds((0, 0, 0), (1, 1, 0))       → 2:1  → have to differ
            show(x)¶alpha(-1)                          → 2:7  → above -1
            show(union(x, y, alpha = 2))               → 1:26 → at most 1
            f(a) = a¶alpha(f)¶show(x)                  → 2:7  → two values
            f(a, b) = a | b¶alpha(f)¶show(x)           → 2:7  → min and max
            alpha(0)¶show(x)¶ALPHA(1)                  → 3:1  → only once
            bounds(1)¶bounds(1)¶show(x)                → 2:1  → only once
            ``                                         → 1:1  → no show
            r = 1¶ball = sphere(r)                     → 2:1  → show(ball)
            `#include "colors.inc"¶camera { location <0, 2, -3> }` → 2:1 → POV-Ray
            `#declare R = 1;`                          → 1:1  → POV-Ray
            // a ball¶sphere¶{ <0, 0, 0>, 1 }          → 2:1  → POV-Ray
            float sdf(vec3 p) { return length(p) - 1.0; } → 1:1 → GLSL
            p = vec3(x, y, z)                          → 1:5  → GLSL
            """)
    void anErrorHasItsPlaceAndCause(String scene, String place, String cause) {
        assertThat(error(scene).toString()).startsWith(place + ": ").contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            show(shpere(1))                  → sphere   → show(sphere(1))
            ring = x¶show(Ring)              → ring     → ring = x¶show(ring)
            f(size) = sise¶show(f(x))        → size     → f(size) = size¶show(f(x))
            show(ln(x))                      → log      → show(log(x))
            show(rotateX(x, 1))              → rotate_x → show(rotate_x(x, 1))
            show(x, colour = "red")          → color    → show(x, color = "red")
            show(x, color = "tomatoe")       → tomato   → show(x, color = "tomato")
            show(x, color = red)             → "red"    → show(x, color = "red")
            show(x, color = #ff0000)         → quotes   → show(x, color = "#ff0000")
            show(1 - х^2)                    → Cyrillic → show(1 - x^2)
            show(1 - у^2)                    → Cyrillic → show(1 - y^2)
            show(соs(x))                     → Cyrillic → show(cos(x))
            с = 1¶show(c)                    → Cyrillic → с = 1¶show(с)
            show(2x)                         → 2*x      → show(2*x)
            show(2π)                         → 2*π      → show(2*π)
            show(x²y)                        → ²*y      → show(x²*y)
            show(2(x + 1))                   → 2*(x + 1) → show(2*(x + 1))
            show((x + 1)(x - 1))             → multiply → show((x + 1)*(x - 1))
            show(x(1 - y))                   → multiply → show(x*(1 - y))
            show(xy)                         → x*y      → show(x*y)
            show(1 - x2)                     → x^2      → show(1 - x^2)
            show(e^x)                        → exp(1)   → show(exp(1)^x)
            show(sin x)                      → sin(x)   → show(sin(x))
            show(x**2)                       → ^        → show(x^2)
            show(x && y)                     → &        → show(x & y)
            show(x) // a plane               → comment  → show(x) # a plane
            show(twist(x, 30°))              → degree   → show(twist(x, 30))
            show(sphere(0,5))                → 0.5      → show(sphere(0.5))
            show(torus(1,0,25))              → 0.25     → show(torus(1,0.25))
            r = 1,5¶show(r)                  → 1.5      → r = 1.5¶show(r)
            show(0,5 - x^2)                  → 0.5      → show(0.5 - x^2)
            show((0,5 - x)^2)                → 0.5      → show((0.5 - x)^2)
            show(x, reflect = 0,3)           → 0.3      → show(x, reflect = 0.3)
            show(scale(x, 0,5))              → 0.5      → show(scale(x, 0.5))
            show(x)¶bounds(1,5)              → 1.5      → show(x)¶bounds(1.5)
            show(x)¶alpha(0,5)               → 0.5      → show(x)¶alpha(0.5)
            show(x)¶light((1, 2, 3,5))       → 3.5      → show(x)¶light((1, 2, 3.5))
            sphere(1)                        → no show  → show(sphere(1))
            1 - x^2                          → show     → show(1 - x^2)
            """)
    void aSuggestionMendsTheScene(String scene, String cause, String mended) {
        Diagnostic error = error(scene);
        Span span = error.span();

        assertThat(error.cause()).contains(cause);
        assertThat(scene.substring(0, span.start()) + error.suggestion() + scene.substring(span.end()))
                .isEqualTo(mended);
        assertThat(parse(mended).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            show(cylinder(0,5))                 → 1:15 → 0.5
            a = x¶move(a, 1, 0, 0)¶show(a)      → 2:1  → not used
            show(x)¶background(wood)            → 2:12 → one colour
            alpha = 1¶show(x | y)               → 1:1  → alpha(...)
            """)
    void aValidSlipGetsAWarning(String scene, String place, String cause) {
        assertThat(parse(scene).warnings())
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(cause);
    }

    @Test
    void tightCommasAndUsedNamesGetNone() {
        assertThat(parse("alpha = 1¶show(move(union(box(1,2,3), x, alpha = alpha),0,5,0))")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aNoticeOfTheRendererPointsAtItsShow(Notice.Kind kind) {
        List<Diagnostic> notices =
                parse("show(x)¶¶show(y)").diagnostics(List.of(new Notice(kind, 1), new Notice(kind, 1)));

        assertThat(notices).singleElement().asString().startsWith("3:1: ").endsWith(".");
    }
}
