package org.isolab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PicturesTest {
    @Test
    void pngKeepsEveryPixel() throws IOException {
        int[] pixels = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF102030, 0xFF000000, 0xFFFFFFFF};
        var out = new ByteArrayOutputStream();
        Pictures.png(3, 2, pixels).writeTo(out);
        var read = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(read.getRGB(0, 0, 3, 2, null, 0, 3)).containsExactly(pixels);
    }

    @Test
    void pfmStartsWithTheBottomRowInLittleEndian() throws IOException {
        var out = new ByteArrayOutputStream();
        Pictures.pfm(1, 2, new float[] {1, Float.POSITIVE_INFINITY}).writeTo(out);
        assertThat(out.toString(StandardCharsets.ISO_8859_1))
                .isEqualTo("Pf\n1 2\n-1.0\n" + "\0\0\u0080\u007f" + "\0\0\u0080\u003f");
    }
}
