package org.isolab.ui.insight;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.picture.Scales;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;

/** Shows a {@link SliceModel}: the choice of field and plane, the chart with its scales, and the reading. */
final class SliceView {
    private static final double KEY_STEP = 1.0 / 50;
    private static final double ARROW_LENGTH = 42;

    private final SliceModel model;
    private final ImageView image = new ImageView();
    private final Group scales = new Group();
    private final Group probe = new Group();
    private final Pane chart = Widgets.styled(new Pane(image, scales, probe), "chart");
    private final Slider position = new Slider();
    private final VBox root;
    private boolean fitting;

    SliceView(SliceModel model) {
        this.model = model;
        chart.setId("slice");
        chart.setFocusTraversable(true);
        chart.setAccessibleText(Insight.TEXTS.get("slice.invite"));
        Sketch.clip(chart);
        chart.getChildren().forEach(child -> child.setManaged(false));
        image.fitWidthProperty().bind(chart.widthProperty());
        image.fitHeightProperty().bind(chart.heightProperty());
        VBox.setVgrow(chart, Priority.ALWAYS);
        Label readout = Widgets.styled(new Label(), "readout");
        readout.setId("slice-readout");
        readout.setWrapText(true);
        readout.textProperty().bind(model.readout());
        Label legend = Widgets.paragraph("", "muted", "legend");
        root = Widgets.styled(new VBox(controls(), chart, legend, readout), "insight-panel");

        model.chart().subscribe(drawn -> {
            image.setImage(drawn.map(SliceView::image).orElse(null));
            String key = model.showsTargetLine() ? "slice.legend.target" : "slice.legend";
            drawn.ifPresent(shown -> legend.setText(Insight.TEXTS.get(key, shown.step())));
            drawScales();
        });
        model.reading().subscribe(this::drawProbe);
        chart.layoutBoundsProperty().subscribe(() -> {
            resized();
            drawScales();
        });
        chart.setOnMouseMoved(this::pointed);
        chart.setOnMouseDragged(this::pointed);
        chart.setOnMousePressed(event -> chart.requestFocus());
        chart.setOnScroll(event -> position.adjustValue(
                position.getValue() + Math.signum(event.getDeltaY()) * position.getBlockIncrement()));
        chart.setOnKeyPressed(this::keyPressed);
    }

    Region node() {
        return root;
    }

    private Node controls() {
        var fields = new ChoiceBox<String>();
        fields.setId("slice-field");
        fields.setTooltip(new Tooltip(Insight.TEXTS.get("slice.field")));
        fields.setAccessibleText(Insight.TEXTS.get("slice.field"));
        model.names().subscribe(names -> {
            fields.getItems().setAll(names);
            fields.setValue(model.chosen().get());
        });
        model.chosen().subscribe(fields::setValue);
        fields.valueProperty().addListener((property, old, name) -> {
            if (name != null && model.names().get().contains(name)) {
                model.chosen().set(name);
            }
        });
        var row = Widgets.styled(new HBox(fields), "insight-row");
        for (int axis = 0; axis < 3; axis++) {
            int across = axis;
            var chosen = new SimpleBooleanProperty();
            model.axis().subscribe(now -> chosen.set(now.intValue() == across));
            ButtonBase button = Action.toggle(Insight.TEXTS.get("slice.across", Plane.name(axis)), chosen)
                    .button(Plane.name(axis));
            button.setOnAction(event -> {
                model.axis().set(across);
                chosen.set(true);
            });
            row.getChildren().add(button);
        }
        var at = Widgets.styled(new Label(), "slice-position");
        Runnable fit = () -> {
            fitSlider();
            at.setText(Insight.TEXTS.get(
                    "slice.at", Plane.name(model.axis().get()), model.position().get()));
        };
        model.region().subscribe(fit);
        model.axis().subscribe(fit);
        model.position().subscribe(now -> fit.run());
        position.valueProperty().subscribe(() -> {
            if (!fitting) {
                model.position()
                        .set(Numbers.rounded(
                                position.getValue(), model.region().get().diagonal(), 2));
            }
        });
        position.setAccessibleText(Insight.TEXTS.get("slice.move"));
        HBox.setHgrow(position, Priority.ALWAYS);
        row.getChildren().addAll(position, at);
        return row;
    }

