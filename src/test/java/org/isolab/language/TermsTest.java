package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.isolab.language.Scenes.parse;

import java.util.List;
import java.util.Map;
import org.isolab.language.Term.Kind;
import org.isolab.render.scene.Scene;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;

class TermsTest {
    private static Term shown(String scene) {
        return parse(scene).shows().get(0).solid();
    }

    @Test
    void aNamedValueIsSharedAndACalledFunctionIsNot() {
        Term shared = shown("a = sphere(1)¶b = a¶same(f) = f¶show(a | same(b))");
        Term distinct = shown("ball(r) = sphere(r)¶show(ball(1) |¶ ball(1))");

        assertThat(shared.operand(0)).isSameAs(shared.operand(1));
        assertThat(shared.operand(0).name()).isEqualTo("a");
        assertThat(shared.operand(0).span().line()).isEqualTo(1);
        assertThat(distinct.operands())
                .extracting(Term::name, term -> term.span().line())
                .containsExactly(tuple("ball", 2), tuple("ball", 3));
    }

    @Test
    void termsTellTheirRolesAndSolids() {
        Term root = shown("show(subtract(move(torus(1, 0.2), 1, 0, 0), ~circle(1), min(x, cone(1, 1)), alpha = 1))");
        List<Term> terms = Term.postOrder(List.of(root));

        assertThat(terms)
                .filteredOn(term -> term.role() != Role.MATHS)
                .extracting(Term::role, term -> term.solids().size())
                .containsExactly(
                        tuple(Role.SURFACE, 0),
                        tuple(Role.TRANSFORM, 1),
                        tuple(Role.PLANE_FIGURE, 0),
                        tuple(Role.NEGATION, 1),
                        tuple(Role.SUBTRACTION, 2),
                        tuple(Role.TRIVIAL_SOLID, 0),
                        tuple(Role.INTERSECTION, 2),
                        tuple(Role.SUBTRACTION, 2));
    }

    @Test
    void aFormulaOfCoordinatesCalledWithOthersIsATransform() {
        String die = "die(x, y, z) = 1 - x^4 - y^4 - z^4¶";

        assertThat(shown(die + "show(die(x - 1, y, z))").kind()).isEqualTo(Kind.SUBSTITUTION);
        assertThat(shown(die + "show(die(x, y, z))").kind()).isEqualTo(Kind.SUBTRACT);
        assertThat(shown("or(x, y) = x | y¶a = 1 - z^2¶show(or(a, sphere(1)))").kind())
                .isEqualTo(Kind.UNION);
    }

    @Test
    void onlyAColourThatVariesIsATexture() {
        assertThat(parse("show(x, rgb(1, 0, 0))¶show(x, rgb(x, 0, 0))¶show(x, marble)¶show(x)")
                        .shows())
                .extracting(show -> show.color().role())
                .containsExactly(Role.DATA, Role.TEXTURE, Role.TEXTURE, Role.DATA);
    }

    @Test
    void replacementsNestAndLeaveOtherSolidsAlone() {
        Program program = parse("a = offset(x, 10)¶b = offset(a, 100)¶show(b)¶show(y)¶ground(0, wood)");
        Term a = program.namedSolids().get("a");
        Term b = program.namedSolids().get("b");
        Term wood = program.grounds().get(0).color();

        Scene changed = program.scene(Map.of(b, a, a, a.operand(0), wood, Term.color(0, wood.span())));

        assertThat(Sampler.of(changed.solids().get(0).field()).valueAt(1, 0, 0)).isEqualTo(1);
        assertThat(changed.solids().get(1)).isSameAs(program.scene().solids().get(1));
        assertThat(changed.grounds().get(0).material().paint().isUniform()).isTrue();
        assertThat(program.samplers().get(0).valueAt(1, 0, 0)).isEqualTo(111);
        assertThatIllegalArgumentException().isThrownBy(() -> program.scene(Map.of(a, b)));
    }

    @Test
    void newAndUnshownTermsLowerWithTheScenesAlpha() {
        Program program = parse("r = 2¶a = x | y¶show(z)¶alpha(1)");
        Term a = program.namedSolids().get("a");
        Term more = Term.of(Kind.INTERSECTION, a.span(), a, Term.number(5, a.span()));

        assertThat(program.namedSolids()).containsOnlyKeys("a");
        assertThat(Sampler.of(program.field(more)).valueAt(3, 4, 0)).isEqualTo(4);
    }

    @Test
    void slidersKnowTheirTextNameAndRange() {
        Program program = parse("""
                hole = slider(0.45, 0.1, 0.7)
                ball(r) = sphere(r + slider(low = -1, high = 2*hole, value = -0.5))
                pair = ball(1) | ball(slider(hole, 0, 1))
                show(twist(pair, slider(120, 0, 90)))
                camera((4, 4, 4))
                """);

        assertThat(program.sliders())
                .extracting(Slider::name, slider -> slider.span().in(program.text()), Slider::low, Slider::high)
                .containsExactly(
                        tuple("hole", "0.45", 0.1, 0.7),
                        tuple("ball", "-0.5", -1.0, 0.9),
                        tuple("twist deg", "120", 0.0, 120.0));
        assertThat(program.cameraSpan().in(program.text())).isEqualTo("camera((4, 4, 4))");
    }
}
