package org.isolab.files;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Picture formats, as content for {@link AtomicFiles} or any stream. Pixels come top row first. */
public final class Pictures {
    private Pictures() {}

    /** An opaque 8-bit sRGB PNG. */
    public static AtomicFiles.Content png(int width, int height, int[] argb) {
        return out -> {
            var colours = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
            var raster = Raster.createPackedRaster(
                    new DataBufferInt(argb, argb.length), width, height, width, colours.getMasks(), null);
            try (var stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(new BufferedImage(colours, raster, false, null), "png", stream);
            }
        };
    }

    /** A grey little-endian PFM, whose rows run from the bottom up. */
    public static AtomicFiles.Content pfm(int width, int height, float[] values) {
        return out -> writePfm(out, width, height, values);
    }

    private static void writePfm(OutputStream out, int width, int height, float[] values) throws IOException {
        out.write(("Pf\n" + width + " " + height + "\n-1.0\n").getBytes(StandardCharsets.US_ASCII));
        ByteBuffer row = ByteBuffer.allocate(Float.BYTES * width).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = height - 1; y >= 0; y--) {
            row.asFloatBuffer().put(values, y * width, width);
            out.write(row.array());
        }
    }
}
