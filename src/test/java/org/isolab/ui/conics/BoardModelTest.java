package org.isolab.ui.conics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.board.Construction;
import org.isolab.conic.drawing.Drawing.Role;
import org.isolab.conic.sketch.Feature;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Plane;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.junit.jupiter.api.Test;

class BoardModelTest {
    private final BoardModel board = new BoardModel();
    private final ToolModel tools = new ToolModel(board);

    private void open(String example) {
        board.load(Examples.text(example), Optional.empty());
    }

    private Sketch sketch() {
        return board.state().get().sketch();
    }

    private Figure figure(String name) {
        return board.state().get().figures().get(name);
    }

    private void drag(Point from, Point to) {
        Point start = board.sheet().get().pixel(from);
        Point end = board.sheet().get().pixel(to);
        tools.press(start.x(), start.y(), true);
        tools.drag(end.x(), end.y());
        tools.release(end.x(), end.y());
    }

    private void click(Tool tool, Figure... places) {
        tools.tool().set(tool);
        Stream.of(places).forEach(place -> drag((Point) place, (Point) place));
    }

    @Test
    void everyExampleHasAConic() {
        for (String name : Examples.NAMES) {
            open(name);
            assertThat(board.state().get().conics()).as(name).isNotEmpty();
        }
    }

    @Test
    void givensArePlacedAndUndone() {
        click(Tool.GIVEN_POINT, Point.at(5, 0), Point.at(0, 5), Point.at(-3, 4), Point.at(-4, -3));
        assertThat(board.state().get().message()).endsWith("1");
        click(Tool.GIVEN_TANGENT, Point.at(5.1, 0.1), Point.at(5, 3));
        assertThat(board.chosenConic().orElseThrow().a()).isEqualTo(5);
        assertThat(tools.tool().get()).isEqualTo(Tool.MOVE);
        String whole = board.text().get();
        board.undo();
        assertThat(sketch().givens()).hasSize(4);
        board.redo();
        assertThat(board.text().get()).isEqualTo(whole);
    }

    @Test
    void aPointSnapsToATangentWhichThenTurnsAboutIt() {
        open("two-conics");
        drag((Point) figure("D"), ((Line) figure("p")).foot(Point.at(1, 0)).moved(0, 0.05));
        assertThat(board.state().get().conics()).hasSize(1);
        drag(((Line) figure("p")).foot(Point.at(4, -3)), Point.at(4, -2.5));
        assertThat(figure("p").distanceTo(Point.at(4, -2.5))).isLessThan(0.01);
        assertThat(sketch().contactOf(sketch().item("p").orElseThrow()).map(Item::name))
                .contains("D");
        assertThat(board.state().get().conics()).hasSize(1);
    }

    @Test
    void givensGoToInfinityAndBack() {
        open("five-tangents");
        board.commit(Givens.withInfinitySwitched(
                sketch(), sketch().item("t").orElseThrow(), board.sheet().get()));
        assertThat(board.chosenConic().orElseThrow().type()).isEqualTo(Conic.Type.PARABOLA);
        open("contacts");
        board.commit(Givens.withInfinitySwitched(
                sketch(), sketch().item("A").orElseThrow(), board.sheet().get()));
        assertThat(board.chosenConic().orElseThrow().asymptotes())
                .extracting(line -> Equations.line(line, 6))
                .contains("x − 0.5y + 2 = 0");
        board.commit(Givens.withInfinitySwitched(
                sketch(), sketch().item("A").orElseThrow(), board.sheet().get()));
        assertThat(figure("p").distanceTo((Point) figure("A"))).isLessThan(1e-12);
    }

    /** The solver's order changes along the way; a conic of one colour must not jump. */
    @Test
    void conicsKeepTheirColoursThroughADrag() {
        open("four-conics");
        Item held = sketch().item("A").orElseThrow();
        Map<Integer, Point> contacts = new HashMap<>();
        for (int frame = 0; frame <= 100; frame++) {
            board.preview(sketch().with(held.placedAt(((Point) held.written()).moved(0.02 * frame, 0.01 * frame))));
            BoardState state = board.state().get();
            assertThat(state.slots()).containsExactlyInAnyOrder(0, 1, 2, 3);
            for (int index = 0; index < 4; index++) {
                var now = (Point) Feature.CONTACT
                        .of(state.conics().get(index), figure("q"))
                        .get(0);
                Point before = contacts.getOrDefault(state.slots().get(index), now);
                assertThat(Math.abs(Math.sin(Math.atan(now.x() / 4) - Math.atan(before.x() / 4))))
                        .isLessThan(0.05);
                contacts.put(state.slots().get(index), now);
            }
        }
    }

    @Test
    void aLabStepIsDoneWithClicksAndItsGivensSpringBack() {
        Step step = Lab.builtIn("conics").step("foci").orElseThrow();
        board.load(step.start(), Optional.of(SketchText.read(step.start())));
        Point onAxis = Arc.between((Point) figure("O"), (Point) figure("V"), -0.3);
        click(Tool.CIRCLE, figure("O"), figure("V"));
        click(Tool.PARALLEL, figure("M"), onAxis);
        for (Point crossing : Plane.crossings(figure("l1"), figure("c1"))) {
            click(Tool.PERPENDICULAR, onAxis, crossing);
            click(Tool.INTERSECTION, ((Line) figure("u")).foot(crossing));
        }
        String done = board.text().get();
        assertThat(step.check().judge(done, () -> false).passed()).as(done).isTrue();
        click(Tool.ERASE, figure("O"));
        tools.tool().set(Tool.MOVE);
        drag((Point) figure("A"), Point.at(0, 1));
        assertThat(SketchText.write(sketch())).isEqualTo(done);
    }

    @Test
    void anUnreadableFileIsNeverOverwritten() {
        board.load("isolab conics 9", Optional.empty());
        click(Tool.GIVEN_POINT, Point.at(1, 1));
        assertThat(board.text().get()).isEqualTo("isolab conics 9");
        assertThat(board.state().get().message()).contains("later version");
    }

    @Test
    void thePlayerVisitsEveryMoveAndLetsOldHelpersGo() {
        open("four-conics");
        var player = new PlayerModel(board);
        player.open().set(true);
        player.byMoves().set(true);
        int visits = 1;
        while (player.step(1)) {
            visits++;
            assertThat(player.marks())
                    .filteredOn(mark -> mark.role() != Role.FADED)
                    .hasSizeLessThan(50);
        }
        Construction construction = player.construction().get();
        assertThat(visits)
                .isEqualTo(construction.steps().size() + construction.stages().size());
        assertThat(player.isAtCurve()).isTrue();
        open("five-points");
        assertThat(player.rows()).contains(player.position().get());
    }
}
