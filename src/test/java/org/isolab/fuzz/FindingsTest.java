package org.isolab.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.isolab.language.Program;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.api.Test;

/** Findings that take a scene's text and the renderer together. */
class FindingsTest {
    @Test
    void aRayThatRangesBarelyMoveStillEnds() {
        Renderer renderer = Program.parse("""
                a = chamfer_union(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), sphere(1))
                show(1 - pow(x, 4) - pow(y, 1e30) - pow(a, sphere(1)))
                """).renderer();
        Shot shot = Shot.of(renderer.camera(), 3, 2).withSamples(1).withWorkLimit(20_000_000);

        assertThatCode(() -> renderer.render(shot)).doesNotThrowAnyException();
    }
}
