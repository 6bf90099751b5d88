package org.isolab.ui.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;
import org.isolab.measure.Cells;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;

/** The error of the cells against their number, both on logarithmic scales. */
final class ConvergencePlot extends Pane {
    private static final double LOWEST_POWER = -2;
    private static final double HIGHEST_POWER = 2;

    private List<MeasureModel.Trial> trials = List.of();
    private Optional<MeasureModel.Trial> chosen = Optional.empty();

    ConvergencePlot() {
        getStyleClass().add("convergence");
        layoutBoundsProperty().subscribe(bounds -> draw());
    }

    void show(List<MeasureModel.Trial> all, Optional<MeasureModel.Trial> present) {
        trials = all;
        chosen = present;
        draw();
    }

    private void draw() {
        List<Node> parts = new ArrayList<>();
        for (double error : new double[] {100, 1, 0.01}) {
            parts.add(Widgets.styled(new Line(x(Cells.COARSEST), y(error), x(Cells.FINEST), y(error)), "rule"));
            parts.add(tick(Texts.fill("{0}%", error), x(Cells.COARSEST) - 3, y(error) + line() / 3, 1));
        }
        for (int resolution : getWidth() < 14 * line() ? new int[] {4, 128} : new int[] {4, 16, 64, 256}) {
            parts.add(Widgets.styled(new Line(x(resolution), y(100), x(resolution), y(0)), "rule"));
            parts.add(tick(Integer.toString(resolution), x(resolution), getHeight() - 1, 0.5));
        }
        var curve = Widgets.styled(new Polyline(), "errors");
        trials.forEach(trial -> curve.getPoints().addAll(x(trial.resolution()), y(trial.error())));
        parts.add(curve);
        chosen.ifPresent(trial ->
                parts.add(Widgets.styled(new Circle(x(trial.resolution()), y(trial.error()), 4), "chosen")));
        parts.forEach(part -> part.setManaged(false));
        getChildren().setAll(parts);
        // This may run during layout, when the styles have been applied already.
        parts.forEach(Node::applyCss);
    }

    /** The anchor is the share of the text that stands left of x. */
    private static Text tick(String words, double x, double y, double anchor) {
        var text = Widgets.styled(new Text(x, y, words), "tick-text");
        text.translateXProperty().bind(text.layoutBoundsProperty().map(bounds -> -anchor * bounds.getWidth()));
        return text;
    }

    /** The stylesheet sets the height in lines of type. */
    private double line() {
        return getHeight() / 8;
    }

    private double x(double resolution) {
        double share = Math.log(resolution / Cells.COARSEST) / Math.log((double) Cells.FINEST / Cells.COARSEST);
        return 3.1 * line() + share * (getWidth() - 4.1 * line());
    }

    private double y(double error) {
        double power = Math.max(LOWEST_POWER, Math.min(HIGHEST_POWER, Math.log10(Math.abs(error))));
        return line() * (0.5 + 6.2 * (HIGHEST_POWER - power) / (HIGHEST_POWER - LOWEST_POWER));
    }
}
