package org.isolab.conic.surface;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Point;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.render.scene.Vec3;

/**
 * A cone of revolution and the plane that cuts a given conic from it. The apex is the origin and the axis is z. A
 * hyperbola's cone has its asymptotes' angle, and the plane is parallel to the axis at the conjugate semi-axis.
 */
public final class ConeSection {
    private static final double USUAL_HALF_ANGLE = Math.toRadians(28);
    private static final int SIDES = 96;
    private static final int SAMPLES = 160;

    private final Conic conic;
    private final double halfAngle;
    private final double tilt;
    private final double apexU;
    private final double apexHeight;
    private final double depth;

    public ConeSection(Conic conic) {
        this.conic = conic;
        double a = conic.a();
        boolean parabola = conic.type() == Conic.Type.PARABOLA;
        halfAngle = isHyperbola() ? Math.atan2(conic.b(), a) : USUAL_HALF_ANGLE;
        tilt = isHyperbola() ? 0 : Math.acos(conic.eccentricity() * Math.cos(halfAngle));
        // The semi-latus rectum is the apex's height over the plane times the tangent of the half angle.
        apexHeight = (parabola ? 2 * a : conic.b() * conic.b() / a) / Math.tan(halfAngle);
        double nearVertex = parabola ? 0 : isHyperbola() ? a : -a;
        apexU = nearVertex - apexHeight / Math.tan(tilt + halfAngle);
        depth = conic.type() == Conic.Type.ELLIPSE
                ? -1.25 * lift(a, 0).z()
                : -(parabola ? 3.5 : 3) * lift(nearVertex, 0).z();
    }

    private boolean isHyperbola() {
        return conic.type() == Conic.Type.HYPERBOLA;
    }

    /** Between the axis and the cone's side, in radians. */
    public double halfAngle() {
        return halfAngle;
    }

    /** Between the axis and the plane, in radians. */
    public double tilt() {
        return tilt;
    }

    /** How far the cone is drawn from its apex. */
    public double depth() {
        return depth;
    }

    /** A point of the board, on the cutting plane. */
    public Vec3 lift(Point point) {
        Point own = conic.toOwnFrame(point);
        return lift(own.x(), own.y());
    }

    private Vec3 lift(double u, double v) {
        double along = u - apexU;
        return new Vec3(
                along * Math.sin(tilt) - apexHeight * Math.cos(tilt),
                v,
                -along * Math.cos(tilt) - apexHeight * Math.sin(tilt));
    }

    /** The u at which the plane leaves the drawn cone. */
    private double reach() {
        return conic.type() == Conic.Type.ELLIPSE
                ? conic.a()
                : apexU + (depth - apexHeight * Math.sin(tilt)) / Math.cos(tilt);
    }

    /** The conic's branches, as far as the cone is drawn. */
    public List<List<Vec3>> curve() {
        double a = conic.a();
        double b = conic.b();
        return switch (conic.type()) {
            case ELLIPSE -> List.of(sampled(Math.PI, t -> lift(a * Math.cos(t), b * Math.sin(t))));
            case PARABOLA -> List.of(sampled(Math.sqrt(reach() / a), t -> lift(a * t * t, 2 * a * t)));
            case HYPERBOLA -> {
                double most = reach() / a;
                double limit = Math.log(most + Math.sqrt(most * most - 1));
                yield Stream.of(a, -a)
                        .map(side -> sampled(limit, t -> lift(side * Math.cosh(t), b * Math.sinh(t))))
                        .toList();
            }
        };
    }

    private static List<Vec3> sampled(double limit, DoubleFunction<Vec3> place) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(index -> place.apply(limit * (2.0 * index / SAMPLES - 1)))
                .toList();
    }

    /** The corners of a piece of the plane that holds the drawn curve. */
    public List<Vec3> plane() {
        double far = reach();
        double near = conic.type() == Conic.Type.PARABOLA ? 0 : -far;
        double margin = (far - near) * (isHyperbola() ? 0.03 : 0.14);
        double half = curve().get(0).stream().mapToDouble(Vec3::y).max().orElseThrow() + 0.14 * (far - near);
        return List.of(
                lift(near - margin, -half),
                lift(far + margin, -half),
                lift(far + margin, half),
                lift(near - margin, half));
    }

    /** The lower nappe, and of the upper one as much as matters. */
    public Mesh cone() {
        var mesh = new MeshBuilder();
        for (double z : new double[] {-depth, isHyperbola() ? depth : depth / 4}) {
            double radius = Math.abs(z) * Math.tan(halfAngle);
            int first = mesh.vertexCount();
            for (int side = 0; side < SIDES; side++) {
                double angle = -Math.signum(z) * 2 * Math.PI * side / SIDES;
                double x = radius * Math.cos(angle);
                double y = radius * Math.sin(angle);
                // The apex is left a hair open, so that each side keeps its own normal there.
                mesh.vertex(x * 1e-3, y * 1e-3, z * 1e-3);
                mesh.vertex(x, y, z);
            }
            for (int side = 0; side < SIDES; side++) {
                int at = first + 2 * side;
                int next = first + 2 * ((side + 1) % SIDES);
                mesh.polygon(at, at + 1, next + 1, next);
            }
        }
        return mesh.build();
    }
}
