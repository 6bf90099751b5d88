package org.isolab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.ZERO;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.field.Probes.at;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SetsTest {
    private static final Field NO_VALUE = Z.minus(1).sqrt();

    @Property(seed = "1", tries = 200)
    void rFunctionsFollowTheirFormulaAndKeepTheSignOfMinAndMax(
            @ForAll @DoubleRange(min = -5, max = 5) double a,
            @ForAll @DoubleRange(min = -5, max = 5) double b,
            @ForAll @DoubleRange(min = -0.99, max = 1) double alpha) {
        Alpha chosen = Alpha.of(constant(alpha));
        double root = Math.sqrt(Math.max(0, a * a + b * b - 2 * alpha * a * b));
        double union = at(Sets.union(X, Y, chosen), a, b, 0);
        double common = at(Sets.intersect(X, Y, chosen), a, b, 0);
        assertThat(union).isCloseTo((a + b + root) / (1 + alpha), within(1e-7));
        assertThat(common).isCloseTo((a + b - root) / (1 + alpha), within(1e-7));
        assertThat(at(Sets.subtract(X, Y, chosen), a, -b, 0)).isCloseTo(common, within(1e-12));
        assertThat(union >= 0).isEqualTo(a >= 0 || b >= 0);
        assertThat(common >= 0).isEqualTo(a >= 0 && b >= 0);
    }

    @Test
    void alphaMayDependOnTheOperands() {
        Alpha alpha = (a, b) -> a.times(b).over(24);
        assertThat(at(Sets.union(X, Y, alpha), 3, 4, 0)).isCloseTo((7 + Math.sqrt(13)) / 1.5, within(1e-12));
        assertThat(at(Sets.subtract(X, Y, alpha), 3, 4, 0)).isCloseTo((-1 - Math.sqrt(13)) / 0.5, within(1e-12));
    }

    @Test
    void anOperandWithNoValueLeavesTheOtherWhole() {
        List<Field> fields = List.of(
                Sets.union(NO_VALUE, X, Alpha.ZERO),
                Sets.subtract(X, NO_VALUE, Alpha.ZERO),
                Sets.unionCm(NO_VALUE, X, ONE),
                Sets.subtractCm(X, NO_VALUE, ONE),
                Blends.blendUnion(NO_VALUE, X, ONE, ONE, ONE),
                Blends.blendSubtract(X, NO_VALUE, ONE, ONE, ONE),
                Blends.smoothUnion(NO_VALUE, X, ONE),
                Blends.smoothSubtract(X, NO_VALUE, ONE),
                Blends.chamferUnion(NO_VALUE, X, ONE),
                Blends.morph(X, NO_VALUE, ZERO));
        assertThat(fields).allSatisfy(field -> assertThat(at(field, 0.25, 0, 0)).isEqualTo(0.25));
        assertThat(at(Sets.intersect(NO_VALUE, X, Alpha.ZERO), 1, 0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(at(Sets.complement(NO_VALUE), 1, 0, 0)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void smoothRFunctionsFollowTheirFormula() {
        assertThat(at(Sets.unionCm(X, Y, constant(2)), 3, 4, 0)).isCloseTo(12 * 25, within(1e-9));
        assertThat(at(Sets.intersectCm(X, Y, constant(3)), 3, 4, 0)).isCloseTo(2 * 125, within(1e-9));
    }

    @Test
    void blendsFollowTheirFormulas() {
        assertThat(at(Blends.blendUnion(X, Y, constant(6), constant(3), constant(2)), 3, 4, 0))
                .isCloseTo(13, within(1e-12));
        assertThat(at(Blends.blendIntersect(X, Y, constant(6), constant(3), constant(2)), 3, 4, 0))
                .isCloseTo(3, within(1e-12));
        assertThat(at(Blends.smoothUnion(X, Y, constant(2)), 3, 4, 0)).isCloseTo(4.125, within(1e-12));
        assertThat(at(Blends.smoothIntersect(X, Y, constant(2)), 3, 4, 0)).isCloseTo(2.875, within(1e-12));
        assertThat(at(Blends.smoothUnion(X, Y, ZERO), 3, 3, 0)).isEqualTo(3);
        assertThat(at(Blends.chamferUnion(X, Y, ONE), -0.25, -0.75, 0)).isCloseTo(0, within(1e-12));
        assertThat(at(Blends.morph(X, Y, Z), 3, 4, 0.25)).isEqualTo(3.25);
    }

    @Test
    void productIntersectsTheFigureWithASegment() {
        double segment = 7 - 5;
        assertThat(at(Sets.product(X, constant(-3), constant(4), Alpha.ZERO), 1.5, 0, 0))
                .isCloseTo(1.5 + segment - 2.5, within(1e-12));
    }
}
