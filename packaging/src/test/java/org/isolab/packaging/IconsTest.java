package org.isolab.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class IconsTest {
    private static final BufferedImage PICTURE = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);

    private static int width(ByteBuffer file, int start, int length) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file.array(), start, length))
                .getWidth();
    }

    @Test
    void eachEntryOfAnIcoLeadsToAPictureOfItsSize() throws IOException {
        ByteBuffer ico = ByteBuffer.wrap(Icons.ico(PICTURE)).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> sides = new ArrayList<>();
        for (int entry = 6; entry < 6 + 16 * ico.getShort(4); entry += 16) {
            int side = width(ico, ico.getInt(entry + 12), ico.getInt(entry + 8));
            assertThat(ico.get(entry)).isEqualTo((byte) side);
            sides.add(side);
        }
        assertThat(ico.getInt(0)).isEqualTo(1 << 16);
        assertThat(sides).contains(16, 32, 48, 256);
    }

    @Test
    void theChunksOfAnIcnsFillItAndHoldTheSizesOfTheirTypes() throws IOException {
        ByteBuffer icns = ByteBuffer.wrap(Icons.icns(PICTURE));
        Map<String, Integer> sides = new HashMap<>();
        for (int chunk = 8; chunk < icns.capacity(); chunk += icns.getInt(chunk + 4)) {
            sides.put(
                    new String(icns.array(), chunk, 4, StandardCharsets.US_ASCII),
                    width(icns, chunk + 8, icns.getInt(chunk + 4) - 8));
        }
        assertThat(icns.getInt(4)).isEqualTo(icns.capacity());
        assertThat(sides).containsAllEntriesOf(Map.of("ic07", 128, "ic08", 256, "ic09", 512));
    }
}
