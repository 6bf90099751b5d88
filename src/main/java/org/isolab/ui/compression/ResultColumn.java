package org.isolab.ui.compression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.compress.Compression;
import org.isolab.compress.Summary;
import org.isolab.compress.model.Isoq;
import org.isolab.text.Texts;
import org.isolab.ui.compression.CompressionModel.Outcome;
import org.isolab.ui.compression.CompressionModel.Run;
import org.isolab.ui.picture.Scales;
import org.isolab.ui.shell.Widgets;

/** The right column during free work: the figures, the plot of size against error, and the ways out. */
final class ResultColumn {
    private static final Texts TEXTS = Texts.of("compression");

    private final CompressionModel model;
    private final VBox figures = Widgets.styled(new VBox(), "figures");
    private final XYChart.Series<Number, Number> curve = new XYChart.Series<>();
    private final NumberAxis error = new NumberAxis(0, 1, 1);

    ResultColumn(CompressionModel model) {
        this.model = model;
    }

    Region node() {
        ObservableValue<Boolean> ready = model.outcome().map(Optional::isPresent);
        Button toEditor = Controls.button(TEXTS.get("to.editor"), model::openInEditor, ready);
        Button save = Controls.button(TEXTS.get("save.isoq"), () -> model.save(Isoq.EXTENSION), ready);
        List.of(toEditor, save).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        Node chart = chart();
        model.outcome().subscribe(this::show);
        model.runs().subscribe(this::plot);
        var page = new VBox(
                Widgets.styled(new Label(TEXTS.get("result")), "heading"),
                figures,
                toEditor,
                save,
                Widgets.shownWhen(ready, Widgets.styled(new Label(TEXTS.get("plot")), "strong")),
                Widgets.shownWhen(ready, chart));
        return Widgets.scrolling(Widgets.styled(page, "page"));
    }

    private void show(Optional<Outcome> outcome) {
        if (outcome.isEmpty()) {
            figures.getChildren().setAll(Widgets.paragraph(TEXTS.get("result.none"), "muted"));
            return;
        }
        Compression done = outcome.get().compression();
        figures.getChildren()
                .setAll(Widgets.paragraph(
                        Summary.verdict(done), "verdict", done.isWithinTolerance() ? "kept" : "broken"));
        done.notices().forEach(notice -> figures.getChildren().add(Widgets.paragraph(notice, "muted")));
        for (Summary.Row row : Summary.of(done, outcome.get().measures(), done.size())) {
            var line = new HBox(
                    new Label(row.name()),
                    Widgets.spacer(),
                    Widgets.rigid(Widgets.styled(new Label(row.value()), "strong")));
            Tooltip.install(line, new Tooltip(row.meaning()));
            figures.getChildren().add(line);
        }
    }

    private Node chart() {
        var size = new NumberAxis();
        error.setLabel(TEXTS.get("plot.error"));
        size.setLabel(TEXTS.get("plot.size"));
        List.of(error, size).forEach(axis -> axis.setMinorTickVisible(false));
        var chart = new LineChart<>(error, size);
        chart.setAnimated(false);
        chart.setLegendVisible(false);
        chart.getData().add(curve);
        return chart;
    }

    private void plot(List<Run> runs) {
        Optional<Run> shown = model.outcome().getValue().map(outcome -> Run.of(outcome.compression()));
        curve.getData().clear();
        double largest = 100 * runs.stream().mapToDouble(Run::deviation).max().orElse(0.01);
        // At most five labels, since an axis left to itself crowds them in so narrow a column.
        double tick = Scales.roundStep(largest / 3.9);
        error.setTickUnit(tick);
        error.setUpperBound(tick * Math.floor(largest / tick + 1.1));
        for (Run run :
                runs.stream().sorted(Comparator.comparingDouble(Run::deviation)).toList()) {
            var point = new XYChart.Data<Number, Number>(100 * run.deviation(), run.bytes());
            curve.getData().add(point);
            String tip = TEXTS.get("plot.point", 100 * run.tolerance(), run.bytes(), Summary.percent(run.deviation()));
            Tooltip.install(point.getNode(), new Tooltip(tip));
            if (shown.filter(run::equals).isPresent()) {
                point.getNode().setId("shown-run");
            }
        }
    }
}
