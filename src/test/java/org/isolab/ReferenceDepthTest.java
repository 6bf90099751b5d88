package org.isolab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Depth against pictures made by brute force, with 40,000 samples a ray. */
class ReferenceDepthTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 120;

    @ParameterizedTest
    @ValueSource(strings = {"barth", "blend", "cage", "glass", "gyroid"})
    void speedScenesMatch(String name) throws IOException {
        assertMatches(TextFiles.resource("assets/benchmark/" + name + ".iso"), name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "foil",
                "heart",
                "inside-a-cavity",
                "many-unions",
                "millimetres",
                "no-real-value",
                "steep-and-flat",
                "taper-to-zero"
            })
    void hardScenesMatch(String name) throws IOException {
        assertMatches(TextFiles.resource("scenes/" + name + ".iso"), name);
    }

    private static void assertMatches(String scene, String name) throws IOException {
        Renderer renderer = Program.parse(scene).renderer();
        Picture picture =
                renderer.render(Shot.of(renderer.camera(), WIDTH, HEIGHT).withDepth(true));
        FloatBuffer reference = reference(name);
        int missed = 0;
        int early = 0;
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            float expected = reference.get((HEIGHT - 1 - pixel / WIDTH) * WIDTH + pixel % WIDTH);
            missed += picture.depth()[pixel] > 1.001 * expected ? 1 : 0;
            early += picture.depth()[pixel] < 0.999 * expected ? 1 : 0;
        }
        assertThat(missed).as("pixels in which a surface is missed").isLessThanOrEqualTo(2);
        assertThat(early).as("pixels in which one is found too early").isLessThanOrEqualTo(38);
        assertThat(picture.notices()).isEmpty();
    }

    private static FloatBuffer reference(String name) throws IOException {
        try (InputStream in = ReferenceDepthTest.class.getResourceAsStream("/scenes/" + name + ".pfm")) {
            byte[] file = in.readAllBytes();
            int length = Float.BYTES * WIDTH * HEIGHT;
            return ByteBuffer.wrap(file, file.length - length, length)
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
        }
    }
}
