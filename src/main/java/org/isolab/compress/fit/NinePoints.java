package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.isolab.compress.model.Quadric;
import org.isolab.render.scene.Vec3;

/**
 * The quadric through nine points. Each point gives one linear equation in the ten coefficients, which are solved for as
 * a null space: fixing the constant term instead would fail for a quadric through the origin.
 *
 * @param solutions every quadric through the points is a mix of these; an ellipsoid among them is positive inside
 */
public record NinePoints(List<Quadric> solutions) {
    public static final int COUNT = 9;

    private static final double DEPENDENT = 1e-6;
    private static final List<Vec3> DIRECTIONS = List.of(
            new Vec3(1, 0, 0),
            new Vec3(-1, 0, 0),
            new Vec3(0, 1, 0),
            new Vec3(0, -1, 0),
            new Vec3(0, 0, 1),
            new Vec3(0, 0, -1),
            new Vec3(1, 1, 1),
            new Vec3(-1, 1, -1),
            new Vec3(1, -1, -1));

    /** Takes up to nine points. */
    public static NinePoints through(List<Vec3> points) {
        Spread spread = points.isEmpty() ? new Spread(Vec3.ORIGIN, 1) : Spread.of(points);
        var equations = new SimpleMatrix(Quadric.COEFFICIENTS, Quadric.COEFFICIENTS);
        for (int row = 0; row < points.size(); row++) {
            equations.setRow(row, 0, Quadric.monomials(spread.local(points.get(row))));
        }
        SimpleSVD<SimpleMatrix> svd = equations.svd();
        List<Quadric> solutions = new ArrayList<>();
        for (int i = COUNT; i >= 0 && svd.getSingleValue(i) <= DEPENDENT * svd.getSingleValue(0); i--) {
            Quadric found =
                    Quadric.of(svd.getV().extractVector(false, i).getDDRM().getData());
            Quadric signed = found.times(found.a() + found.b() + found.c() > 0 ? -1 : 1);
            solutions.add(signed.outOfCell(spread.centre(), spread.reach()));
        }
        return new NinePoints(solutions);
    }

    /** How many of the equations are independent. */
    public int rank() {
        return Quadric.COEFFICIENTS - solutions.size();
    }

    /** Empty unless the points fix just one. */
    public Optional<Quadric> quadric() {
        return solutions.size() == 1 ? Optional.of(solutions.get(0)) : Optional.empty();
    }

    /** The points that lie farthest along the six axes and three diagonals; none is taken twice. */
    public static List<Vec3> extremes(List<Vec3> points) {
        List<Vec3> nine = new ArrayList<>();
        for (Vec3 direction : DIRECTIONS) {
            Vec3 best = null;
            for (Vec3 point : points) {
                if ((best == null || point.dot(direction) > best.dot(direction)) && !nine.contains(point)) {
                    best = point;
                }
            }
            if (best != null) {
                nine.add(best);
            }
        }
        return nine;
    }
}
