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
 * @param rank how many of the equations are independent
 * @param quadric present if the rank is 9; its matrix has a trace of at most 0, so an ellipsoid is positive inside
 */
public record NinePoints(int rank, Optional<Quadric> quadric) {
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
        if (points.isEmpty()) {
            return new NinePoints(0, Optional.empty());
        }
        Spread spread = Spread.of(points);
        var equations = new SimpleMatrix(Quadric.COEFFICIENTS, Quadric.COEFFICIENTS);
        for (int row = 0; row < points.size(); row++) {
            equations.setRow(row, 0, Quadric.monomials(spread.local(points.get(row))));
        }
        SimpleSVD<SimpleMatrix> svd = equations.svd();
        int rank = 0;
        while (rank < COUNT && svd.getSingleValue(rank) > DEPENDENT * svd.getSingleValue(0)) {
            rank++;
        }
        if (rank < COUNT) {
            return new NinePoints(rank, Optional.empty());
        }
        Quadric found =
                Quadric.of(svd.getV().extractVector(false, COUNT).getDDRM().getData());
        Quadric signed = found.times(found.a() + found.b() + found.c() > 0 ? -1 : 1);
        return new NinePoints(rank, Optional.of(signed.outOfCell(spread.centre(), spread.reach())));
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
