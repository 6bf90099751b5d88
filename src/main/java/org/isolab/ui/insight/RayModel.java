package org.isolab.ui.insight;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.preview.Preview;
import org.isolab.render.trace.RayReport;
import org.isolab.render.trace.Shot;
import org.jspecify.annotations.Nullable;

/** The rays of one pixel. They stay where they are in space while the view turns, and are traced anew after an edit. */
final class RayModel implements AutoCloseable {
    private record Pixel(Shot shot, int column, int row) {}

    private record Tree(Shown scene, List<Ray> rays) {}

    private final Latest<Tree> tree;
    private final Latest<Plot> plot;
    private final IntegerProperty selected = new SimpleIntegerProperty();
    private final ReadOnlyIntegerWrapper step = new ReadOnlyIntegerWrapper();
    private Optional<Shown> scene = Optional.empty();
    private @Nullable Pixel pixel;

    RayModel(Executor ui) {
        tree = new Latest<>(ui, "ray");
        plot = new Latest<>(ui, "ray plot");
        tree.value().addListener((property, old, now) -> replot());
        selected.addListener((property, old, now) -> replot());
        plot.value().addListener((property, old, now) -> step.set(0));
    }

    /** The camera's ray first; none until a pixel is picked. */
    ObservableValue<List<Ray>> rays() {
        return tree.value().map(found -> found.map(Tree::rays).orElse(List.of()));
    }

    /** The index of the ray that is plotted. */
    IntegerProperty selected() {
        return selected;
    }

    ReadOnlyObjectProperty<Optional<Plot>> plot() {
        return plot.value();
    }

    /** The index of the stretch in hand. */
    ReadOnlyIntegerProperty step() {
        return step.getReadOnlyProperty();
    }

    String nameOf(int solid) {
        return tree.value()
                .get()
                .map(Tree::scene)
                .filter(shown -> solid < shown.program().shows().size())
                .map(shown -> shown.name(solid))
                .orElse("");
    }

    void stepBy(int count) {
        int last = plot().get().map(shown -> shown.stretches().size()).orElse(0) - 1;
        step.set(Math.max(0, Math.min(last, step.get() + count)));
    }

    /** With no scene, the inspector rests. */
    void show(Optional<Shown> shown) {
        if (!shown.equals(scene)) {
            scene = shown;
            trace();
        }
    }

    /** Drops the pixel, which means nothing in another scene. */
    void forget() {
        pixel = null;
        tree.clear();
    }

    /** Follows the ray through a place in a picture, given in shares of it from the top left. */
    void pick(Preview.Request picture, double right, double down) {
        int width = picture.size().width();
        int height = picture.size().height();
        pixel = new Pixel(
                Shot.of(picture.camera(), width, height),
                Math.max(0, Math.min(width - 1, (int) (right * width))),
                Math.max(0, Math.min(height - 1, (int) (down * height))));
        selected.set(0);
        tree.abandon();
        trace();
    }

    boolean hasPixel() {
        return pixel != null;
    }

    private void trace() {
        Pixel picked = pixel;
        if (scene.isEmpty() || picked == null) {
            tree.clear();
            return;
        }
        Shown shown = scene.get();
        tree.queue(() -> {
            RayReport report = shown.renderer().inspect(picked.shot(), picked.column(), picked.row());
            return Optional.of(new Tree(shown, Ray.tree(report, shown)));
        });
    }

    private void replot() {
        Optional<Tree> found = tree.value().get();
        if (found.isEmpty()) {
            plot.clear();
        } else if (selected.get() >= found.get().rays().size()) {
            selected.set(0);
        } else {
            Ray ray = found.get().rays().get(selected.get());
            plot.restart(() -> Optional.of(Plot.of(ray, found.get().scene())));
        }
    }

    @Override
    public void close() {
        tree.close();
        plot.close();
    }
}
