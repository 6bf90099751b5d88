package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Construction;
import org.isolab.conic.board.Degenerate;
import org.isolab.conic.board.Element;

/** Every real conic that meets a problem's conditions, and how each was constructed. */
public final class Solution {
    private final Board board;
    private final List<Conic> conics = new ArrayList<>();
    private final List<List<Element>> results = new ArrayList<>();
    private final String obstacle;

    /**
     * Constructs the conics.
     *
     * @throws ConicException if the data are not five conditions in general enough position
     */
    public static Solution of(Problem problem) {
        Validity.checkCount(problem);
        return of(problem, problem.names());
    }

    /** The same, with other names for the points and then the lines. */
    public static Solution of(Problem problem, List<String> names) {
        Validity.checkCount(problem);
        Validity.checkNumbers(problem, names);
        try {
            return new Solution(new Board(problem, names), problem.points().size());
        } catch (Degenerate unsteady) {
            throw new ConicException("invalid.unsteady");
        }
    }

    private Solution(Board board, int pointCount) {
        this.board = board;
        var drafter = new Drafter(board);
        List<Element> points = board.givens().subList(0, pointCount);
        List<Element> lines = board.givens().subList(pointCount, Problem.CONDITIONS);
        Validity.checkPlaces(drafter, points, lines);
        var completion = new Completion(drafter, points, lines);
        for (List<Known> conditions : completion.solutions()) {
            var conic = new FivePoints(drafter, conditions);
            Features features = features(drafter, conic, lines.contains(board.lineAtInfinity()));
            conics.add(features.read(board));
            results.add(Stream.concat(conic.contacts().stream(), features.elements().stream())
                    .toList());
        }
        obstacle = completion.obstacle();
    }

    private static Features features(Drafter drafter, FivePoints conic, boolean touchesInfinity) {
        Diameter one = Diameter.of(drafter, conic, null);
        if (!touchesInfinity) {
            Diameter other = Diameter.of(drafter, conic, one);
            drafter.board.stage("centre", one.line(), other.line());
            Element centre = drafter.board.meet(one.line(), other.line());
            if (centre.isFinite()) {
                return new CentralConic(drafter, conic, centre.named("O")).construct(one, other);
            }
            drafter.board.stage("centre.parabola", one.line(), other.line());
            return Parabola.construct(drafter, conic, one, drafter.board.meet(one.line(), other.line()));
        }
        drafter.board.stage("centre.infinity", one.line());
        return Parabola.construct(drafter, conic, one, drafter.direction(one.line()));
    }

    public List<Conic> conics() {
        return List.copyOf(conics);
    }

    /** Why there is no real conic; empty if there is one. */
    public String obstacle() {
        return obstacle;
    }

    /** The moves for all the conics. */
    public Construction construction() {
        return board.record(results.stream().flatMap(List::stream).toList());
    }

    /** The moves for one of {@link #conics()}. */
    public Construction construction(int conic) {
        return board.record(results.get(conic));
    }
}
