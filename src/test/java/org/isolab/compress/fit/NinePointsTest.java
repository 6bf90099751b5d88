package org.isolab.compress.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.compress.model.Quadric;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class NinePointsTest {
    private static List<Vec3> onEquator(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Vec3(Math.cos(i), Math.sin(i), 0))
                .toList();
    }

    @Property(tries = 50, seed = "1")
    void aSphereThroughTheOriginIsFound(@ForAll long seed) {
        var random = new Random(seed);
        List<Vec3> nine = Stream.generate(
                        () -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .map(direction -> direction.unit().plus(new Vec3(1, 0, 0)))
                .limit(9)
                .toList();
        Quadric found = NinePoints.through(nine).quadric().orElseThrow();
        assertThat(found.a()).isNegative();
        assertThat(found.times(1 / found.a()).coefficients())
                .containsExactly(new double[] {1, 1, 1, 0, 0, 0, -2, 0, 0, 0}, within(1e-6));
    }

    @Test
    void aSixthPointOfAConicAddsNothing() {
        List<Vec3> nine = new ArrayList<>(onEquator(6));
        nine.addAll(List.of(new Vec3(0, 0, 1), new Vec3(0.6, 0, -0.8), new Vec3(0, 0.8, 0.6)));
        assertThat(NinePoints.through(nine).rank()).isEqualTo(8);
        assertThat(NinePoints.through(nine).quadric()).isEmpty();
        assertThat(NinePoints.through(onEquator(9)).rank()).isEqualTo(5);
        assertThat(NinePoints.through(List.of()).rank()).isZero();
    }
}
