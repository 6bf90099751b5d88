package org.isolab.packaging;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** The icon files of Windows and macOS. Each is a list of PNG pictures of several sizes. */
final class Icons {
    private static final List<Integer> ICO_SIDES = List.of(16, 24, 32, 48, 64, 256);
    private static final List<Map.Entry<String, Integer>> ICNS_SIDES = List.of(
            Map.entry("ic11", 32),
            Map.entry("ic12", 64),
            Map.entry("ic07", 128),
            Map.entry("ic08", 256),
            Map.entry("ic09", 512));
    private static final int ICO_HEAD = 6;
    private static final int ICO_ENTRY = 16;
    private static final int ICNS_HEAD = 8;

    private Icons() {}

    static byte[] ico(BufferedImage picture) throws IOException {
        var head = ByteBuffer.allocate(ICO_HEAD + ICO_ENTRY * ICO_SIDES.size()).order(ByteOrder.LITTLE_ENDIAN);
        head.putShort((short) 0).putShort((short) 1).putShort((short) ICO_SIDES.size());
        var body = new ByteArrayOutputStream();
        for (int side : ICO_SIDES) {
            byte[] png = png(picture, side);
            // The sides, where 0 is 256; no palette; one plane of 32 bits.
            head.put((byte) side)
                    .put((byte) side)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            head.putInt(png.length).putInt(head.capacity() + body.size());
            body.write(png);
        }
        return ByteBuffer.allocate(head.capacity() + body.size())
                .put(head.array())
                .put(body.toByteArray())
                .array();
    }

    static byte[] icns(BufferedImage picture) throws IOException {
        var body = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> kind : ICNS_SIDES) {
            body.write(chunk(kind.getKey(), png(picture, kind.getValue())));
        }
        return chunk("icns", body.toByteArray());
    }

    private static byte[] chunk(String type, byte[] content) {
        return ByteBuffer.allocate(ICNS_HEAD + content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(ICNS_HEAD + content.length)
                .put(content)
                .array();
    }

    private static byte[] png(BufferedImage picture, int side) throws IOException {
        var small = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = small.createGraphics();
        pen.drawImage(picture.getScaledInstance(side, side, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        pen.dispose();
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(small, "png", bytes);
        return bytes.toByteArray();
    }
}
