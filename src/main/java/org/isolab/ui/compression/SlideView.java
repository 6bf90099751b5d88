package org.isolab.ui.compression;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.isolab.compress.Slide;
import org.isolab.compress.model.Quadric;
import org.isolab.course.compression.CompressionExaminer;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.mesh.Viewpoint;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;

/** A slide's two pictures, side by side under one camera. */
final class SlideView {
    private static final Texts TEXTS = Texts.of("compression");
    private static final Duration SLOW = Duration.millis(400);

    private final Viewpoint viewpoint = new Viewpoint();
    private final Half left = new Half();
    private final Half right = new Half();
    private final HBox node = Widgets.styled(new HBox(left.column, right.column), "slide");
    private final ObservableValue<String> caption;
    private @Nullable Box framed;

    private final class Half {
        final MeshPane pane = new MeshPane(viewpoint);
        final Label title = Widgets.styled(new Label(), "panel-title");
        final GridPane matrix = Widgets.styled(new GridPane(), "matrix");
        final VBox column = new VBox(title, pane);

        Half() {
            title.setMaxWidth(Double.MAX_VALUE);
            matrix.setVisible(false);
            matrix.setMouseTransparent(true);
            pane.addCorner(matrix, Pos.BOTTOM_CENTER);
            VBox.setVgrow(pane, Priority.ALWAYS);
            HBox.setHgrow(column, Priority.ALWAYS);
            // Equal wishes make equal halves, whatever their titles.
            column.setPrefWidth(1);
            column.setMinSize(0, 0);
        }

        void show(Slide.Panel panel) {
            title.setText(panel.title());
            pane.setModels(panel.models());
            pane.setStrokes(panel.strokes());
            pane.setMarkers(panel.markers());
            pane.setLegend(panel.legend().orElse(null), TEXTS.get("legend"));
            matrix.setVisible(panel.quadric().isPresent());
            panel.quadric().ifPresent(this::fill);
        }

        /** Any multiple of a matrix is the same quadric, so its largest entry is made 1 in size. */
        private void fill(Quadric quadric) {
            double[][] rows = quadric.matrix();
            double largest = Arrays.stream(rows)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            matrix.getChildren().clear();
            for (int i = 0; i < rows.length * rows.length; i++) {
                double entry = rows[i / rows.length][i % rows.length] / largest;
                String format = Math.abs(entry) < 5e-4 ? "%.0e" : "%.3f";
                String text = Math.abs(entry) < 1e-8 ? "0" : String.format(Locale.ROOT, format, entry);
                matrix.add(new Label(text), i % rows.length, i / rows.length);
            }
        }
    }

    SlideView(Projector projector) {
        turn(false);
        caption = projector.slide().map(slide -> slide.map(Slide::caption).orElse(""));
        projector.slide().subscribe(this::show);
        var drawing = Widgets.styled(new Label(TEXTS.get("drawing")), "drawing");
        right.pane.addCorner(drawing, Pos.TOP_LEFT);
        var delay = new PauseTransition(SLOW);
        delay.setOnFinished(event -> drawing.setVisible(true));
        projector.busy().subscribe(busy -> {
            drawing.setVisible(false);
            delay.stop();
            if (busy) {
                delay.play();
            }
        });
        VBox.setVgrow(node, Priority.ALWAYS);
    }

    Region node() {
        return node;
    }

    MeshPane leftPane() {
        return left.pane;
    }

    ObservableValue<String> caption() {
        return caption;
    }

    /** Stands the subject upright, and looks at its front. */
    void turn(boolean yUp) {
        Vec3 view = CompressionExaminer.VIEW;
        viewpoint.lookFrom(
                yUp ? new Vec3(view.x(), view.z(), -view.y()) : view, yUp ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1));
    }

    private void show(Optional<Slide> shown) {
        shown.ifPresent(slide -> {
            if (!slide.subject().equals(framed)) {
                framed = slide.subject();
                viewpoint.frame(slide.subject());
            }
            left.show(slide.left());
            right.show(slide.right());
        });
    }
}
