package org.isolab.mesh.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.isolab.files.Pictures;

/** A still picture of what a mesh view would show. */
public final class Snapshot {
    private static final int BACKGROUND = 0xf3f5f8;
    private static final int FINENESS = 2;

    private Snapshot() {}

    /** Markers are drawn as dots, without their labels. */
    public static byte[] png(
            List<Model> models, List<Stroke> strokes, List<Marker> markers, Eye eye, int width, int height) {
        Raster raster = new Raster(eye, width, height, FINENESS, BACKGROUND);
        raster.draw(models, strokes, false);
        for (Marker marker : markers) {
            raster.dot(marker.at(), 4, 0xffffff);
            raster.dot(marker.at(), 3, marker.rgb());
        }
        var bytes = new ByteArrayOutputStream();
        try {
            Pictures.png(width, height, raster.picture()).writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
