package org.isolab.conic.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Element.Heading;
import org.isolab.conic.board.Element.Kind;
import org.isolab.conic.board.Element.Origin;

/**
 * A projective plane with a ruler and a compass. Elements come only from {@link #pick}, {@link #join}, {@link #meet},
 * {@link #circle} and {@link #cut}, and each remembers its move. The other methods answer what an eye could see.
 *
 * <p>Each move has a strain: how much it magnifies an error in its inputs, or how far off the sheet it lands. {@link
 * #steadiest} uses it to choose among auxiliary elements.
 */
public final class Board {
    private static final double EASY_STRAIN = 4;
    private static final double PATIENCE = 1.12;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Frame frame;
    private final List<Element> givens = new ArrayList<>();
    private final List<Figure> givenFigures;
    private final Element infinity;
    private Heading heading = new Heading("given", List.of());
    private int moves;
    private double strain;

    /** A move this strained ends the way that is being tried: it is degenerate, or a better way is known. */
    private double ceiling;

    /** The names are those of the problem's points, then of its lines. */
    public Board(Problem problem, List<String> names) {
        frame = Frame.of(problem);
        ceiling = 1 / frame.tolerance();
        givenFigures = problem.figures();
        for (Figure figure : givenFigures) {
            Kind kind = figure instanceof Point ? Kind.POINT : Kind.LINE;
            givens.add(
                    add(kind, frame.inward(figure), Move.GIVEN, givens.size()).named(names.get(givens.size())));
        }
        infinity = givens.stream()
                .filter(given -> !given.isPoint() && !given.isFinite())
                .findFirst()
                .orElseGet(() -> add(Kind.LINE, new Triple(Wide.ZERO, Wide.ZERO, Wide.ONE), Move.GIVEN, givens.size())
                        .named("∞"));
    }

    public List<Element> givens() {
        return List.copyOf(givens);
    }

    public Element lineAtInfinity() {
        return infinity;
    }

    /** The moves that follow belong to this stage, whose text names the elements. */
    public void stage(String key, Element... mentioned) {
        heading = new Heading(key, List.of(mentioned));
    }

    /** One of a fixed scatter of points over the sheet, which knows nothing of the problem but its place and size. */
    public Element pick(int index) {
        double radius = 0.45 + 0.9 * ((index * Math.sqrt(2) + 0.3) % 1);
        double angle = 0.7 + index * GOLDEN_ANGLE;
        var place =
                new Triple(Wide.of(radius * StrictMath.cos(angle)), Wide.of(radius * StrictMath.sin(angle)), Wide.ONE);
        return add(Kind.POINT, place, Move.PICK, index);
    }

    public Element join(Element point, Element other) {
        Triple place = across(point, other, Kind.POINT);
        if (point.isFinite() && other.isFinite()) {
            strain = Math.max(strain, frame.printingStrain(place));
        }
        return add(Kind.LINE, place, Move.JOIN, 0, point, other);
    }

    public Element meet(Element line, Element other) {
        Triple place = across(line, other, Kind.LINE);
        if (Math.abs(place.z().high()) <= frame.tolerance()) {
            place = new Triple(place.x(), place.y(), Wide.ZERO);
        } else {
            strain(2 * place.norm() / Math.abs(place.z().high()));
        }
        return add(Kind.POINT, place, Move.MEET, 0, line, other);
    }

    public Element circle(Element centre, Element through) {
        Triple middle = finite(centre);
        Wide squared = middle.squaredDistance(finite(through));
        double radius = Math.sqrt(squared.high());
        strain(Math.max(1 / radius, 3 * radius));
        return add(Kind.CIRCLE, new Triple(middle.x(), middle.y(), squared), Move.CIRCLE, 0, centre, through);
    }

