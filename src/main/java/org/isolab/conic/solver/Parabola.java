package org.isolab.conic.solver;

import java.util.List;
import java.util.Optional;
import org.isolab.conic.Conic;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** From one diameter of a parabola to its axis, vertex, focus and directrix. */
final class Parabola {
    private Parabola() {}

    static Features construct(Drafter drafter, FivePoints conic, Diameter diameter, Element direction) {
        Board board = drafter.board;
        return board.steadiest(conic.points().size(), way -> {
            Known known = conic.points().get(way);
            Element point = known.element();
            board.stage("axis.parabola", point, diameter.line());
            Element chord = drafter.parallel(drafter.bisector(diameter.midpoint(), diameter.otherMidpoint()), point);
            Element mirrored = conic.secondPoint(known, chord).named("H");
            Element middle = drafter.midpoint(point, mirrored, chord).named("N");
            Element axis = board.join(middle, direction).named("a");
            Element tangent = conic.tangent(known);
            board.stage("vertex.parabola", point);
            Element cut = board.meet(tangent, axis).named("T");
            Element vertex = drafter.midpoint(middle, cut, axis).named("V");
            board.stage("foci.parabola", point);
            Element focus = board.meet(drafter.bisector(point, cut), axis).named("F");
            board.stage("directrix");
            Element behind = drafter.otherEnd(board.circle(vertex, focus), axis, focus);
            return new Features(
                    Conic.Type.PARABOLA,
                    vertex,
                    List.of(vertex),
                    List.of(focus),
                    List.of(axis),
                    List.of(),
                    Optional.of(drafter.parallel(chord, behind).named("δ")),
                    Optional.empty());
        });
    }
}