    private void fitSlider() {
        int axis = model.axis().get();
        Box reach = model.reach();
        fitting = true;
        position.setMin(reach.low().get(axis));
        position.setMax(reach.high().get(axis));
        position.setBlockIncrement(Scales.roundStep(model.region().get().diagonal() / 100));
        position.setValue(model.position().get());
        fitting = false;
    }

    private void resized() {
        double scale = chart.getScene() == null || chart.getScene().getWindow() == null
                ? 1
                : chart.getScene().getWindow().getOutputScaleX();
        model.resize((int) Math.round(chart.getWidth() * scale), (int) Math.round(chart.getHeight() * scale), scale);
    }

    private void pointed(MouseEvent event) {
        model.pointAt(event.getX() / chart.getWidth(), event.getY() / chart.getHeight());
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> model.nudge(-KEY_STEP, 0);
            case RIGHT -> model.nudge(KEY_STEP, 0);
            case UP -> model.nudge(0, -KEY_STEP);
            case DOWN -> model.nudge(0, KEY_STEP);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static WritableImage image(Chart drawn) {
        var image = new WritableImage(drawn.width(), drawn.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        drawn.width(),
                        drawn.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        drawn.argb(),
                        0,
                        drawn.width());
        return image;
    }

    private void drawScales() {
        List<Node> nodes = scales.getChildren();
        nodes.clear();
        model.chart().get().map(Chart::plane).ifPresent(plane -> {
            double width = chart.getWidth();
            double height = chart.getHeight();
            double step = Scales.roundStep(plane.height() / 6);
            Vec3 low = plane.at(0.14, 0.88);
            Vec3 high = plane.at(0.88, 0.12);
            for (double along : Numbers.multiples(step, low.get(plane.rightAxis()), high.get(plane.rightAxis()))) {
                double x = plane.right(along) * width;
                nodes.add(Widgets.styled(new Line(x, height - 5, x, height), "scale-tick"));
                nodes.add(Sketch.label(Numbers.text(along), x, height - 5, Pos.BOTTOM_CENTER, "scale-number"));
            }
            for (double along : Numbers.multiples(step, low.get(plane.upAxis()), high.get(plane.upAxis()))) {
                double y = plane.down(along) * height;
                nodes.add(Widgets.styled(new Line(0, y, 5, y), "scale-tick"));
                nodes.add(Sketch.label(Numbers.text(along), 6, y, Pos.CENTER_LEFT, "scale-number"));
            }
            nodes.add(Sketch.label(Plane.name(plane.upAxis()), 4, 3, Pos.TOP_LEFT, "scale-number", "strong"));
            nodes.add(Sketch.label(
                    Plane.name(plane.rightAxis()), width - 4, height - 4, Pos.BOTTOM_RIGHT, "scale-number", "strong"));
        });
    }

    /** The arrow is the unit gradient, so it is short where the gradient leaves the plane. */
    private void drawProbe(Optional<SliceModel.Reading> reading) {
        probe.getChildren().clear();
        reading.ifPresent(found -> model.chart().get().map(Chart::plane).ifPresent(plane -> {
            var at = new Point2D(found.right() * chart.getWidth(), found.down() * chart.getHeight());
            Vec3 way = found.gradient().unit().times(ARROW_LENGTH);
            var arrow = new Point2D(way.get(plane.rightAxis()), -way.get(plane.upAxis()));
            if (arrow.magnitude() > 6 && !Double.isNaN(found.value())) {
                probe.getChildren().add(Sketch.arrow(at, at.add(arrow), "gradient"));
            }
            probe.getChildren().add(Widgets.styled(new Circle(at.getX(), at.getY(), 3.5), "pin"));
        }));
    }
}
