package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.List;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** An involution of lines through a point, carried to a circle through that point: two pairs u, u′ and v, v′. */
final class CircleInvolution {
    final Element circle;
    private final Drafter drafter;
    private final Element vertex;
    private final List<Element> ends = new ArrayList<>();

    /** The rays are the first pair, then the second. */
    CircleInvolution(Drafter drafter, Element vertex, Element centre, List<Element> rays) {
        this.drafter = drafter;
        this.vertex = vertex;
        circle = drafter.board.circle(centre, vertex).named("ω");
        rays.forEach(ray -> ends.add(drafter.otherEnd(circle, ray, vertex)));
    }

    /** The point through which the chord of every pair passes. */
    Element centre() {
        return drafter.crossing(ends.get(0), ends.get(1), ends.get(2), ends.get(3));
    }

    /** The two rays that are their own mates, or none if the pairs separate each other. */
    List<Element> doubleRays() {
        Board board = drafter.board;
        Element axis = board.join(
                drafter.crossing(ends.get(0), ends.get(2), ends.get(1), ends.get(3)),
                drafter.crossing(ends.get(0), ends.get(3), ends.get(1), ends.get(2)));
        return board.cut(circle, axis).stream()
                .map(end -> board.join(vertex, end))
                .toList();
    }
}
