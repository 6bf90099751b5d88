package org.isolab.course.conics;

import java.util.List;
import java.util.Map;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.board.Frame;
import org.isolab.conic.sketch.Shake;
import org.isolab.conic.sketch.Sketch;
import org.isolab.render.scene.Vec3;

/** A step's givens, as they are or shaken, with their conics. */
record Trial(long seed, Sketch start, List<Conic> conics, Frame frame) {
    /** Seed 0 leaves the givens as they are. */
    static Trial of(Sketch start, long seed) {
        Sketch shaken = seed == 0 ? start : Shake.of(start, seed);
        return new Trial(seed, shaken, shaken.solve().conics(), Frame.of(start.problem()));
    }

    /** Replays a student's moves on these givens. */
    Map<String, Figure> replay(Sketch work) {
        return (seed == 0 ? work : Shake.of(work, seed)).figures(conics);
    }

    double size() {
        return frame.size();
    }

    /** How far two points or two lines are apart, as a share of the problem's size. */
    double gap(Figure one, Figure other) {
        if (!one.getClass().equals(other.getClass()) || one instanceof Circle) {
            return Double.POSITIVE_INFINITY;
        }
        return centred(one).cross(centred(other)).length();
    }

    /** Homogeneous coordinates about the problem's middle, of unit length, so that infinity is no special case. */
    private Vec3 centred(Figure figure) {
        double[] n = figure.numbers();
        Vec3 local = figure instanceof Point
                ? new Vec3(n[0] - frame.x() * n[2], n[1] - frame.y() * n[2], n[2] * size())
                : new Vec3(n[0], n[1], (n[0] * frame.x() + n[1] * frame.y() + n[2]) / size());
        return local.unit();
    }
}
