package org.isolab.conic.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SketchTest {
    private static Sketch fixture() throws IOException {
        return SketchText.read(TextFiles.resource("conics/version-1.conic"));
    }

    @Test
    void theFirstVersionOpensWhole() throws IOException {
        Sketch sketch = fixture();
        Map<String, Figure> figures = sketch.figures(sketch.solve().conics());
        assertThat(figures).hasSize(17);
        Map.of(
                        "O",
                        Point.at(0, 0),
                        "Q",
                        Point.at(5, 3),
                        "R",
                        Point.at(-5, 0),
                        "S",
                        Point.at(5, 5),
                        "T",
                        Point.at(3, 4),
                        "U",
                        Point.at(2.5, 2.5),
                        "l3",
                        Point.at(1, -7))
                .forEach((name, place) ->
                        assertThat(figures.get(name).distanceTo(place)).as(name).isLessThan(1e-12));
        assertThat(SketchText.read(SketchText.write(sketch))).isEqualTo(sketch);
    }

    @Test
    void erasingTakesWhatRestsOnAThing() throws IOException {
        assertThat(fixture().without("O").items())
                .extracting(Item::name)
                .containsExactly("A", "B", "C", "D", "p", "b", "P", "Q", "S", "U");
    }

    @Property(seed = "3", tries = 30)
    void shakingKeepsContactsAndMovesEverythingElse(@ForAll long seed) throws IOException {
        Sketch sketch = fixture();
        Sketch shaken = Shake.of(sketch, seed);
        assertThat(shaken.contactOf(shaken.item("p").orElseThrow()).map(Item::name))
                .contains("A");
        assertThat(shaken.solve().conics()).hasSize(1);
        Stream.of("A", "C", "p", "P", "Q")
                .forEach(name -> assertThat(shaken.item(name)).isNotEqualTo(sketch.item(name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show(sphere(1))                                   | 1 | no drawing
            isolab conics 2                                   | 1 | later version
            isolab conics 1;A point 1 2                       | 2 | Expected a name
            isolab conics 1;;A = spot 1 2                     | 3 | no operation
            isolab conics 1;A = point 1 NaN                   | 2 | takes x and y
            isolab conics 1;A = point 1 2;A = free 0 0        | 3 | used twice
            isolab conics 1;A = point 1 2;l = line A B        | 3 | named B
            isolab conics 1;A = point 1 2;P = meet A A        | 3 | takes two lines
            isolab conics 1;F = known                         | 2 | takes centre
            """)
    void aMistakeIsToldWithItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> SketchText.read(text.replace(';', '\n')))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        ConicException.class,
                        mistake -> assertThat(mistake.line()).isEqualTo(line));
    }
}
