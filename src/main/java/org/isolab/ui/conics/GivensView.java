package org.isolab.ui.conics;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The givens as numbers to type, each with its commands. */
final class GivensView {
    private static final Texts TEXTS = Texts.of("conics");
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final int DIGITS = 7;

    private final BoardModel board;
    private final VBox rows = Widgets.styled(new VBox(), "givens");
    private final List<Runnable> refreshers = new ArrayList<>();
    private List<String> layout = List.of("");

    GivensView(BoardModel board) {
        this.board = board;
        var throttle = new Throttle(() -> refreshers.forEach(Runnable::run));
        board.state().subscribe(state -> {
            List<Item> givens = state.sketch().givens();
            // Rows are made anew only when their kind changes, so that a drag costs little and typing keeps its place.
            List<String> wanted = givens.stream()
                    .map(given -> given.name() + given.operation() + Givens.isFinite(given))
                    .toList();
            if (!wanted.equals(layout)) {
                layout = wanted;
                refreshers.clear();
                rows.getChildren().setAll(givens.stream().map(this::row).toList());
                if (givens.size() < Problem.CONDITIONS) {
                    rows.getChildren().add(new HBox(6, adder(Operation.POINT), adder(Operation.TANGENT)));
                }
                refreshers.forEach(Runnable::run);
            }
            throttle.ask();
        });
    }

    Node node() {
        return rows;
    }

    private Sketch sketch() {
        return board.state().get().sketch();
    }

    /** Puts a given on a circle round the view's centre, ready to be typed over. */
    private Node adder(Operation kind) {
        var button =
                Widgets.styled(new Button(TEXTS.get("add." + kind.key()), new FontIcon(Feather.PLUS)), Styles.SMALL);
        button.setId("add-" + kind.key());
        button.setOnAction(event -> {
            Sheet sheet = board.sheet().get();
            double angle = 0.4 + 1.25 * sketch().givens().size();
            double radius = 0.25 * sheet.height() / sheet.scale();
            var spot = new Spot(
                    board.state().get(),
                    sheet,
                    sheet.centre().moved(1.4 * radius * Math.cos(angle), radius * Math.sin(angle)));
            Point along = Givens.direction(Point.at(0, 0), Point.at(-1.4 * Math.sin(angle), Math.cos(angle)));
            String name = sketch().nameFor(kind);
            board.commit(sketch().with(
                            kind == Operation.POINT
                                    ? Givens.pointAt(name, spot)
                                    : Givens.tangentAt(name, spot.place(), along, spot)));
        });
        return button;
    }

    private Node row(Item given) {
        String name = given.name();
        Supplier<Item> current = () -> sketch().item(name).orElse(given);
        var row = Widgets.styled(new HBox(Widgets.styled(new Label(name), "given-name")), "given");
        boolean point = given.operation() == Operation.POINT;
        List<String> symbols = point
                ? List.of(Givens.isFinite(given) ? "" : "→", "")
                : Givens.isFinite(given) ? List.of("", "x+", "y+") : List.of();
        for (int index = 0; index < symbols.size(); index++) {
            if (!symbols.get(index).isEmpty()) {
                row.getChildren().add(Widgets.rigid(Widgets.styled(new Label(symbols.get(index)), "muted")));
            }
            row.getChildren().add(field(current, index));
        }
        if (symbols.isEmpty()) {
            row.getChildren()
                    .addAll(Widgets.styled(new Label(TEXTS.get("line.at.infinity")), "muted"), Widgets.spacer());
        }
        if (point) {
            var contact = Widgets.rigid(Widgets.styled(new Label(), "muted"));
            refreshers.add(() -> contact.setText(sketch().contactOf(current.get())
                    .map(line -> TEXTS.get("on", line.name()))
                    .orElse("")));
            row.getChildren().add(contact);
        }
        var more = Widgets.rigid(Widgets.styled(new Button("", new FontIcon(Feather.MORE_VERTICAL)), "tool"));
        more.setAccessibleText(TEXTS.get("commands", name));
        more.setTooltip(new Tooltip(TEXTS.get("commands", name)));
        more.setFocusTraversable(false);
        more.setOnAction(event ->
                new ContextMenu(commands(board, current.get()).toArray(MenuItem[]::new)).show(more, Side.BOTTOM, 0, 0));
        Node infinity = infinity(board, current).button("∞");
        infinity.setId("infinity-" + name);
        row.getChildren().addAll(infinity, more);
        return row;
    }

