package org.isolab.ui.insight;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows a {@link RayModel}: the plot, the steps through it, and the list of the pixel's rays. */
final class RayView {
    private static final double INDENT = 10;
    private static final int DEEPEST_INDENT = 6;

    private final RayModel model;
    private final VBox root;

    RayView(RayModel model) {
        this.model = model;
        Region plot = new PlotView(model).node();
        ListView<Ray> list = list();
        VBox.setVgrow(plot, Priority.ALWAYS);
        VBox.setVgrow(list, Priority.ALWAYS);
        Label invitation = Widgets.paragraph(Insight.TEXTS.get("ray.invite"), "muted", "legend");
        root = Widgets.styled(new VBox(plot, stepper(), list, invitation), "insight-panel");
    }

    Region node() {
        return root;
    }

    private Node stepper() {
        var hasEarlier = new SimpleBooleanProperty();
        var hasLater = new SimpleBooleanProperty();
        Label count = Widgets.rigid(Widgets.styled(new Label(), "stretch-count"));
        Label account = Widgets.styled(new Label(), "account");
        account.setId("stretch");
        account.setWrapText(true);
        Runnable update = () -> {
            int stretches =
                    model.plot().get().map(plot -> plot.stretches().size()).orElse(0);
            int step = Math.min(model.step().get(), Math.max(0, stretches - 1));
            hasEarlier.set(step > 0);
            hasLater.set(step < stretches - 1);
            count.setText(Insight.TEXTS.get("stretch.count", Math.min(stretches, step + 1), stretches));
            account.setText(model.plot().get().map(plot -> plot.account(step)).orElse(""));
        };
        model.plot().subscribe(plot -> update.run());
        model.step().subscribe(update);
        ButtonBase back = Action.of(Insight.TEXTS.get("stretch.back"), () -> model.stepBy(-1))
                .enabledWhen(hasEarlier)
                .button(Feather.CHEVRON_LEFT);
        ButtonBase next = Action.of(Insight.TEXTS.get("stretch.next"), () -> model.stepBy(1))
                .enabledWhen(hasLater)
                .button(Feather.CHEVRON_RIGHT);
        next.setId("next-stretch");
        return Widgets.styled(new HBox(back, count, next, account), "insight-row");
    }

    private ListView<Ray> list() {
        ListView<Ray> list = Widgets.styled(new ListView<>(), "rays");
        list.setId("rays");
        list.setCellFactory(view -> new RayCell());
        model.rays().subscribe(rays -> {
            int selected = model.selected().get();
            list.getItems().setAll(rays);
            list.getSelectionModel().select(selected < rays.size() ? selected : 0);
        });
        model.selected().subscribe(index -> list.getSelectionModel().select(index.intValue()));
        list.getSelectionModel().selectedIndexProperty().subscribe(index -> {
            if (index.intValue() >= 0) {
                model.selected().set(index.intValue());
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT) {
                model.stepBy(key.getCode() == KeyCode.LEFT ? -1 : 1);
                key.consume();
            }
        });
        return list;
    }

    private static final class RayCell extends ListCell<Ray> {
        @Override
        protected void updateItem(@Nullable Ray ray, boolean empty) {
            super.updateItem(ray, empty);
            // With no width of its own, a row fits the list and needs no sideways scrolling.
            setPrefWidth(0);
            if (empty || ray == null) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            var light = ray.report().light();
            var swatch = Widgets.styled(new Rectangle(11, 11), "swatch");
            swatch.setFill(Color.color(level(light.red()), level(light.green()), level(light.blue())));
            var share = Widgets.rigid(new Label(Insight.TEXTS.get("percent", Math.round(100 * ray.share()))));
            var row = Widgets.styled(new HBox(swatch, new Label(ray.text()), Widgets.spacer(), share), "ray");
            HBox.setMargin(swatch, new Insets(0, 0, 0, INDENT * Math.min(DEEPEST_INDENT, ray.depth())));
            setGraphic(row);
            setTooltip(new Tooltip(ray.text()));
            setAccessibleText(ray.text() + " " + share.getText());
        }

        private static double level(double linear) {
            return Math.pow(Math.min(1, linear), 1 / 2.2);
        }
    }
}
