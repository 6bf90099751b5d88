package org.isolab.compress.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.isolab.compress.Shapes;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.gauge.Triangles;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Shape;
import org.isolab.compress.model.Term;
import org.isolab.compress.model.Term.Side;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

/** The gauge, on faults of known size, and the stage that mends whatever it finds. */
class MeasuringTest {
    private static final Mesh BALL = Shapes.of("sphere(5)", 24);
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private static Target target(Mesh... shells) {
        return new Target(new Triangles(Mesh.joined(List.of(shells))), Watch.silent());
    }

    private static Part ball(double x, double radius) {
        return Part.of(Shape.ball(new Vec3(x, 0, 0), radius));
    }

    private static Deviation measured(Target target, Model model) {
        return new Deviation(target, model, Watch.silent());
    }

    @Test
    void concentricBallsAreTheirDifferenceApart() {
        Deviation deviation = measured(target(BALL), Model.EMPTY.with(ball(0, 5.5), true));
        assertThat(deviation.fromMesh()).isCloseTo(0.5, within(0.03));
        assertThat(deviation.fromModel()).isCloseTo(0.5, within(0.03));
    }

    @Test
    void aSpeckFarAwayCounts() {
        Deviation deviation =
                measured(target(BALL), Model.EMPTY.with(ball(0, 5), true).with(ball(40, 0.125), true));
        assertThat(deviation.fromModel()).isCloseTo(35.1, within(0.15));
        assertThat(deviation.fromMesh()).isLessThan(0.05);
    }

    @Test
    void aSheetFarThinnerThanTheGridCounts() {
        List<Part> parts = List.of(
                ball(0, 5),
                ball(0, 9),
                Part.of(Shape.plane(Vec3.ORIGIN, UP, 9)),
                Part.of(Shape.plane(UP.times(Shape.STEP), UP, 9)));
        Term sheet = new Term(true, List.of(new Side(1, true), new Side(2, false), new Side(3, true)));
        Model model = new Model(parts, List.of(new Term(true, List.of(new Side(0, true))), sheet));
        assertThat(measured(target(BALL), model).fromModel()).isCloseTo(4, within(0.1));
    }

    @Test
    void aLostLimbCountsAndABuriedFaceDoesNot() {
        Target pair = target(BALL, BALL.mapped(p -> p.plus(new Vec3(4, 0, 0))));
        Model one = Model.EMPTY.with(ball(0, 5), true);
        assertThat(measured(pair, one).fromMesh()).isCloseTo(4, within(0.05));
        assertThat(measured(pair, one.with(ball(4, 5), true)).largest()).isLessThan(0.2);
    }

    @Test
    void mendingConvergesFromAModelThatIsAllWrong() {
        Target target = target(Shapes.of("torus(3, 1)", 20));
        Model wrong = Model.EMPTY.with(ball(3, 3), true);
        Fit mended = Mender.mend(
                target, new Fit(measured(target, wrong), List.of(), List.of()), Model.LIMIT, Watch.silent());
        assertThat(mended.deviation().largest()).isLessThan(1);
    }
}
