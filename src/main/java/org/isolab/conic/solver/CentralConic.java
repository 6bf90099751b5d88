package org.isolab.conic.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Degenerate;
import org.isolab.conic.board.Element;

/** From two diameters that meet to the axes, asymptotes, vertices and foci of an ellipse or a hyperbola. */
final class CentralConic {
    private static final int PICKS = 40;

    /** Past those of the earlier stages, so that the circle's centre is a fresh point. */
    private static final int FIRST_PICK = 300;

    /** A circle has no axes of its own, and only a hyperbola has asymptotes. */
    private record Directions(List<Element> axes, List<Element> asymptotes) {}

    /** The circle that has one axis of the conic as its diameter, and that axis' ends. */
    private record AxisCircle(Element axis, Element circle, List<Element> vertices) {}

    private final Drafter drafter;
    private final Board board;
    private final FivePoints conic;
    private final Element centre;

    CentralConic(Drafter drafter, FivePoints conic, Element centre) {
        this.drafter = drafter;
        board = drafter.board;
        this.conic = conic;
        this.centre = centre;
    }

    Features construct(Diameter one, Diameter other) {
        List<Element> conjugates = List.of(
                one.line(),
                drafter.parallel(one.chord(), centre).named("e"),
                other.line(),
                drafter.parallel(other.chord(), centre).named("e"));
        Directions directions = board.steadiest(PICKS, way -> directions(conjugates, way));
        if (directions.axes().isEmpty()) {
            return circle(conjugates.subList(0, 2));
        }
        return board.steadiest(conic.points().size(), way -> {
            Known point = conic.points().get(way);
            return directions.asymptotes().isEmpty() ? ellipse(point, directions.axes()) : hyperbola(point, directions);
        });
    }

    private Directions directions(List<Element> conjugates, int way) {
        board.stage("involution");
        Element middle = board.pick(FIRST_PICK + way);
        var involution = new CircleInvolution(drafter, centre, middle.named("R"), conjugates);
        Element pole = involution.centre().named("S");
        if (board.coincide(pole, middle)) {
            return new Directions(List.of(), List.of());
        }
        board.stage("axes");
        List<Element> axes = drafter.crossings(involution.circle, board.join(pole, middle)).stream()
                .map(end -> board.join(centre, end).named("a"))
                .toList();
        if (board.isInside(pole, involution.circle)) {
            return new Directions(axes, List.of());
        }
        board.stage("asymptotes");
        List<Element> asymptotes = involution.doubleRays();
        if (asymptotes.isEmpty()) {
            throw new Degenerate();
        }
        asymptotes.forEach(asymptote -> asymptote.named("h"));
        return new Directions(axes, asymptotes);
    }

    private Features circle(List<Element> axes) {
        Element point = conic.points().get(0).element();
        board.stage("circle", point);
        Element circle = board.circle(centre, point).named("γ");
        List<Element> vertices = axes.stream()
                .flatMap(axis -> drafter.crossings(circle, axis).stream())
                .map(vertex -> vertex.named("V"))
                .toList();
        return withoutAsymptotes(vertices, List.of(centre, centre), axes);
    }

    private Features ellipse(Known point, List<Element> axes) {
        Element tangent = conic.tangent(point);
        AxisCircle first = byAffinity(point.element(), tangent, axes.get(0), axes.get(1));
        AxisCircle second = byAffinity(point.element(), tangent, axes.get(1), axes.get(0));
        boolean firstIsMajor =
                board.isFarther(first.vertices().get(0), second.vertices().get(0), centre);
        AxisCircle major = firstIsMajor ? first : second;
        AxisCircle minor = firstIsMajor ? second : first;
        board.stage("foci.ellipse", minor.vertices().get(0));
        List<Element> foci =
                drafter
                        .crossings(
                                major.circle(),
                                drafter.parallel(major.axis(), minor.vertices().get(0)))
                        .stream()
                        .map(above -> board.meet(major.axis(), drafter.parallel(minor.axis(), above))
                                .named("F"))
                        .toList();
        List<Element> vertices = Stream.concat(major.vertices().stream(), minor.vertices().stream())
                .toList();
        return withoutAsymptotes(vertices, foci, List.of(major.axis(), minor.axis()));
    }

    private Features withoutAsymptotes(List<Element> vertices, List<Element> foci, List<Element> axes) {
        return new Features(
                Conic.Type.ELLIPSE, centre, vertices, foci, axes, List.of(), Optional.empty(), Optional.empty());
    }

    /** Stretching across the axis makes the ellipse a circle, and keeps the point's ordinate and the tangent's foot. */
    private AxisCircle byAffinity(Element point, Element tangent, Element axis, Element across) {
        board.stage("affinity", point, axis);
        return axisCircle(axis, board.meet(tangent, axis).named("T"), drafter.parallel(across, point));
    }

    /** The point's image sees the centre and {@code far} at a right angle, and lies on the ordinate. */
    private AxisCircle axisCircle(Element axis, Element far, Element ordinate) {
        Element thales =
                board.circle(drafter.midpoint(centre, far, axis), centre).named("θ");
        Element image = drafter.crossings(thales, ordinate).get(0).named("P");
        Element circle = board.circle(centre, image).named("γ");
        List<Element> vertices = drafter.crossings(circle, axis);
        vertices.forEach(vertex -> vertex.named("V"));
        return new AxisCircle(axis, circle, vertices);
    }

    private Features hyperbola(Known known, Directions directions) {
        Element point = known.element();
        Element tangent = conic.tangent(known);
        for (int index = 0; index < 2; index++) {
            Element axis = directions.axes().get(index);
            Element across = directions.axes().get(1 - index);
            board.stage("homology", point, axis);
            Element foot = board.meet(axis, drafter.parallel(across, point)).named("N");
            Element cut = board.meet(tangent, axis).named("T");
            // On the conjugate axis the centre lies between them.
            if (board.onOneSide(foot, cut, centre)) {
                List<Element> vertices =
                        axisCircle(axis, foot, drafter.parallel(across, cut)).vertices();
                board.stage("foci.hyperbola", vertices.get(0));
                Element corner = board.meet(
                                drafter.parallel(across, vertices.get(0)),
                                directions.asymptotes().get(0))
                        .named("W");
                List<Element> foci =
                        drafter.crossings(board.circle(centre, corner).named("κ"), axis);
                foci.forEach(focus -> focus.named("F"));
                return new Features(
                        Conic.Type.HYPERBOLA,
                        centre,
                        vertices,
                        foci,
                        List.of(axis, across),
                        directions.asymptotes(),
                        Optional.empty(),
                        Optional.of(corner));
            }
        }
        throw new Degenerate();
    }
}
