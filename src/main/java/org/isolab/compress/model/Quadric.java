package org.isolab.compress.model;

import org.isolab.render.scene.Vec3;

/** {@code Ax² + By² + Cz² + Dxy + Exz + Fyz + Gx + Hy + Iz + K}. */
public record Quadric(
        double a, double b, double c, double d, double e, double f, double g, double h, double i, double k) {
    public static final int COEFFICIENTS = 10;

    public static Quadric of(double[] w) {
        return new Quadric(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9]);
    }

    /** What each coefficient multiplies at a point. */
    public static double[] monomials(Vec3 p) {
        double x = p.x();
        double y = p.y();
        double z = p.z();
        return new double[] {x * x, y * y, z * z, x * y, x * z, y * z, x, y, z, 1};
    }

    /** {@code 1 - |p - centre|² / radius²}. */
    public static Quadric ball(Vec3 centre, double radius) {
        return new Quadric(-1, -1, -1, 0, 0, 0, 0, 0, 0, 1).outOfCell(centre, radius);
    }

    public double[] coefficients() {
        return new double[] {a, b, c, d, e, f, g, h, i, k};
    }

    /** The symmetric matrix Q for which the value is {@code (x y z 1) Q (x y z 1)ᵀ}. */
    public double[][] matrix() {
        return new double[][] {
            {a, d / 2, e / 2, g / 2}, {d / 2, b, f / 2, h / 2}, {e / 2, f / 2, c, i / 2}, {g / 2, h / 2, i / 2, k}
        };
    }

    public double at(double x, double y, double z) {
        return x * (a * x + d * y + e * z + g) + y * (b * y + f * z + h) + z * (c * z + i) + k;
    }

    public double at(Vec3 p) {
        return at(p.x(), p.y(), p.z());
    }

    public Vec3 gradient(double x, double y, double z) {
        return new Vec3(2 * a * x + d * y + e * z + g, d * x + 2 * b * y + f * z + h, e * x + f * y + 2 * c * z + i);
    }

    public Vec3 gradient(Vec3 p) {
        return gradient(p.x(), p.y(), p.z());
    }

    public Quadric times(double s) {
        return new Quadric(s * a, s * b, s * c, s * d, s * e, s * f, s * g, s * h, s * i, s * k);
    }

    public Quadric plus(double constant) {
        return new Quadric(a, b, c, d, e, f, g, h, i, k + constant);
    }

    /** This plus s times the other. */
    public Quadric plus(double s, Quadric q) {
        return new Quadric(
                a + s * q.a,
                b + s * q.b,
                c + s * q.c,
                d + s * q.d,
                e + s * q.e,
                f + s * q.f,
                g + s * q.g,
                h + s * q.h,
                i + s * q.i,
                k + s * q.k);
    }

    /**
     * The octree's recurrence: this function in the coordinates of an octant of the cube [-1, 1]³, by the substitution
     * {@code x = (x' + sx) / 2} and likewise y and z. Each sign is 1 or -1.
     */
    public Quadric octant(int sx, int sy, int sz) {
        double newG = (g + a * sx + (d * sy + e * sz) / 2) / 2;
        double newH = (h + b * sy + (d * sx + f * sz) / 2) / 2;
        double newI = (i + c * sz + (e * sx + f * sy) / 2) / 2;
        double halfway = k + (sx * g + sy * h + sz * i) / 4;
        double newK = halfway + (sx * newG + sy * newH + sz * newI) / 2;
        return new Quadric(a / 4, b / 4, c / 4, d / 4, e / 4, f / 4, newG, newH, newI, newK);
    }

    /** This function in the coordinates that make a cell the cube [-1, 1]³. */
    public Quadric inCell(Vec3 centre, double half) {
        Vec3 slope = gradient(centre).times(half);
        double s = half * half;
        return new Quadric(s * a, s * b, s * c, s * d, s * e, s * f, slope.x(), slope.y(), slope.z(), at(centre));
    }

    /** The reverse of {@link #inCell}. */
    public Quadric outOfCell(Vec3 centre, double half) {
        return inCell(centre.times(-1 / half), 1 / half);
    }

    /** No value in the cube [-1, 1]³ is greater. */
    public double high() {
        return k + peak(a, g) + peak(b, h) + peak(c, i) + Math.abs(d) + Math.abs(e) + Math.abs(f);
    }

    /** No value in the cube [-1, 1]³ is less. */
    public double low() {
        return k - peak(-a, g) - peak(-b, h) - peak(-c, i) - Math.abs(d) - Math.abs(e) - Math.abs(f);
    }

    private static double peak(double square, double linear) {
        return Math.abs(linear) < -2 * square ? -linear * linear / (4 * square) : square + Math.abs(linear);
    }
}
