package org.isolab.conic.solver;

import java.util.List;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;
import org.jspecify.annotations.Nullable;

/** The line through the midpoints of two parallel chords, which is conjugate to their direction. */
record Diameter(Element line, Element chord, Element midpoint, Element otherMidpoint) {
    private static final int CHOICES = 60;

    /** A diameter; if another is given, one that makes a different conjugate pair. */
    static Diameter of(Drafter drafter, FivePoints conic, @Nullable Diameter other) {
        Board board = drafter.board;
        return board.steadiest(CHOICES, way -> {
            // The last three of the first 60 orders run through every ordered three of five.
            List<Known> order = Drafter.shuffled(conic.points(), way * 7 % CHOICES);
            Element from = order.get(3).element();
            Element to = order.get(4).element();
            Known third = order.get(2);
            board.stage("parallel", from, to, third.element());
            Element chord = board.join(from, to);
            if (other != null) {
                board.keepApart(drafter.direction(chord), drafter.direction(other.chord));
                board.keepApart(drafter.direction(chord), drafter.direction(other.line));
            }
            Element parallel = drafter.parallel(chord, third.element());
            Element end = conic.secondPoint(third, parallel).named("H");
            board.stage("diameter", from, to, third.element(), end);
            Element midpoint = drafter.midpoint(from, to, chord).named("M");
            Element otherMidpoint =
                    drafter.midpoint(third.element(), end, parallel).named("M");
            Element line = board.join(midpoint, otherMidpoint).named("d");
            board.keepApart(drafter.direction(line), drafter.direction(chord));
            return new Diameter(line, chord, midpoint, otherMidpoint);
        });
    }
}
