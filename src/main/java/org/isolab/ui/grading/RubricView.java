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
import org.isolab.grading.StoredMarks;
import org.isolab.text.Texts;
import org.isolab.ui.grading.ClassOpener.Opened;
import org.isolab.ui.shell.Widgets;

/** The rubric's points, to change for this class. */
final class RubricView {
    private static final Texts TEXTS = Texts.of("grading-tab");

    private final GradingModel model;
    private final Lab plain;
    private final Map<String, Double> changed = new HashMap<>();
    private final BooleanProperty wrong = new SimpleBooleanProperty();
    private final GridPane grid = Widgets.styled(new GridPane(), "rubric");
    private final PointsField capField;
    private OptionalDouble cap;

    RubricView(GradingModel model, Opened opened) {
        this.model = model;
        plain = opened.plain();
        cap = model.stored().get().cap();
        capField = new PointsField(this::setCap, plain.cap());
        for (Item item : opened.lab().rubric().items()) {
            double original = plain.rubric().items().get(grid.getRowCount()).points();
            var field = new PointsField(typed -> setPoints(item.id(), typed.orElse(original), original), original);
            field.show(item.points());
            setPoints(item.id(), item.points(), original);
            add(new Label(plain.title(item)), field, item.rule() instanceof Item.Each ? "each" : "once", original);
        }
        add(Widgets.styled(new Label(TEXTS.get("rubric.cap")), "strong"), capField, "once", plain.cap());
    }

    Node node() {
        var apply = Widgets.styled(new Button(TEXTS.get("rubric.apply")), Styles.ACCENT);
        apply.setId("apply-rubric");
        apply.disableProperty().bind(wrong);
        apply.setOnAction(event -> model.applyRubric());
        var reset = new Button(TEXTS.get("rubric.reset"));
        reset.setDisable(changed.isEmpty() && cap.isEmpty());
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

    private void add(Label title, PointsField field, String kind, double original) {
        title.setLabelFor(field.node());
        grid.addRow(
                grid.getRowCount(),
                title,
                field.node(),
                Widgets.styled(new Label(TEXTS.get("rubric." + kind, original)), "muted"));
    }

    private void setPoints(String id, double points, double original) {
        changed.put(id, points);
        changed.remove(id, original);
        check();
    }

    private void setCap(OptionalDouble typed) {
        cap = typed.equals(OptionalDouble.of(StoredMarks.usualCap(plain, changed))) ? OptionalDouble.empty() : typed;
        check();
    }

    private void check() {
        capField.show(cap.orElse(StoredMarks.usualCap(plain, changed)));
        wrong.set(changed.values().stream().anyMatch(value -> value < 0) || cap.orElse(1) <= 0);
        if (wrong.get()) {
            model.rubric().drop();
        } else {
            model.rubric().type(changed, cap);
        }
    }
}
