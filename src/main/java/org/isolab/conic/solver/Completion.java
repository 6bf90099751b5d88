package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;
import org.isolab.conic.solver.Involution.Pair;
import org.isolab.text.Texts;

/**
 * Turns mixed conditions into five of one kind, once for each solution. It is written for a majority of points; with a
 * majority of lines the same moves are the dual construction.
 */
final class Completion {
    private final Drafter drafter;
    private final Board board;
    private final List<Known> majority = new ArrayList<>();
    private final List<Element> loose = new ArrayList<>();
    private final String dual;
    private String obstacle = "";

    Completion(Drafter drafter, List<Element> points, List<Element> lines) {
        this.drafter = drafter;
        board = drafter.board;
        boolean byPoints = points.size() > lines.size();
        dual = byPoints ? "" : ".dual";
        loose.addAll(byPoints ? lines : points);
        for (Element element : byPoints ? points : lines) {
            Optional<Element> partner = loose.stream()
                    .filter(other -> board.incident(element, other))
                    .findFirst();
            partner.ifPresent(loose::remove);
            majority.add(new Known(element, partner.orElse(null)));
        }
    }

    /** Why {@link #solutions()} found none. */
    String obstacle() {
        return obstacle;
    }

    List<List<Known>> solutions() {
        if (loose.isEmpty()) {
            return List.of(majority);
        }
        return loose.size() == 1 ? byDesargues(loose.get(0)) : byContactChords(loose.get(0), loose.get(1));
    }

    /** The conics through four points cut a line in an involution, and touch it at the double points. */
    private List<List<Known>> byDesargues(Element tangent) {
        board.stage("desargues" + dual, tangent);
        List<Pair> pairs = new ArrayList<>();
        if (majority.size() == 4) {
            for (int second = 1; second <= 3; second++) {
                pairs.add(mates(
                        trace(0, second, tangent), trace(second % 3 + 1, (second + 1) % 3 + 1, tangent), second - 1));
            }
        } else {
            majority.sort(Comparator.comparing(known -> known.partner() == null));
            Element touching = Objects.requireNonNull(majority.get(0).partner());
            pairs.add(mates(drafter.link(touching, tangent), trace(1, 2, tangent), 0));
            pairs.add(mates(trace(0, 1, tangent), trace(0, 2, tangent), 1));
        }
        var involution = new Involution(tangent, pairs);
        List<Element> contacts = involution.doubles(drafter);
        if (contacts.isEmpty()) {
            explain(involution.hasCollapsedPair(board) ? "none.degenerate" : "none.desargues", tangent);
        }
        return contacts.stream().map(contact -> with(found(contact, tangent))).toList();
    }

    /** The chord of contact of two tangents passes through a double point on each side of the points' triangle. */
    private List<List<Known>> byContactChords(Element one, Element other) {
        Element corner = drafter.link(one, other);
        Element first = majority.get(0).element();
        List<List<Element>> doubles = new ArrayList<>();
        for (Known known : majority.subList(1, 3)) {
            Element second = known.element();
            board.stage("sides" + dual, first, second, one, other);
            Element side = drafter.link(first, second).named(first.letter() + second.letter());
            Pair cut = mates(drafter.link(side, one), drafter.link(side, other), 0);
            List<Element> found = new Involution(side, List.of(new Pair(first, second), cut)).doubles(drafter);
            if (found.isEmpty()) {
                explain("none.sides", first, second, one, other);
                return List.of();
            }
            found.forEach(element -> element.named(element.isPoint() ? "U" : "u"));
            doubles.add(found);
        }
        board.stage("chord" + dual, one, other);
        List<List<Known>> solutions = new ArrayList<>();
        for (Element onFirst : doubles.get(0)) {
            for (Element onSecond : doubles.get(1)) {
                Element chord = drafter.link(onFirst, onSecond);
                if (!board.incident(chord, corner)) {
                    solutions.add(with(found(drafter.link(chord, one), one), found(drafter.link(chord, other), other)));
                }
            }
        }
        return solutions;
    }

    private static Pair mates(Element one, Element mate, int pair) {
        String letter = (one.isPoint() ? "JLY" : "jmy").substring(pair, pair + 1);
        return new Pair(one.named(letter), mate.named(letter + "′"));
    }

    private Element trace(int from, int to, Element on) {
        return drafter.link(
                drafter.link(majority.get(from).element(), majority.get(to).element()), on);
    }

    private static Known found(Element element, Element partner) {
        return new Known(element.named(element.isPoint() ? "K" : "k"), partner);
    }

    private List<Known> with(Known... more) {
        return Stream.concat(majority.stream(), Stream.of(more)).toList();
    }

    private void explain(String key, Element... elements) {
        obstacle = Texts.of("conic")
                .get(key + dual, Stream.of(elements).map(Element::letter).toArray());
    }
}