    private TextField field(Supplier<Item> given, int index) {
        var field = Widgets.styled(new TextField(), Styles.SMALL);
        field.setId("given-" + given.get().name() + "-" + index);
        field.setPrefColumnCount(2);
        HBox.setHgrow(field, Priority.ALWAYS);
        Supplier<String> shown = () -> Equations.number(numbers(given.get())[index], DIGITS);
        Runnable refresh = () -> {
            field.setText(shown.get());
            field.pseudoClassStateChanged(DANGER, false);
        };
        Runnable accept = () -> {
            Optional<Double> typed =
                    SketchText.number(field.getText().strip().replace(',', '.').replace('−', '-'));
            field.pseudoClassStateChanged(DANGER, typed.isEmpty());
            if (typed.isPresent()
                    && !field.getText().equals(shown.get())
                    && sketch().item(given.get().name()).isPresent()) {
                retype(given.get(), index, typed.get());
            }
        };
        refreshers.add(refresh);
        field.setOnAction(event -> accept.run());
        field.focusedProperty().subscribe((old, focused) -> {
            if (!focused && field.getScene() != null) {
                accept.run();
                refresh.run();
            }
        });
        return field;
    }

    private static double[] numbers(Item given) {
        return given.written() instanceof Point point && point.isFinite()
                ? point.plain().numbers()
                : given.written().numbers();
    }

    private void retype(Item given, int index, double value) {
        double[] n = numbers(given);
        n[index] = value;
        Figure figure = given.operation() == Operation.POINT ? new Point(n[0], n[1], n[2]) : new Line(n[0], n[1], n[2]);
        board.commit(sketch().with(Item.given(given.name(), figure)));
        if (figure instanceof Point point
                && !board.sheet().get().holds(board.sheet().get().pixel(point))) {
            board.fit();
        }
    }

    private static Action infinity(BoardModel board, Supplier<Item> given) {
        return Action.of(
                TEXTS.get(
                        Givens.isFinite(given.get()) ? "to.infinity" : "from.infinity",
                        given.get().name()),
                () -> board.commit(Givens.withInfinitySwitched(
                        board.state().get().sketch(), given.get(), board.sheet().get())));
    }

    /** What can be done to a thing, for its menu here and on the board. */
    static List<MenuItem> commands(BoardModel board, Item item) {
        Sketch sketch = board.state().get().sketch();
        List<Action> actions = new ArrayList<>();
        if (item.operation().isGiven()) {
            actions.add(infinity(board, () -> item));
        }
        if (item.operation().isGiven() && sketch.contactOf(item).isEmpty()) {
            for (Item other : sketch.givens()) {
                Item point = item.operation() == Operation.POINT ? item : other;
                Item line = item.operation() == Operation.POINT ? other : item;
                if (other.operation() != item.operation()
                        && sketch.contactOf(other).isEmpty()) {
                    actions.add(Action.of(
                            TEXTS.get("make.contact", point.name(), line.name()),
                            () -> board.commit(Givens.withContact(sketch, point, line))));
                }
            }
            board.chosenConic()
                    .ifPresent(conic -> actions.add(Action.of(
                            TEXTS.get("trade." + item.operation().key(), item.name()),
                            () -> board.commit(Givens.traded(sketch, item, conic)))));
        }
        actions.add(Action.of(TEXTS.get("erase"), () -> board.commit(sketch.without(item.name()))));
        return actions.stream().map(Action::menuItem).toList();
    }
}
