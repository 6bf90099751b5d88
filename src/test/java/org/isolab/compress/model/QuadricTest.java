package org.isolab.compress.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.render.scene.Vec3;

class QuadricTest {
    private static Quadric any(Random random) {
        return Quadric.of(random.doubles(Quadric.COEFFICIENTS, -5, 5).toArray());
    }

    private static Vec3 inCube(Random random) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    @Property(tries = 200, seed = "1")
    void theRecurrenceIsTheSubstitution(@ForAll long seed, @ForAll boolean i, @ForAll boolean j, @ForAll boolean k) {
        var random = new Random(seed);
        Quadric parent = any(random);
        Vec3 point = inCube(random);
        Vec3 signs = new Vec3(i ? 1 : -1, j ? 1 : -1, k ? 1 : -1);
        Quadric child = parent.octant((int) signs.x(), (int) signs.y(), (int) signs.z());
        assertThat(child.at(point)).isCloseTo(parent.at(point.plus(signs).times(0.5)), within(1e-12));
    }

    @Property(tries = 200, seed = "2")
    void aRangeHoldsEveryValueInTheCube(@ForAll long seed) {
        var random = new Random(seed);
        Quadric quadric = any(random);
        for (int i = 0; i < 20; i++) {
            assertThat(quadric.at(inCube(random))).isBetween(quadric.low(), quadric.high());
        }
    }

    @Property(tries = 100, seed = "3")
    void anEllipsoidIsTheImageOfTheUnitBall(@ForAll long seed) {
        Vec3 u = inCube(new Random(seed)).unit();
        Shape shape = Shape.ellipsoid(new double[] {1, 2, 3, 4, -1, 2, 0.5, 1.5, 3});
        Vec3 image = new Vec3(1 + 4 * u.x(), 2 - u.x() + 2 * u.y(), 3 + 0.5 * u.x() + 1.5 * u.y() + 3 * u.z());
        assertThat(shape.quadric().at(image)).isCloseTo(0, within(1e-12));
    }
}
