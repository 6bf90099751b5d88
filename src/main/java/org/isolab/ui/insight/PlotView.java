package org.isolab.ui.insight;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.isolab.render.trace.RayReport;
import org.isolab.render.trace.RayReport.Stretch;
import org.isolab.ui.picture.Scales;
import org.isolab.ui.shell.Widgets;

/**
 * The field along a ray, over a ladder of the marcher's stretches, one to a rung. What a stretch proved empty is a thin
 * line, and what it left to refine is a thick bar.
 */
final class PlotView {
    private static final int RUNGS = 7;
    private static final double RUNG = 5;
    private static final double MARGIN = 8;

    private final RayModel model;
    private final Group drawing = new Group();
    private final Pane pane = Widgets.styled(new Pane(drawing), "plot");

    PlotView(RayModel model) {
        this.model = model;
        drawing.setManaged(false);
        Sketch.clip(pane);
        model.plot().subscribe(this::draw);
        model.step().subscribe(this::draw);
        pane.layoutBoundsProperty().subscribe(this::draw);
    }

    Region node() {
        return pane;
    }

    private void draw() {
        drawing.getChildren().clear();
        model.plot().get().ifPresent(plot -> {
            int step = Math.min(model.step().get(), Math.max(0, plot.stretches().size() - 1));
            double ladderTop = pane.getHeight() - RUNGS * RUNG - 3;
            if (!plot.stretches().isEmpty()) {
                Stretch stretch = plot.stretches().get(step);
                bar(plot, stretch.from(), stretch.to(), 0, pane.getHeight(), "in-hand");
            }
            drawCurve(plot, step, ladderTop - 2 * MARGIN);
            drawLadder(plot, step, ladderTop);
        });
    }

    private void drawCurve(Plot plot, int step, double bottom) {
        double[] values = plot.curve(step);
        double[] real = Arrays.stream(values)
                .filter(value -> Math.abs(value) < -Numbers.NO_VALUE)
                .toArray();
        double high = Math.max(0, Arrays.stream(real).max().orElse(0));
        double low = Math.min(0, Arrays.stream(real).min().orElse(0));
        // Both signs keep some room, and a steep fall outside must not flatten what happens near 0.
        double top = Math.max(high, Math.max(-0.3 * low, 1e-300));
        double floor = Math.min(-0.3 * top, high > 0 ? Math.max(low, -4 * high) : low);
        top = Math.max(high, -0.3 * floor);
        double perValue = (bottom - 2 * MARGIN) / (top - floor);
        double zero = 2 * MARGIN + top * perValue;
        List<Node> nodes = drawing.getChildren();
        nodes.add(Widgets.styled(new Line(0, zero, pane.getWidth(), zero), "zero"));
        var curve = new Polyline();
        for (int i = 0; i <= values.length; i++) {
            double y = i < values.length ? zero - values[i] * perValue : Double.NaN;
            if (y <= bottom + 1 && y >= 0) {
                curve.getPoints().addAll(x(plot, plot.from() + (plot.to() - plot.from()) * i / (values.length - 1)), y);
            } else if (!curve.getPoints().isEmpty()) {
                nodes.add(Widgets.styled(curve, "curve"));
                curve = new Polyline();
            }
        }
        RayReport report = plot.ray().report();
        if (report.normal() != null && report.solid() == plot.solid(step)) {
            nodes.add(Widgets.styled(new Circle(x(plot, report.length()), zero, 4), "pin"));
        }
        String title = Insight.TEXTS.get("plot.field", model.nameOf(plot.solid(step)));
        nodes.add(Sketch.label(title, 4, 1, Pos.TOP_LEFT, "plot-note"));
        nodes.add(Sketch.label("0", 4, zero, Pos.TOP_LEFT, "plot-note"));
        for (double along :
                Numbers.multiples(Scales.roundStep((plot.to() - plot.from()) / 6), plot.from(), plot.to())) {
            nodes.add(Sketch.label(Numbers.text(along), x(plot, along), bottom, Pos.TOP_CENTER, "plot-note"));
        }
    }

    private void drawLadder(Plot plot, int step, double top) {
        int count = plot.stretches().size();
        int first = Math.max(0, Math.min(step - RUNGS / 2, count - RUNGS));
        for (int index = first; index < Math.min(count, first + RUNGS); index++) {
            Stretch stretch = plot.stretches().get(index);
            double y = top + (index - first) * RUNG;
            String time = index == step ? "now" : index < step ? "past" : "to-come";
            bar(plot, stretch.from(), stretch.clearTo(), y + 1, 1.5, "rung", time);
            if (stretch.clearTo() < stretch.to()) {
                bar(plot, stretch.clearTo(), Math.min(stretch.to(), stretch.crossedBy()), y, RUNG - 1, "rung", time);
            }
        }
    }

    /** Never too short to see. */
    private void bar(Plot plot, double from, double to, double y, double height, String... styleClasses) {
        double left = x(plot, from);
        drawing.getChildren()
                .add(Widgets.styled(new Rectangle(left, y, Math.max(2, x(plot, to) - left), height), styleClasses));
    }

    private double x(Plot plot, double distance) {
        return MARGIN + (pane.getWidth() - 2 * MARGIN) * (distance - plot.from()) / (plot.to() - plot.from());
    }
}
