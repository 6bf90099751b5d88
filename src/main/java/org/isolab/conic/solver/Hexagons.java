package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Element;

/**
 * Pascal's theorem on five known points of a conic, or Brianchon's on five tangents. Where fewer are known, a contact
 * counts twice, and the side between its two copies is its tangent.
 */
final class Hexagons {
    private static final int ORDERS = 24;

    private final Drafter drafter;
    private final List<Known> known;

    Hexagons(Drafter drafter, List<Known> known) {
        this.drafter = drafter;
        this.known = List.copyOf(known);
    }

    /** The tangent at a known point, or the contact of a known tangent, from the hexagon AABCDE. */
    Element partner(Known of) {
        Element partner = of.partner();
        if (partner != null) {
            return partner;
        }
        return drafter.board.steadiest(ORDERS, order -> {
            List<Known> corners = corners(of, order);
            Element p = drafter.link(side(corners, 0), side(corners, 3));
            Element q = drafter.link(side(corners, 1), side(corners, 4));
            Element r = drafter.link(side(corners, 2), pascalLine(p, q));
            return drafter.link(of.element(), r);
        });
    }

    /** Where a line through a known point A meets the conic again, from the hexagon ABCDEX. */
    Element secondPoint(Known from, Element line) {
        return drafter.board.steadiest(ORDERS, order -> {
            List<Known> corners = corners(from, order);
            Element p = drafter.link(side(corners, 0), side(corners, 3));
            Element r = drafter.link(side(corners, 2), line);
            Element q = drafter.link(side(corners, 1), pascalLine(p, r));
            return drafter.link(line, drafter.link(corners.get(4).element(), q));
        });
    }

    private Element pascalLine(Element one, Element other) {
        return drafter.link(one, other).named(one.isPoint() ? "π" : "Z");
    }

    private List<Known> corners(Known first, int order) {
        List<Known> others = new ArrayList<>(known);
        others.remove(first);
        List<Known> distinct = Drafter.shuffled(others, order);
        distinct.add(0, first);
        int missing = Problem.CONDITIONS - distinct.size();
        List<Known> corners = new ArrayList<>();
        for (Known corner : distinct) {
            corners.add(corner);
            if (missing > 0 && corner.partner() != null) {
                corners.add(corner);
                missing--;
            }
        }
        return corners;
    }

    private Element side(List<Known> corners, int index) {
        Known from = corners.get(index);
        Known to = corners.get((index + 1) % Problem.CONDITIONS);
        return from.equals(to) ? Objects.requireNonNull(from.partner()) : drafter.link(from.element(), to.element());
    }
}
