package org.isolab.preview;

import static org.assertj.core.api.Assertions.assertThat;

import org.isolab.language.Program;
import org.isolab.preview.Preview.Frame;
import org.isolab.preview.Preview.Pass;
import org.isolab.preview.Preview.Request;
import org.isolab.preview.PreviewPolicy.Size;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.api.Test;

class FrameMeterTest {
    @Test
    void aDragEndsWhenItsLastViewIsRefined() {
        Exhibit ball = Exhibit.of(Program.parse("show(sphere(1))"));
        Picture half = ball.renderer().render(Shot.of(ball.home(), 4, 3));
        var meter = new FrameMeter();
        Request request = null;
        for (int step = 0; step < 6; step++) {
            request = new Request(ball.renderer(), Orbit.turned(ball.home(), step, 0), new Size(8, 6), true, Pass.FULL);
            assertThat(meter.shown(new Frame(request, Pass.QUICK, half), step * 25_000_000L))
                    .isEmpty();
        }
        assertThat(meter.shown(new Frame(request, Pass.FULL, half), 900_000_000L))
                .contains(new FrameMeter.Drag(6, 40, 0.5));
    }
}
