package org.isolab.ui.conics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Drawing.Role;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;
import org.isolab.text.Texts;

/** The tool in hand, and what the pointer does with it. Places are pixels of the board. */
final class ToolModel {
    private static final Texts TEXTS = Texts.of("conics");
    private static final double SLIP = 4;

    private final BoardModel board;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.MOVE);
    private final ReadOnlyObjectWrapper<List<Mark>> lit = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
    private Optional<String> held = Optional.empty();
    private Optional<Point> tangentStart = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Point pressed = Point.at(0, 0);
    private boolean moved;

    ToolModel(BoardModel board) {
        this.board = board;
        tool.subscribe(chosen -> letGo());
        board.text().subscribe((old, text) -> letGo());
        board.inLab().subscribe(inLab -> leave());
        board.readOnly().subscribe((old, readOnly) -> tool.set(Tool.MOVE));
    }

    ObjectProperty<Tool> tool() {
        return tool;
    }

    /** What the pointer is on, or would make. */
    ReadOnlyObjectProperty<List<Mark>> lit() {
        return lit.getReadOnlyProperty();
    }

    /** What to do next. */
    ReadOnlyStringProperty hint() {
        return hint.getReadOnlyProperty();
    }

    Spot spot(double x, double y) {
        Sheet sheet = board.sheet().get();
        return new Spot(board.state().get(), sheet, sheet.place(x, y));
    }

    /** Drops a half-made thing, or with none goes back to moving. */
    void escape() {
        if (held.isEmpty() && tangentStart.isEmpty() && drag.isEmpty()) {
            tool.set(Tool.MOVE);
        }
        board.revert();
        letGo();
    }

    private void letGo() {
        held = Optional.empty();
        tangentStart = Optional.empty();
        drag = Optional.empty();
        leave();
    }

    void leave() {
        light(board.state().get().figures(), held.stream());
        boolean second = held.isPresent() || tangentStart.isPresent();
        boolean pointFirst = held.map(board.state().get().figures()::get)
                .filter(Point.class::isInstance)
                .isPresent();
        String key = tool.get().key() + (second ? ".second" : ".first");
        if (tool.get().addsGiven() && isFull()) {
            key = "givens.full";
        } else if (pointFirst && TEXTS.has(tool.get().key() + ".line")) {
            key = tool.get().key() + ".line";
        } else if (tool.get() == Tool.MOVE && board.inLab().getValue()) {
            key = "tool.move.lab";
        }
        hint.set(TEXTS.get(key));
    }

    private boolean isFull() {
        return board.state().get().sketch().givens().size() >= Problem.CONDITIONS;
    }

    void hover(double x, double y) {
        Spot spot = spot(x, y);
        Map<String, Figure> figures = spot.state().figures();
        leave();
        switch (tool.get()) {
            case MOVE ->
                Drag.at(spot).ifPresent(possible -> {
                    light(figures, Stream.of(possible.item().name()));
                    hint.set(TEXTS.get(
                            board.isFixed(possible.item().name()) ? "drag.test" : possible.hint(),
                            possible.item().name()));
                });
            case ERASE -> {
                Sketch rest = erased(spot);
                light(
                        figures,
                        figures.keySet().stream().filter(name -> rest.item(name).isEmpty()));
            }
            case GIVEN_POINT, GIVEN_TANGENT ->
                newGiven(spot)
                        .ifPresent(given -> lit.set(List.of(new Mark(given.written(), given.name(), Role.CHOSEN))));
            default -> {
                Click click = Click.of(tool.get(), held, spot);
                light(
                        click.sketch().figures(spot.state().conics()),
                        Stream.concat(held.stream(), click.touched().stream()));
            }
        }
    }

    private void light(Map<String, Figure> figures, Stream<String> names) {
        lit.set(names.distinct()
                .map(figures::get)
                .filter(Objects::nonNull)
                .map(figure -> new Mark(figure, "", Role.CHOSEN))
                .toList());
    }

    private Sketch erased(Spot spot) {
        return spot.thing()
                .filter(name -> !board.isFixed(name))
                .map(spot.sketch()::without)
                .orElse(spot.sketch());
    }

    private Optional<Item> newGiven(Spot spot) {
        if (isFull()) {
            return Optional.empty();
        }
        if (tool.get() == Tool.GIVEN_POINT) {
            return Optional.of(Givens.pointAt(spot.sketch().nameFor(Operation.POINT), spot));
        }
        String name = spot.sketch().nameFor(Operation.TANGENT);
        return tangentStart.map(start -> Givens.tangentAt(name, start, Givens.direction(start, spot.place()), spot));
    }

    /** With {@code grasping} false the drag that follows moves the view whatever is under the pointer. */
    void press(double x, double y, boolean grasping) {
        pressed = Point.at(x, y);
        moved = false;
        drag = grasping && tool.get() == Tool.MOVE ? Drag.at(spot(x, y)) : Optional.empty();
    }

    void drag(double x, double y) {
        moved |= pressed.distanceTo(Point.at(x, y)) > SLIP;
        if (!moved) {
            return;
        }
        Sheet sheet = board.sheet().get();
        if (drag.isPresent()) {
            board.preview(drag.get().to(sheet.place(x, y)));
            light(board.state().get().figures(), Stream.of(drag.get().item().name()));
        } else {
            board.look(sheet.panned(x - pressed.x(), y - pressed.y()));
            pressed = Point.at(x, y);
        }
    }

    /** A lab's givens spring back, so that dragging them only tests a construction. */
    void release(double x, double y) {
        if (drag.isPresent() && !board.isFixed(drag.get().item().name())) {
            board.commit(board.state().get().sketch());
        } else if (drag.isPresent()) {
            board.revert();
        } else if (!moved) {
            click(spot(x, y));
        }
        drag = Optional.empty();
        hover(x, y);
    }

    private void click(Spot spot) {
        switch (tool.get()) {
            case MOVE -> choose(spot);
            case ERASE -> board.commit(erased(spot));
            case GIVEN_POINT, GIVEN_TANGENT -> place(spot);
            default -> {
                Click click = Click.of(tool.get(), held, spot);
                board.commit(click.sketch());
                held = click.held().filter(board.state().get().figures()::containsKey);
            }
        }
    }

    private void choose(Spot spot) {
        List<Conic> conics = spot.state().conics();
        IntStream.range(0, conics.size())
                .filter(index -> conics.get(index).distanceTo(spot.place())
                                * spot.sheet().scale()
                        <= Spot.REACH)
                .findFirst()
                .ifPresent(index -> board.chosenSlot().set(spot.state().slots().get(index)));
    }

    private void place(Spot spot) {
        Optional<Item> given = newGiven(spot);
        if (given.isPresent()) {
            board.commit(spot.sketch().with(given.get()));
            if (isFull()) {
                tool.set(Tool.MOVE);
            }
        } else if (!isFull()) {
            tangentStart = Optional.of(spot.point()
                    .map(name -> (Point) spot.figure(name))
                    .filter(Point::isFinite)
                    .orElse(spot.rounded()));
        }
    }
}
