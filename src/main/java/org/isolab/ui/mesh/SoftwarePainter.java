package org.isolab.ui.mesh;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.isolab.mesh.draw.Raster;
import org.isolab.mesh.draw.Stroke;

/** Draws on a background thread, for machines on which JavaFX has no 3D: coarsely at once, and smoothly when at rest. */
final class SoftwarePainter implements Painter {
    /** Shared by all views, which then need no closing. */
    private static final Executor THREAD = Executors.newSingleThreadExecutor(job -> {
        var thread = new Thread(job, "mesh view");
        thread.setDaemon(true);
        return thread;
    });

    private static final Executor AT_REST = CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS, THREAD);

    private final ImageView image = new ImageView();
    private final AtomicInteger newest = new AtomicInteger();

    @Override
    public Node node() {
        return image;
    }

    @Override
    public void paint(Sight sight, Runnable shown) {
        int number = newest.incrementAndGet();
        THREAD.execute(() -> {
            if (newest.get() == number) {
                draw(sight, 1, 1, shown);
                AT_REST.execute(() -> {
                    if (newest.get() == number) {
                        draw(sight, sight.scale(), 2, shown);
                    }
                });
            }
        });
    }

    private void draw(Sight sight, double scale, int fineness, Runnable shown) {
        int width = (int) Math.ceil(sight.width() * scale);
        int height = (int) Math.ceil(sight.height() * scale);
        List<Stroke> strokes = sight.strokes().stream()
                .map(stroke -> new Stroke(stroke.points(), stroke.rgb(), scale * stroke.pixelsWide(), stroke.closed()))
                .toList();
        int[] pixels = new Raster(sight.eye(), width, height, fineness, sight.background())
                .draw(sight.models(), strokes, sight.wireframe());
        Platform.runLater(() -> {
            WritableImage target = image.getImage() instanceof WritableImage old
                            && old.getWidth() == width
                            && old.getHeight() == height
                    ? old
                    : new WritableImage(width, height);
            target.getPixelWriter()
                    .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
            image.setImage(target);
            image.setFitWidth(sight.width());
            image.setFitHeight(sight.height());
            shown.run();
        });
    }
}
