package org.isolab.course.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isolab.course.Lab;
import org.isolab.course.budget.Budget;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.language.Show;
import org.isolab.language.Term;
import org.junit.jupiter.api.Test;

class SurfacesTest {
    private static final Readings READINGS = Lab.builtIn("lab3").rubric().readings();

    @Test
    void planesBoxesAndQuadricsAreTrivialHoweverWritten() throws IOException {
        List<String> trivial = paragraphs().get(0);

        assertThat(trivial).hasSizeGreaterThan(40);
        assertThat(different(trivial)).isEmpty();
    }

    @Test
    void spellingsOfOneSurfaceAreTheSameAndOthersAreNot() throws IOException {
        List<List<String>> surfaces = paragraphs().stream().skip(1).toList();

        assertThat(different(surfaces.stream().flatMap(List::stream).toList())).isEqualTo(surfaces);
    }

    @Test
    void aChainOfSamenessHoldsInAnyOrder() {
        String library = "torus(1, 0.3)";
        String formula = "0.09 - (sqrt(x^2 + y^2) - 2)^2 - z^2";
        String squarish = "0.001 - (sqrt(x^2 + y^2) - 1.5)^6 - z^6";

        assertThat(different(List.of(library, squarish))).hasSize(2);
        assertThat(different(List.of(library, squarish, formula))).hasSize(1);
        assertThat(different(List.of(formula, library, squarish))).hasSize(1);
    }

    @Property(tries = 25, seed = "1")
    void aPowerOfAnyEllipsoidIsTrivial(
            @ForAll @DoubleRange(min = -20, max = 20) double shift,
            @ForAll @DoubleRange(min = -1, max = 1) double shear,
            @ForAll @IntRange(min = -2, max = 2) int unit,
            @ForAll @DoubleRange(min = 0.5, max = 3) double power) {
        String formula = String.format(
                Locale.ROOT, "1 - (((x - (%s))^2 + (y + (%s)*z)^2 + 3*z^2)/100^(%d))^%s", shift, shear, unit, power);

        assertThat(different(List.of(formula))).isEmpty();
    }

    @Property(tries = 15, seed = "2")
    void aQuarticTorusOfAnyRadiiAndAxisIsTheTorus(
            @ForAll @DoubleRange(min = 0.5, max = 4) double major,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double share,
            @ForAll @DoubleRange(min = 0, max = 3) double tilt) {
        String quartic = String.format(
                Locale.ROOT,
                "4*%1$s^2*(x^2 + (y*cos(%3$s) + z*sin(%3$s))^2) - (x^2 + y^2 + z^2 + %1$s^2 - (%1$s*%2$s)^2)^2",
                major,
                share,
                tilt);

        assertThat(different(List.of("torus(1, 0.25)", quartic))).containsExactly(List.of("torus(1, 0.25)", quartic));
    }

    /** The formulas that are not trivial, grouped into surfaces. */
    private static List<List<String>> different(List<String> formulas) {
        String text = formulas.stream().map(formula -> "show(" + formula + ")").collect(Collectors.joining("\n"));
        Program program = Program.parse(text);
        var budget = new Budget(Long.MAX_VALUE, () -> false);
        var graph = new Graph(program, budget);
        List<Term> roots = graph.take(program.shows().stream().map(Show::solid).toList());
        var construction = new Construction(roots, graph, new PartReader(graph, READINGS, budget), budget);

        assertThat(construction.surfaces()).extracting(Part::term).containsExactlyInAnyOrderElementsOf(roots);
        return new Families(construction, graph, 2, READINGS, budget)
                .all().stream()
                        .map(family -> family.stream()
                                .map(leaf -> roots.indexOf(leaf.term()))
                                .sorted()
                                .map(formulas::get)
                                .toList())
                        .sorted((one, other) -> formulas.indexOf(one.get(0)) - formulas.indexOf(other.get(0)))
                        .toList();
    }

    private static List<List<String>> paragraphs() throws IOException {
        return Arrays.stream(TextFiles.resource("course/surfaces.txt").split("\n\n", -1))
                .map(paragraph ->
                        paragraph.lines().filter(line -> !line.startsWith("#")).toList())
                .toList();
    }
}
