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

    private Wall(Quadric base, Quadric[] bumps, double[] weights) {
        this.base = base;
        this.bumps = bumps;
        this.weights = weights;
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

    /**
     * 1 if the whole cell is proven inside, -1 if outside, else 0. Each cube is replaced by its tangent, which leaves one
     * quadric; a cube is convex, so it is farthest above its tangent at an end of its range.
     */
    int sign() {
        Quadric sum = base;
        double below = 0;
        double above = 0;
        for (int i = 0; i < bumps.length; i++) {
            Quadric bump = bumps[i];
            double at = Math.max(bump.k(), 0);
            double slope = 3 * at * at;
            double intercept = -2 * at * at * at;
            sum = sum.plus(weights[i] * slope, bump).plus(weights[i] * intercept);
            double low = bump.low();
            double high = bump.high();
            double gap = weights[i] * (Math.max(cube(low) - slope * low, cube(high) - slope * high) - intercept);
            below += Math.min(gap, 0);
            above += Math.max(gap, 0);
        }
        return sum.low() + below > 0 ? 1 : sum.high() + above < 0 ? -1 : 0;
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
