package org.isolab.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.compress.Shapes;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class TriangleTreeTest {
    private static final Mesh CUBE = Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));

    @Property(tries = 200, seed = "5")
    void theNearestPointOfACubeIsThePointHeldToItsSides(@ForAll long seed) {
        var random = new Random(seed);
        Vec3 point = new Vec3(random.nextDouble(1, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        Vec3 held = new Vec3(1, Math.max(-1, Math.min(1, point.y())), Math.max(-1, Math.min(1, point.z())));
        var turn = Shapes.turn(random);
        TriangleTree.Hit hit = new TriangleTree(CUBE.mapped(turn)).nearest(turn.apply(point));
        assertThat(hit.distance()).isCloseTo(point.minus(held).length(), within(1e-9));
        assertThat(hit.point().minus(turn.apply(held)).length()).isLessThan(1e-6);
    }

    @Test
    void aRayThroughEdgesAndCornersCountsEachShellOnce() {
        var tree = new TriangleTree(Mesh.joined(List.of(CUBE, CUBE.mapped(p -> p.times(3)))));
        for (int cell = 0; cell < 9 * 9 * 9; cell++) {
            int y = cell / 9 % 9;
            int z = cell / 81;
            Vec3 point = new Vec3(cell % 9 - 4, y - 4, z - 4);
            double ring = Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z())));
            if (ring % 2 == 0) {
                assertThat(tree.winding(point)).as("%s", point).isEqualTo(2 - (int) ring / 2);
            }
        }
    }
}
