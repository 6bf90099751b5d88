package org.isolab.ui.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Construction.Stage;
import org.isolab.conic.board.Construction.Step;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Drawing.Role;

/** Walks through the construction of the chosen conic, by stages or by the moves of an opened stage. */
final class PlayerModel {
    static final int WHOLE = -1;

    /** A stage as a whole, or one of its moves by its index among all the steps. */
    record Position(int stage, int move) {}

    private static final Construction NONE = new Construction(List.of(), List.of());

    private final BoardModel board;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final BooleanProperty byMoves = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Construction> construction = new ReadOnlyObjectWrapper<>(NONE);
    private final ReadOnlyObjectWrapper<Position> position = new ReadOnlyObjectWrapper<>(new Position(0, WHOLE));

    PlayerModel(BoardModel board) {
        this.board = board;
        board.state().addListener((property, old, now) -> record());
        board.chosenSlot().addListener((property, old, now) -> record());
        open.subscribe((old, shown) -> {
            position.set(new Position(0, WHOLE));
            record();
            board.fit();
        });
        byMoves.subscribe((old, opened) -> goTo(new Position(position.get().stage(), WHOLE)));
    }

    BooleanProperty open() {
        return open;
    }

    /** Whether the stage in hand is opened into its moves. */
    BooleanProperty byMoves() {
        return byMoves;
    }

    /** With a last stage of no moves, in which the curve is drawn. Empty while closed, or with no conic. */
    ReadOnlyObjectProperty<Construction> construction() {
        return construction.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Position> position() {
        return position.getReadOnlyProperty();
    }

    boolean isShowing() {
        return !construction.get().stages().isEmpty();
    }

    private void record() {
        int index = board.chosenIndex();
        if (!open.get() || index < 0) {
            construction.set(NONE);
            return;
        }
        Construction made = board.state().get().solution().orElseThrow().construction(index);
        List<Stage> stages = new ArrayList<>(made.stages());
        stages.add(
                new Stage("curve", List.of(), made.steps().size(), made.steps().size()));
        int stage = Math.min(position.get().stage(), stages.size() - 1);
        int move = position.get().move();
        Position before = position.get();
        // Through the start, so that no listener sees a position that the construction lacks.
        boolean stays = stage == before.stage()
                && (move == WHOLE
                        || (move >= stages.get(stage).from()
                                && move < stages.get(stage).to()));
        if (!stays) {
            position.set(new Position(0, WHOLE));
        }
        construction.set(new Construction(made.steps(), stages));
        position.set(stays ? before : new Position(stage, WHOLE));
    }

    /** Every stage, and the moves of the one in hand if it is opened. */
    List<Position> rows() {
        return positions(stage -> stage == position.get().stage());
    }

    private List<Position> positions(IntPredicate opened) {
        List<Position> rows = new ArrayList<>();
        List<Stage> stages = construction.get().stages();
        for (int stage = 0; stage < stages.size(); stage++) {
            rows.add(new Position(stage, WHOLE));
            if (byMoves.get() && opened.test(stage)) {
                for (int move = stages.get(stage).from();
                        move < stages.get(stage).to();
                        move++) {
                    rows.add(new Position(stage, move));
                }
            }
        }
        return rows;
    }

    /** Also brings the stage's points into sight. */
    void goTo(Position other) {
        if (other.stage() < construction.get().stages().size()) {
            position.set(other);
            Stage stage = construction.get().stages().get(other.stage());
            List<Step> steps = construction.get().steps();
            List<Step> own = steps.subList(stage.from(), stage.to());
            board.reveal(Stream.concat(own.stream(), inputs(own).stream().map(steps::get))
                    .map(Step::figure)
                    .toList());
        }
    }

    /** Forward or back by one. False at the end of the way. */
    boolean step(int way) {
        List<Position> all = positions(stage -> true);
        int next = all.indexOf(position.get()) + way;
        if (next < 0 || next >= all.size()) {
            return false;
        }
        goTo(all.get(next));
        return true;
    }

    boolean isAtCurve() {
        return position.get().stage() == construction.get().stages().size() - 1;
    }

    /** The stage in hand stands out. Of what came before, what is still needed stays, and the last helpers fade. */
    List<Mark> marks() {
        List<Step> steps = construction.get().steps();
        List<Stage> stages = construction.get().stages();
        Position now = position.get();
        Stage stage = stages.get(now.stage());
        int end = now.move() == WHOLE ? stage.to() : now.move() + 1;
        Set<Integer> usedNow = inputs(steps.subList(stage.from(), stage.to()));
        Set<Integer> usedLater = inputs(steps.subList(stage.from(), steps.size()));
        Set<Integer> usedEver = inputs(steps);
        List<Integer> inHand =
                now.move() == WHOLE ? List.of() : steps.get(now.move()).inputs();
        int fadedFrom = stages.get(Math.max(0, now.stage() - 1)).from();
        List<Mark> marks = new ArrayList<>();
        for (int index = stages.get(0).to(); index < end; index++) {
            Step step = steps.get(index);

            Role role;
            if (index == now.move()) {
                role = Role.CHOSEN;
            } else if (inHand.contains(index) || (index >= stage.from() && step.notable())) {
                role = Role.FOUND;
            } else if (index >= stage.from()) {
                role = Role.HELPER;
            } else if (usedNow.contains(index)
                    || (step.notable() && (usedLater.contains(index) || !usedEver.contains(index)))) {
                role = Role.KEPT;
            } else if (index >= fadedFrom) {
                role = Role.FADED;
            } else {
                continue;
            }
            boolean named = role == Role.CHOSEN || role == Role.FOUND || (role == Role.KEPT && step.notable());
            var mark = new Mark(step.figure(), named ? step.name() : "", role);
            marks.add(step.notable() ? mark : mark.spanning(pointsOn(index, steps.subList(0, stage.to()))));
        }
        return marks;
    }

    /** The finite points that a line is drawn through, or that are found on it or a circle. A helper need reach no farther. */
    private static List<Point> pointsOn(int line, List<Step> steps) {
        return Stream.concat(
                        steps.get(line).inputs().stream()
                                .map(steps::get)
                                .filter(input -> steps.get(line).figure() instanceof Line),
                        steps.stream().filter(step -> step.inputs().contains(line)))
                .flatMap(step ->
                        step.figure() instanceof Point point && point.isFinite() ? Stream.of(point) : Stream.empty())
                .toList();
    }

    private static Set<Integer> inputs(List<Step> steps) {
        return steps.stream().flatMap(step -> step.inputs().stream()).collect(Collectors.toSet());
    }
}
