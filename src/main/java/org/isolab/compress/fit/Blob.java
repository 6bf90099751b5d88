package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Perturbation;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.render.scene.Vec3;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** An ellipsoid with ellipsoidal perturbations, all of whose numbers are free to move. */
final class Blob {
    /** The lengths of one ellipsoid, as {@link Shape#ellipsoid} takes them. */
    private static final int OVAL = 9;
    /** A perturbation's ellipsoid, then its k. */
    private static final int BUMP = OVAL + 1;

    private static final int[] DIAGONAL = {3, 5, 8};
    private static final double THINNEST = 0.25;
    private static final int ROUNDS = 25;

    private final double[] numbers;

    private Blob(double[] numbers) {
        this.numbers = numbers;
        for (int start = 0; start < numbers.length; start += start == 0 ? OVAL : BUMP) {
            for (int entry : DIAGONAL) {
                numbers[start + entry] = numbers[start + entry] > THINNEST ? numbers[start + entry] : THINNEST;
            }
        }
    }

    /** The ellipsoid whose surface is spread as the points are. */
    static Blob around(List<Vec3> points) {
        Vec3 centre = Spread.of(points).centre();
        var spread = new Matrix3d().scaling(THINNEST * THINNEST);
        for (Vec3 point : points) {
            double[] m = Quadric.monomials(point.minus(centre).times(Math.sqrt(3.0 / points.size())));
            spread.add(new Matrix3d(m[0], m[3], m[4], m[3], m[1], m[5], m[4], m[5], m[2]));
        }
        return new Blob(lengths(centre, spread));
    }

    /** Empty unless the quadric is an ellipsoid. */
    static Optional<Blob> of(Quadric q) {
        var inverse = new Matrix3d(
                        -q.a(), -q.d() / 2, -q.e() / 2, -q.d() / 2, -q.b(), -q.f() / 2, -q.e() / 2, -q.f() / 2, -q.c())
                .invert();
        Vector3d found = inverse.transform(new Vector3d(q.g(), q.h(), q.i()).mul(0.5));
        Vec3 centre = new Vec3(found.x, found.y, found.z);
        double[] lengths = lengths(centre, inverse.scale(q.at(centre)));
        return Arrays.stream(lengths).allMatch(Double::isFinite) ? Optional.of(new Blob(lengths)) : Optional.empty();
    }

    /** The centre, and the Cholesky factor of the squared semi-axes. */
    private static double[] lengths(Vec3 centre, Matrix3d squares) {
        double xx = Math.sqrt(squares.m00);
        double yx = squares.m01 / xx;
        double yy = Math.sqrt(squares.m11 - yx * yx);
        double zx = squares.m02 / xx;
        double zy = (squares.m12 - zx * yx) / yy;
        return new double[] {
            centre.x(), centre.y(), centre.z(), xx, yx, yy, zx, zy, Math.sqrt(squares.m22 - zx * zx - zy * zy)
        };
    }

    /** Of a ball with the base's volume. */
    double radius() {
        return StrictMath.cbrt(numbers[3] * numbers[5] * numbers[8]);
    }

    /** This with one more perturbation, a ball of no effect as yet. */
    Blob withBump(Vec3 at, double radius) {
        double[] more = Arrays.copyOf(numbers, numbers.length + BUMP);
        double[] bump = {at.x(), at.y(), at.z(), radius, 0, radius, 0, 0, radius, 0};
        System.arraycopy(bump, 0, more, numbers.length, BUMP);
        return new Blob(more);
    }

    Part part() {
        Shape base = Shape.ellipsoid(Arrays.copyOf(numbers, OVAL));
        List<Perturbation> bumps = new ArrayList<>();
        for (int start = OVAL; start < numbers.length; start += BUMP) {
            int weight = (int) Math.round(numbers[start + OVAL] * base.gain() / Shape.STEP);
            bumps.add(new Perturbation(Shape.ellipsoid(Arrays.copyOfRange(numbers, start, start + OVAL)), weight));
        }
        return new Part(base, 0, bumps);
    }

    /** About how far each point is from the surface. */
    double[] distances(List<Vec3> points) {
        double[] row = new double[numbers.length];
        double[] distances = new double[points.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.abs(distance(points.get(i), row));
        }
        return distances;
    }

    double squaredError(List<Vec3> points) {
        double sum = 0;
        for (double distance : distances(points)) {
            sum += distance * distance;
        }
        return sum;
    }

    /** The nearest blob, by least squares, that Levenberg and Marquardt's method finds from this one. */
    Blob fitted(List<Vec3> points) {
        Blob best = this;
        double error = squaredError(points);
        double damping = 0.02;
        double[] row = new double[numbers.length];
        for (int round = 0; round < ROUNDS; round++) {
            var equations = new LeastSquares(numbers.length);
            for (Vec3 point : points) {
                equations.add(row, -best.distance(point, row), 1);
            }
            double before = error;
            for (int attempt = 0; attempt < 6 && error == before; attempt++) {
                Blob moved = best.plus(equations.solve(damping));
                double movedError = moved.squaredError(points);
                damping *= movedError < error ? 0.3 : 8;
                best = movedError < error ? moved : best;
                error = movedError < error ? movedError : error;
            }
            if (before - error < 0.01 * before + 1e-5 * points.size()) {
                break;
            }
        }
        return best;
    }

    private Blob plus(double[] step) {
        double[] moved = new double[numbers.length];
        Arrays.setAll(moved, i -> numbers[i] + step[i]);
        return new Blob(moved);
    }

    /** The value over the length of the gradient. The row gets its derivatives by the numbers, that length held fixed. */
    private double distance(Vec3 point, double[] row) {
        double value = oval(point, 0, row);
        Vec3 slope = new Vec3(row[0], row[1], row[2]);
        for (int start = OVAL; start < numbers.length; start += BUMP) {
            double q = Math.max(0, oval(point, start, row));
            double k = numbers[start + OVAL];
            for (int i = start; i < start + OVAL; i++) {
                row[i] *= 3 * k * q * q;
            }
            row[start + OVAL] = q * q * q;
            value += k * q * q * q;
            slope = slope.plus(new Vec3(row[start], row[start + 1], row[start + 2]));
        }
        double scale = 1 / (slope.length() + 1e-12);
        for (int i = 0; i < row.length; i++) {
            row[i] *= scale;
        }
        return value * scale;
    }

    /** {@code 1 - |u|²}, where {@code M u = point - centre}, and its derivatives. */
    private double oval(Vec3 point, int at, double[] row) {
        double[] n = numbers;
        double u = (point.x() - n[at]) / n[at + 3];
        double v = (point.y() - n[at + 1] - n[at + 4] * u) / n[at + 5];
        double w = (point.z() - n[at + 2] - n[at + 6] * u - n[at + 7] * v) / n[at + 8];
        double byZ = 2 * w / n[at + 8];
        double byY = (2 * v - n[at + 7] * byZ) / n[at + 5];
        double byX = (2 * u - n[at + 4] * byY - n[at + 6] * byZ) / n[at + 3];
        row[at] = byX;
        row[at + 1] = byY;
        row[at + 2] = byZ;
        row[at + 3] = byX * u;
        row[at + 4] = byY * u;
        row[at + 5] = byY * v;
        row[at + 6] = byZ * u;
        row[at + 7] = byZ * v;
        row[at + 8] = byZ * w;
        return 1 - u * u - v * v - w * w;
    }
}
