package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.text.Texts;
import org.isolab.ui.grading.ClassOpener.Opened;
import org.isolab.ui.shell.Widgets;

/** The rubric's points, to change for this class. */
final class RubricView {
    private static final Texts TEXTS = Texts.of("grading-tab");
    /** No item's id has a space. */
    private static final String CAP = "the cap";

    private final GradingModel model;
    private final Lab plain;
    private final Map<String, Double> changed = new HashMap<>();
    private final BooleanProperty wrong = new SimpleBooleanProperty();
    private final GridPane grid = Widgets.styled(new GridPane(), "rubric");

    RubricView(GradingModel model, Opened opened) {
        this.model = model;
        plain = opened.plain();
        for (Item item : opened.lab().rubric().items()) {
            double original = plain.rubric().items().get(grid.getRowCount()).points();
            add(item.id(), plain.title(item), item.points(), original, item.rule() instanceof Item.Each);
        }
        add(CAP, TEXTS.get("rubric.cap"), opened.lab().cap(), plain.cap(), false);
    }

    Node node() {
        var apply = Widgets.styled(new Button(TEXTS.get("rubric.apply")), Styles.ACCENT);
        apply.setId("apply-rubric");
        apply.disableProperty().bind(wrong);
        apply.setOnAction(event -> {
            Map<String, Double> points = new HashMap<>(changed);
            Double cap = points.remove(CAP);
            model.setRubric(points, cap == null ? OptionalDouble.empty() : OptionalDouble.of(cap));
        });
        var reset = new Button(TEXTS.get("rubric.reset"));
        reset.setDisable(changed.isEmpty());
        reset.setOnAction(event -> model.setRubric(Map.of(), OptionalDouble.empty()));
        var list = Widgets.scrolling(grid);
        list.setMaxHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(list, Priority.SOMETIMES);
        return Widgets.styled(
                new VBox(
                        Widgets.paragraph(TEXTS.get("rubric.note"), "muted"),
                        Widgets.styled(
                                new HBox(
                                        apply,
                                        reset,
                                        Widgets.shownWhen(
                                                wrong, Widgets.paragraph(TEXTS.get("rubric.wrong"), "status-error"))),
                                "item-row"),
                        list),
                "page",
                "sheet");
    }

    private void add(String id, String title, double points, double original, boolean each) {
        var field = new PointsField(typed -> note(id, typed.orElse(original), original), original);
        field.show(points);
        field.node().setId("rubric-" + id);
        field.node().setAccessibleText(title);
        note(id, points, original);
        grid.addRow(
                grid.getRowCount(),
                Widgets.styled(new Label(title), id.equals(CAP) ? "strong" : "label"),
                field.node(),
                Widgets.styled(new Label(TEXTS.get(each ? "rubric.each" : "rubric.once", original)), "muted"));
    }

    private void note(String id, double points, double original) {
        changed.put(id, points);
        changed.remove(id, original);
        wrong.set(changed.values().stream().anyMatch(value -> value < 0) || changed.getOrDefault(CAP, 1.0) <= 0);
    }
}
