package org.isolab.render.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.constant;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.render.field.Field;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;

class TexturesTest {
    private static final Paint WHITE = Paint.of(Color.WHITE);
    private static final Paint BLACK = Paint.of(new Color(0, 0, 0));

    private static double red(Paint paint, double x, double y, double z) {
        return Sampler.of(paint.red()).valueAt(x, y, z);
    }

    @Test
    void checkerAlternatesAlongEveryAxis() {
        Paint checker = Textures.checker(WHITE, BLACK, constant(2));
        assertThat(red(checker, 1, 1, 1)).isEqualTo(1);
        assertThat(List.of(red(checker, 3, 1, 1), red(checker, 1, -1, 1), red(checker, 1, 1, -1)))
                .containsOnly(0.0);
        assertThat(red(checker, -1, 3, 1)).isEqualTo(1);
    }

    @Test
    void aGroundInACellWallHasOneColourDespiteRounding() {
        Paint checker = Textures.checker(WHITE, BLACK, ONE);
        assertThat(red(checker, 0.5, 0.5, -1 - 1e-12)).isEqualTo(red(checker, 0.5, 0.5, -1 + 1e-12));
    }

    @Test
    void stripesFollowTheirField() {
        Paint stripes = Textures.stripes(WHITE, BLACK, constant(0.5), Field.Y);
        assertThat(red(stripes, 7, 0.25, 3.7)).isEqualTo(1);
        assertThat(red(stripes, 7, 0.75, 3.7)).isEqualTo(0);
    }

    @Test
    void aGradientRunsThroughItsColoursAndStaysAtItsEnds() {
        Paint ramp = Textures.gradient(Field.X, ONE, constant(5), List.of(BLACK, WHITE, BLACK));
        assertThat(red(ramp, -9, 0, 0)).isEqualTo(0);
        assertThat(red(ramp, 2, 0, 0)).isCloseTo(0.5, within(1e-12));
        assertThat(red(ramp, 3, 0, 0)).isEqualTo(1);
        assertThat(red(ramp, 9, 0, 0)).isEqualTo(0);
    }

    @Test
    void woodAndMarbleRangeBetweenTheirColours() {
        for (Paint paint : List.of(Textures.wood(WHITE, BLACK, ONE), Textures.marble(WHITE, BLACK, ONE))) {
            Sampler sampler = Sampler.of(paint.red());
            DoubleSummaryStatistics seen = IntStream.range(0, 2000)
                    .mapToDouble(i -> sampler.valueAt(0.013 * i, 0.3, 0.007 * i))
                    .summaryStatistics();
            assertThat(seen.getMin()).isBetween(0.0, 0.25);
            assertThat(seen.getMax()).isBetween(0.75, 1.0);
        }
    }
}