    /** The two points where a line or a circle crosses a circle, or none if it passes by. */
    public List<Element> cut(Element circle, Element other) {
        Triple round = circle.place;
        Triple line = other.kind == Kind.LINE ? other.place : commonChord(round, other.place);
        Wide normal = line.x().squared().plus(line.y().squared());
        if (normal.high() == 0) {
            return List.of();
        }
        Wide excess = line.dot(new Triple(round.x(), round.y(), Wide.ONE)).over(normal);
        Wide halfChord = round.z().minus(excess.squared().times(normal));
        if (halfChord.high() < 0) {
            return List.of();
        }
        strain(Math.sqrt(round.z().high() / halfChord.high()));
        Wide along = halfChord.over(normal).root();
        List<Element> ends = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Wide step = along.scaled(side);
            var place = new Triple(
                    round.x().minus(line.x().times(excess)).plus(line.y().times(step)),
                    round.y().minus(line.y().times(excess)).minus(line.x().times(step)),
                    Wide.ONE);
            ends.add(add(Kind.POINT, place, Move.CUT, side, circle, other));
        }
        return ends;
    }

    private static Triple commonChord(Triple one, Triple other) {
        Wide dx = other.x().minus(one.x());
        Wide dy = other.y().minus(one.y());
        Wide middle = dx.times(one.x().plus(other.x())).plus(dy.times(one.y().plus(other.y())));
        return new Triple(dx.scaled(2), dy.scaled(2), other.z().minus(one.z()).minus(middle));
    }

    /** Whether two points, or two lines, are one. */
    public boolean coincide(Element one, Element other) {
        return separation(one, other) <= frame.tolerance();
    }

    /** Whether a point and a line, in either order, lie on each other. */
    public boolean incident(Element one, Element other) {
        return Math.abs(one.place.dot(other.place).high()) <= frame.tolerance() * one.place.norm() * other.place.norm();
    }

    public boolean isInside(Element point, Element circle) {
        return point.isFinite()
                && finite(point)
                                .squaredDistance(circle.place)
                                .minus(circle.place.z())
                                .high()
                        < 0;
    }

    /** Whether two finite points of a line lie on one side of a third. */
    public boolean onOneSide(Element one, Element other, Element of) {
        Wide sides = finite(one).squaredDistance(finite(of)).plus(finite(other).squaredDistance(finite(of)));
        return sides.minus(finite(one).squaredDistance(finite(other))).high() > 0;
    }

    /** Whether the first finite point is farther from the third than the second is. */
    public boolean isFarther(Element one, Element other, Element from) {
        Triple base = finite(from);
        return finite(one)
                        .squaredDistance(base)
                        .minus(finite(other).squaredDistance(base))
                        .high()
                > 0;
    }

    /** Whether a point is within so many of the problem's sizes from its middle. */
    public boolean isWithin(Element point, double sizes) {
        return point.place.norm() <= sizes * Math.abs(point.place.z().high());
    }

    /** Counts it as a strain if two points, or two lines, are close. */
    public void keepApart(Element one, Element other) {
        strain(1 / separation(one, other));
    }

    /**
     * Tries numbered ways to one end and keeps the least strained. It grows less choosy as it goes, so an easy problem
     * takes one of the first ways. The moves of the others lead to nothing, and stay out of the record.
     *
     * @throws Degenerate if every way is
     */
    public <T> T steadiest(int ways, IntFunction<T> way) {
        double before = strain;
        double outerCeiling = ceiling;
        double least = Double.POSITIVE_INFINITY;
        Optional<T> best = Optional.empty();
        double enough = EASY_STRAIN;
        for (int index = 0; index < ways && least > enough; index++) {
            strain = 0;
            Optional<T> result = attempt(way, index);
            if (result.isPresent() && strain < least) {
                least = strain;
                best = result;
                ceiling = Math.min(ceiling, least);
            }
            enough *= PATIENCE;
        }
        ceiling = outerCeiling;
        strain = Math.max(before, least);
        return best.orElseThrow(Degenerate::new);
    }

    private static <T> Optional<T> attempt(IntFunction<T> way, int index) {
        try {
            return Optional.of(way.apply(index));
        } catch (Degenerate failed) {
            return Optional.empty();
        }
    }

    /** Reads an element in the problem's coordinates. */
    public Figure read(Element element) {
        if (element.origin.move() == Move.GIVEN && element.origin.variant() < givenFigures.size()) {
            return givenFigures.get(element.origin.variant());
        }
        return switch (element.kind) {
            case POINT -> point(element);
            case LINE -> line(element);
            case CIRCLE -> frame.circle(element.place);
        };
    }

    public Point point(Element point) {
        return frame.point(point.place);
    }

    public Line line(Element line) {
        return frame.line(line.place);
    }

    public double distance(Element point, Element other) {
        return frame.length(finite(point).squaredDistance(finite(other)));
    }

    /** The unit direction from one finite point to another. */
    public Point direction(Element from, Element to) {
        Triple start = finite(from);
        Triple end = finite(to);
        return frame.point(new Triple(end.x().minus(start.x()), end.y().minus(start.y()), Wide.ZERO));
    }

    /** The givens, and the moves that lead to these results, in order. */
    public Construction record(List<Element> results) {
        return new Recorder(this).record(results);
    }

    private Triple across(Element one, Element other, Kind kind) {
        if (one.kind != kind || other.kind != kind) {
            throw new IllegalArgumentException("A move on " + kind + " got " + one.kind + " and " + other.kind);
        }
        Triple product = one.place.cross(other.place);
        strain(one.place.norm() * other.place.norm() / product.norm());
        return product.balanced();
    }

    private static double separation(Element one, Element other) {
        return one.place.cross(other.place).norm() / (one.place.norm() * other.place.norm());
    }

    private static Triple finite(Element point) {
        if (!point.isFinite()) {
            throw new Degenerate();
        }
        return point.place.affine();
    }

    private void strain(double amount) {
        if (!(amount < ceiling)) {
            throw new Degenerate();
        }
        strain = Math.max(strain, amount);
    }

    private Element add(Kind kind, Triple place, Move move, int variant, Element... inputs) {
        return new Element(kind, place, new Origin(move, List.of(inputs), variant), heading, moves++);
    }
}
