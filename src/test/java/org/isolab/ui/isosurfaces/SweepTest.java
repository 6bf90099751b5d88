package org.isolab.ui.isosurfaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.isolab.language.Program;
import org.isolab.ui.editor.PlainSurface;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final String SCENE = "a = slider(5, 0, 9)\nr = slider(1.5, 1, 2)\nshow(sphere(r) + a)";

    private final PlainSurface editor = new PlainSurface();
    private final SlidersModel sliders = new SlidersModel(editor);
    private final Sweep sweep = new Sweep(sliders, editor.text());

    @BeforeEach
    void playTheSecondSlider() {
        editor.load(SCENE);
        sliders.show(SCENE, Program.parse(SCENE).sliders());
        sweep.toggle(1);
    }

    @Test
    void goesFromWhereItStandsToEachEndAndBack() {
        List<Double> radii = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            sweep.advance(2);
            radii.add(Program.parse(editor.text().getValue()).sliders().get(1).value());
        }

        assertThat(radii).containsExactly(2.0, 1.5, 1.0, 1.5);
        assertThat(editor.text().getValue()).isEqualTo(SCENE);
    }

    @Test
    void anEditStopsIt() {
        editor.replace(0, 0, "# ");
        sweep.advance(2);

        assertThat(sweep.playing().get()).isFalse();
        assertThat(editor.text().getValue()).isEqualTo("# " + SCENE);
    }
}
