package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.language.Scenes.parse;

import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StageTest {
    private static Color color(Material material) {
        Paint paint = material.paint();
        return new Color(
                paint.red().value(), paint.green().value(), paint.blue().value());
    }

    private static Material material(String arguments) {
        return parse("show(x, " + arguments + ")").scene().solids().get(0).material();
    }

    private static List<Double> numbers(Material material) {
        return List.of(material.reflect(), material.transparency(), material.ior(), material.shine(), material.glow());
    }

    @Test
    void aBareShowLeavesEverythingToTheRenderer() {
        Scene scene = parse("show(sphere(1))").scene();
        Solid solid = scene.solids().get(0);

        assertThat(color(solid.material())).isEqualTo(color(Material.DEFAULT));
        assertThat(numbers(solid.material())).isEqualTo(numbers(Material.DEFAULT));
        assertThat(solid.cut()).isNull();
        assertThat(scene.camera()).isNull();
        assertThat(scene.background()).isNull();
        assertThat(scene.lights()).isEmpty();
    }

    @Test
    void aMaterialGoesByNameOrByPosition() {
        assertThat(numbers(material("glow = 0.5, shine = 0.4, ior = 1.3, transparency = 0.2, reflect = 0.1")))
                .containsExactly(0.1, 0.2, 1.3, 0.4, 0.5);
        assertThat(numbers(material("\"red\", 0.1, 0.2, 1.3, 0.4, 0.5"))).containsExactly(0.1, 0.2, 1.3, 0.4, 0.5);
    }

    @Test
    void plainSolidsTakeTurnsAndGlassIsWhite() {
        List<Color> colors =
                parse("show(x, transparency = 1)¶show(x)¶show(x, \"red\")¶show(x)¶show(x)").scene().solids().stream()
                        .map(solid -> color(solid.material()))
                        .toList();

        assertThat(colors).startsWith(Color.WHITE, color(Material.DEFAULT), new Color(1, 0, 0));
        assertThat(colors).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "goldenrod, DAA520",
        "RebeccaPurple, 663399",
        "grey, 808080",
        "green, 008000",
        "#Ff6347, FF6347",
        "#f80, FF8800"
    })
    void coloursAreThoseOfCss(String text, String hex) {
        assertThat(color(material("color = \"" + text + "\""))).isEqualTo(Color.ofSrgb(Integer.parseInt(hex, 16)));
    }

    @Test
    void allCssNamesAreKnown() {
        assertThat(CssColors.names()).hasSize(148);
    }

    @Test
    void coloursAreDecodedToLinearLight() {
        assertThat(color(material("\"#808080\"")).red()).isCloseTo(0.21586, within(1e-5));
        Color shares = color(material("rgb(0.5, 0.02, 1)"));
        assertThat(shares.red()).isCloseTo(0.21404, within(1e-5));
        assertThat(shares.green()).isCloseTo(0.02 / 12.92, within(1e-12));
        assertThat(shares.blue()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aTextureMayBeNamedAndNested() {
        Scene scene = parse("c = \"black\"¶t = checker(\"white\", stripes(c, c, 1), 2)¶show(x, t)")
                .scene();
        Sampler red = Sampler.of(scene.solids().get(0).material().paint().red());

        assertThat(red.valueAt(1, 1, 1)).isEqualTo(1);
        assertThat(red.valueAt(3, 1, 1)).isEqualTo(0);
    }

    @Test
    void settingsHoldWhereverTheyStand() {
        Scene scene = parse("""
                show(x)
                eye = (1, 2, sphere(3)(0, 0, 0))
                camera(eye, (0, 0, 1), 25)
                light(eye)
                light(at = -eye, color = "red", power = 2)
                ground(-1)
                ground(z = 5, color = "blue", reflect = 0.5)
                background("black")
                bounds((1, -2, 3), (-1, 2, -3))
                """).scene();

        assertThat(scene.camera()).isEqualTo(new Camera(new Vec3(1, 2, 3), new Vec3(0, 0, 1), 25));
        assertThat(scene.lights())
                .containsExactly(
                        new Light(new Vec3(1, 2, 3), Color.WHITE), new Light(new Vec3(-1, -2, -3), new Color(2, 0, 0)));
        assertThat(scene.grounds()).extracting(Ground::z).containsExactly(-1.0, 5.0);
        assertThat(scene.grounds().get(1).material().reflect()).isEqualTo(0.5);
        assertThat(scene.background()).isEqualTo(new Color(0, 0, 0));
        assertThat(scene.solids().get(0).cut()).isEqualTo(new Box(new Vec3(-1, -2, -3), new Vec3(1, 2, 3)));
    }

    @Test
    void aLightTakesItsTexturesColourAtItsPlace() {
        Scene scene = parse("c = checker(\"red\", \"blue\", 2)¶light((1, 1, 1), c)¶light((3, 1, 1), c)¶show(x)")
                .scene();

        assertThat(scene.lights()).extracting(Light::color).containsExactly(new Color(1, 0, 0), new Color(0, 0, 1));
    }

    @Test
    void shortFormsHaveDefaults() {
        Scene scene = parse("bounds(3)¶camera((0, -5, 0))¶show(x)").scene();

        assertThat(scene.solids().get(0).cut()).isEqualTo(Box.cube(3));
        assertThat(scene.camera()).isEqualTo(new Camera(new Vec3(0, -5, 0), Vec3.ORIGIN, Camera.DEFAULT_FOV));
    }
}
