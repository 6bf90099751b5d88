package org.isolab.conic.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** Refuses data that no proper conic could meet, or that fix none. */
final class Validity {
    private static final double LARGEST = 1e30;

    private Validity() {}

    static void checkCount(Problem problem) {
        if (problem.figures().size() != Problem.CONDITIONS) {
            throw new ConicException(
                    "invalid.count", problem.points().size(), problem.lines().size());
        }
    }

    static void checkNumbers(Problem problem, List<String> names) {
        List<Figure> figures = problem.figures();
        for (int index = 0; index < figures.size(); index++) {
            double[] sizes = Arrays.stream(figures.get(index).numbers())
                    .filter(number -> number != 0)
                    .map(Math::abs)
                    .toArray();
            if (sizes.length == 0) {
                throw new ConicException("invalid.zero", names.get(index));
            }
            if (!Arrays.stream(sizes).allMatch(size -> size <= LARGEST && size >= 1 / LARGEST)) {
                throw new ConicException("invalid.range", names.get(index));
            }
        }
    }

    static void checkPlaces(Drafter drafter, List<Element> points, List<Element> lines) {
        Board board = drafter.board;
        checkDistinct(board, points, "invalid.repeated.point");
        checkDistinct(board, lines, "invalid.repeated.line");
        checkTriples(drafter, points);
        checkTriples(drafter, lines);
        checkContacts(board, lines, points, "invalid.two.points");
        checkContacts(board, points, lines, "invalid.two.tangents");
    }

    private static void checkDistinct(Board board, List<Element> all, String key) {
        for (int second = 1; second < all.size(); second++) {
            for (Element first : all.subList(0, second)) {
                if (board.coincide(first, all.get(second))) {
                    throw refusal(key, first, all.get(second));
                }
            }
        }
    }

    private static void checkTriples(Drafter drafter, List<Element> all) {
        for (int second = 1; second < all.size(); second++) {
            for (Element first : all.subList(0, second)) {
                Element common = drafter.link(first, all.get(second));
                for (Element third : all.subList(second + 1, all.size())) {
                    if (drafter.board.incident(common, third)) {
                        String key = first.isPoint() ? "invalid.collinear" : "invalid.concurrent";
                        throw refusal(common.isFinite() ? key : key + ".infinite", first, all.get(second), third);
                    }
                }
            }
        }
    }

    private static void checkContacts(Board board, List<Element> carriers, List<Element> others, String key) {
        for (Element carrier : carriers) {
            List<Element> on = others.stream()
                    .filter(other -> board.incident(carrier, other))
                    .toList();
            if (on.size() > 1) {
                throw refusal(key, carrier, on.get(0), on.get(1));
            }
        }
    }

    private static ConicException refusal(String key, Element... elements) {
        return new ConicException(key, Stream.of(elements).map(Element::letter).toArray());
    }
}
