package org.isolab.ui.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isolab.measure.Cells;
import org.isolab.measure.Enclosure;
import org.isolab.measure.Figures;
import org.isolab.measure.Units;
import org.isolab.text.Texts;
import org.isolab.ui.measure.Outcome.Side;
import org.isolab.ui.shell.Widgets;

/** Under the picture: volume and area, the three methods, and how the cells converge. */
final class FiguresPanel {
    private static final Texts TEXTS = Texts.of("measuretab");
    private static final Texts WORDS = Texts.of("measure");
    private static final String NONE = "–";
    private static final int DIGITS = 4;

    private final GridPane figures = Widgets.styled(new GridPane(), "figures");
    private final GridPane methods = Widgets.styled(new GridPane(), "figures");
    private final ConvergencePlot plot = new ConvergencePlot();
    private final HBox panel;

    FiguresPanel(StudyModel work, MeasureModel model) {
        var slider = new Slider(Math.log(Cells.COARSEST), Math.log(Cells.FINEST), 1);
        slider.setId("cells");
        slider.setBlockIncrement(0.1);
        IntConsumer choose = cells ->
                work.adjust("cells", study -> study.withCells(Math.max(Cells.COARSEST, Math.min(Cells.FINEST, cells))));
        Controls.link(
                slider.valueProperty(),
                work.study(),
                study -> Math.log(study.cells()),
                value -> choose.accept((int) Math.round(Math.exp(value.doubleValue()))));
        HBox resolution = Controls.stepped(
                slider,
                TEXTS.get("resolution"),
                way -> choose.accept(work.study().getValue().cells() + way));
        var count = Widgets.styled(Widgets.rigid(new Label()), "resolution");
        count.textProperty().bind(work.study().map(study -> TEXTS.get("cells.a.side", study.cells())));
        resolution.getChildren().add(0, count);
        resolution.disableProperty().bind(work.readOnly());
        var graph = Widgets.styled(
                new VBox(Widgets.styled(new Label(TEXTS.get("convergence")), "strong"), plot), "plot-box");
        HBox.setHgrow(graph, Priority.ALWAYS);
        // With large type there may be no room left for it.
        graph.visibleProperty().bind(graph.widthProperty().greaterThan(plot.heightProperty()));
        panel = Widgets.styled(
                new HBox(
                        Widgets.rigid(figures),
                        Widgets.styled(Widgets.rigid(new VBox(methods, resolution)), "methods"),
                        graph),
                "figures-panel");
        model.outcome().subscribe(outcome -> {
            Units units = work.study().getValue().units();
            showFigures(outcome, units);
            showMethods(outcome.flatMap(Outcome::methods), units);
            showPlot(model);
        });
        model.convergence().subscribe(trials -> showPlot(model));
    }

    Node node() {
        return panel;
    }

    private void showPlot(MeasureModel model) {
        plot.show(
                model.convergence().getValue(),
                model.outcome()
                        .getValue()
                        .flatMap(now -> now.methods()
                                .map(found -> new MeasureModel.Trial(
                                        now.found().study().cells(), found.error()))));
    }

    private void showFigures(Optional<Outcome> outcome, Units units) {
        figures.getChildren().clear();
        boolean metric = units != Units.UNKNOWN;
        List<String> names = List.of(
                "",
                TEXTS.get("shape"),
                TEXTS.get("volume", units.symbol(3)),
                metric ? TEXTS.get("volume", WORDS.get("units.ml")) : "",
                TEXTS.get("area", units.symbol(2)));
        Optional<Side> own = outcome.flatMap(Outcome::own);
        Optional<Side> twin = outcome.flatMap(Outcome::twin);
        boolean region =
                own.filter(side -> side.shape() != Enclosure.Shape.SOLID).isPresent();
        addColumn(0, names, metric, "muted");
        addColumn(
                1,
                own.map(side -> cells(region ? "region" : "whole", side, units))
                        .orElseGet(() -> List.of(
                                TEXTS.get("whole"),
                                outcome.map(now -> WORDS.get(
                                                now.found().scan().mended().closed() ? "mesh.closed" : "mesh.open"))
                                        .orElse(NONE),
                                NONE,
                                NONE,
                                outcome.map(now -> Figures.rounded(now.area(), DIGITS))
                                        .orElse(NONE))),
                metric,
                region ? "own" : "plain");
        if (own.isPresent() && twin.isPresent()) {
            addColumn(2, cells("twin", twin.get(), units), metric, "twin");
            double volume = own.get().volume() - twin.get().volume();
            addColumn(
                    3,
                    List.of(
                            TEXTS.get("difference"),
                            "",
                            Figures.signed(volume, DIGITS - 1),
                            Figures.signed(units.millilitres(volume), DIGITS - 1),
                            Figures.signed(own.get().area() - twin.get().area(), DIGITS - 1)),
                    metric,
                    "plain");
        }
    }

    private static List<String> cells(String title, Side side, Units units) {
        double volume = side.shape() == Enclosure.Shape.FLAT ? 0 : Math.abs(side.volume());
        return List.of(
                TEXTS.get(title),
                WORDS.get("shape." + side.shape().key()),
                Figures.rounded(volume, DIGITS),
                Figures.rounded(units.millilitres(volume), DIGITS),
                Figures.rounded(side.area(), DIGITS));
    }

    /** The fourth row, in millilitres, is left out while the units are unknown. */
    private void addColumn(int column, List<String> cells, boolean metric, String style) {
        for (int row = 0; row < cells.size(); row++) {
            if (metric || row != 3) {
                Label label = add(figures, cells.get(row), column, metric || row < 3 ? row : row - 1);
                label.getStyleClass()
                        .addAll(column == 0 ? List.of(style) : row == 0 ? List.of("strong", style) : List.of());
                label.setId("figure-" + column + "-" + row);
            }
        }
    }

    private void showMethods(Optional<Outcome.Methods> found, Units units) {
        methods.getChildren().clear();
        Widgets.styled(add(methods, TEXTS.get("methods"), 0, 0), "strong");
        Widgets.styled(add(methods, units.symbol(3), 1, 0), "muted");
        String cells = found.map(known -> TEXTS.get("by.cells.off", Figures.signed(known.error(), 2)))
                .orElse(TEXTS.get("by.cells"));
        List<String> names = List.of(cells, TEXTS.get("by.tetrahedra"), TEXTS.get("by.gauss"));
        List<Function<Outcome.Methods, Double>> values =
                List.of(Outcome.Methods::cells, Outcome.Methods::tetrahedra, Outcome.Methods::flux);
        for (int row = 0; row < names.size(); row++) {
            Label name = Widgets.styled(add(methods, names.get(row), 0, row + 1), "muted");
            GridPane.setHgrow(name, Priority.ALWAYS);
            add(
                    methods,
                    found.map(values.get(row))
                            .map(volume -> Figures.rounded(volume, DIGITS))
                            .orElse(NONE),
                    1,
                    row + 1);
            name.setTooltip(new Tooltip(TEXTS.get(
                    "method.help." + row,
                    found.map(known -> Long.toString(known.cellCount())).orElse(NONE))));
        }
    }

    private static Label add(GridPane table, String text, int column, int row) {
        var label = new Label(text);
        GridPane.setHalignment(label, column == 0 ? HPos.LEFT : HPos.RIGHT);
        table.add(label, column, row);
        return label;
    }
}
