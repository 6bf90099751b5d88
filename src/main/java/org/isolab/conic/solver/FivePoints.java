package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.List;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** Five finite points of one conic, from which its metric elements are constructed. */
final class FivePoints {
    private static final int PICKS = 40;
    private static final double SHEET = 12;

    private final Drafter drafter;
    private final Board board;
    private final List<Known> all = new ArrayList<>();
    private final List<Known> finite = new ArrayList<>();
    private final Hexagons hexagons;

    /** From five conditions of one kind: tangents give way to their contacts, and far points to near ones. */
    FivePoints(Drafter drafter, List<Known> conditions) {
        this.drafter = drafter;
        board = drafter.board;
        var given = new Hexagons(drafter, conditions);
        for (Known known : conditions) {
            if (known.element().isPoint()) {
                all.add(known);
            } else {
                board.stage("brianchon", known.element());
                all.add(new Known(given.partner(known).named("K"), known.element()));
            }
        }
        all.stream().filter(known -> board.isWithin(known.element(), SHEET)).forEach(finite::add);
        while (finite.size() < Problem.CONDITIONS) {
            Known next = Known.alone(anotherPoint().named("G"));
            all.add(next);
            finite.add(next);
        }
        hexagons = new Hexagons(drafter, finite);
    }

    private Element anotherPoint() {
        var known = new Hexagons(drafter, all);
        return board.steadiest(PICKS, way -> {
            Known from = all.get(way % all.size());
            board.stage("pascal", from.element());
            Element point = known.secondPoint(from, board.join(from.element(), board.pick(way + 7 * all.size())));
            all.forEach(other -> board.keepApart(point, other.element()));
            board.keepApart(point, drafter.direction(board.join(from.element(), point)));
            return point;
        });
    }

    List<Known> points() {
        return finite;
    }

    /** Where the given tangents touch. */
    List<Element> contacts() {
        return all.stream()
                .filter(known -> known.partner() != null)
                .map(Known::element)
                .toList();
    }

    Element secondPoint(Known from, Element line) {
        return hexagons.secondPoint(from, line);
    }

    Element tangent(Known at) {
        board.stage("tangent", at.element());
        return hexagons.partner(at).named("τ");
    }
}
