package org.isolab.compress.gauge;

import java.util.Arrays;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Quadric;
import org.isolab.render.scene.Vec3;

/** One side of a part in the coordinates of an octree cell, with only the perturbations that reach the cell. */
final class Wall {
    private final Quadric base;
    private final Quadric[] bumps;
    private final double[] weights;

    /** The wall's value is this quadric's, give or take the error. */
    private final Quadric rough;

    private final double error;

    /** A value that is {@code slope · point + offset} throughout a cell, give or take the error. */
    record Band(Vec3 slope, double offset, double error) {}

    /**
     * Each cube is replaced by its Taylor polynomial of the second degree or by its tangent, whichever errs less. A cube
     * is convex, so it is farthest above its tangent at an end of its range.
     */
    private Wall(Quadric base, Quadric[] bumps, double[] weights) {
        this.base = base;
        this.bumps = bumps;
        this.weights = weights;
        double[] sum = base.coefficients();
        double errors = 0;
        for (int i = 0; i < bumps.length; i++) {
            errors += Math.abs(weights[i]) * addCube(bumps[i], weights[i], sum);
        }
        rough = bumps.length == 0 ? base : Quadric.of(sum);
        error = errors;
    }

    /** Adds a quadric that stands for a weighted cube, and returns its error at a weight of 1. */
    private static double addCube(Quadric q, double weight, double[] sum) {
        double at = Math.max(q.k(), 0);
        double slope = 3 * at * at;
        double intercept = -2 * at * at * at;
        double low = q.low();
        double high = q.high();
        double gap = Math.max(cube(low) - slope * low, cube(high) - slope * high) - intercept;
        // With l the linear part and s the square part, the polynomial leaves out 3·at·(2ls + s²) + (l + s)³.
        double linear = Math.abs(q.g()) + Math.abs(q.h()) + Math.abs(q.i());
        double square = Math.abs(q.a())
                + Math.abs(q.b())
                + Math.abs(q.c())
                + Math.abs(q.d())
                + Math.abs(q.e())
                + Math.abs(q.f());
        double reach = Math.max(high - at, at - low);
        double rest = 3 * at * square * (2 * linear + square) + reach * reach * reach;
        boolean curved = at > 0 && rest < gap / 2;
        double first = weight * slope;
        double second = curved ? 3 * weight * at : 0;
        sum[0] += first * q.a() + second * q.g() * q.g();
        sum[1] += first * q.b() + second * q.h() * q.h();
        sum[2] += first * q.c() + second * q.i() * q.i();
        sum[3] += first * q.d() + 2 * second * q.g() * q.h();
        sum[4] += first * q.e() + 2 * second * q.g() * q.i();
        sum[5] += first * q.f() + 2 * second * q.h() * q.i();
        sum[6] += first * q.g();
        sum[7] += first * q.h();
        sum[8] += first * q.i();
        sum[9] += weight * (at * at * at + (curved ? 0 : gap / 2));
        return curved ? rest : gap / 2;
    }

    static Wall of(Part part, int sign, double growth, Cell cell) {
        return new Wall(
                part.baseQuadric().times(sign).plus(growth).inCell(cell.centre(), cell.half()),
                part.perturbations().stream()
                        .map(bump -> bump.shape().quadric().inCell(cell.centre(), cell.half()))
                        .toArray(Quadric[]::new),
                part.perturbations().stream()
                        .mapToDouble(bump -> sign * bump.k())
                        .toArray());
    }

    Wall octant(int sx, int sy, int sz) {
        Quadric[] kept = new Quadric[bumps.length];
        double[] keptWeights = new double[bumps.length];
        int count = 0;
        for (int i = 0; i < bumps.length; i++) {
            kept[count] = bumps[i].octant(sx, sy, sz);
            keptWeights[count] = weights[i];
            count += kept[count].high() > 0 ? 1 : 0;
        }
        return new Wall(base.octant(sx, sy, sz), Arrays.copyOf(kept, count), Arrays.copyOf(keptWeights, count));
    }

    /** 1 if the whole cell is proven inside, -1 if outside, else 0. */
    int sign() {
        return rough.low() - error > 0 ? 1 : rough.high() + error < 0 ? -1 : 0;
    }

    /** Of this wall plus a multiple of another, in the model's coordinates. */
    Band band(double factor, Wall other, Cell cell) {
        Quadric q = rough.plus(factor, other.rough);
        double squares = Math.abs(q.a()) + Math.abs(q.b()) + Math.abs(q.c());
        double products = Math.abs(q.d()) + Math.abs(q.e()) + Math.abs(q.f());
        Vec3 slope = new Vec3(q.g(), q.h(), q.i()).times(1 / cell.half());
        return new Band(
                slope,
                q.k() + (q.a() + q.b() + q.c()) / 2 - slope.dot(cell.centre()),
                squares / 2 + products + error + Math.abs(factor) * other.error);
    }

    double at(double x, double y, double z) {
        double sum = base.at(x, y, z);
        for (int i = 0; i < bumps.length; i++) {
            sum += weights[i] * cube(bumps[i].at(x, y, z));
        }
        return sum;
    }

    Vec3 gradient(double x, double y, double z) {
        Vec3 slope = base.gradient(x, y, z);
        double gx = slope.x();
        double gy = slope.y();
        double gz = slope.z();
        for (int i = 0; i < bumps.length; i++) {
            double q = bumps[i].at(x, y, z);
            if (q > 0) {
                Vec3 more = bumps[i].gradient(x, y, z).times(3 * weights[i] * q * q);
                gx += more.x();
                gy += more.y();
                gz += more.z();
            }
        }
        return new Vec3(gx, gy, gz);
    }

    private static double cube(double q) {
        double positive = (q + Math.abs(q)) / 2;
        return positive * positive * positive;
    }
}
