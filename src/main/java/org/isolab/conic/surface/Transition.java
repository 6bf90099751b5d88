package org.isolab.conic.surface;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isolab.conic.Arc;
import org.isolab.conic.Figure.Point;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Welder;
import org.isolab.render.scene.Vec3;

/**
 * A surface from one section to another. Each section between is four conic arcs inscribed in a quadrilateral;
 * neighbours meet on a side, their common tangent. Heights and fullness run from 0 to 1.
 */
public enum Transition {
    /** From a 3 by 1.6 rectangle to a circle of radius 0.9. */
    INTAKE(3) {
        @Override
        public List<Segment> section(double height, double fullness) {
            double eased = height * height * (3 - 2 * height);
            double x = 1.5 * (1 - eased) + 0.9 * eased;
            double y = 0.8 * (1 - eased) + 0.9 * eased;
            double rounded = height / (height + (1 - height) * Math.pow(8, 2 * fullness - 1.5));
            return inscribed(
                    List.of(Point.at(x, y), Point.at(-x, y), Point.at(-x, -y), Point.at(x, -y)),
                    0.5,
                    1 - rounded * (2 - Math.sqrt(2)));
        }
    },

    /** From a square of side 2 to a triangle. Two of the square's corners run to one of the triangle's. */
    SQUARE_TO_TRIANGLE(2.6) {
        @Override
        public List<Segment> section(double height, double fullness) {
            var shared = Point.at(-1, -0.65);
            List<Point> corners = List.of(
                    Arc.between(Point.at(-1, -1), shared, height),
                    Arc.between(Point.at(1, -1), Point.at(1, -0.65), height),
                    Arc.between(Point.at(1, 1), Point.at(0, 1.05), height),
                    Arc.between(Point.at(-1, 1), shared, height));
            // The first arc's end slides to its corner, so that this arc shrinks to a point.
            return inscribed(corners, (1 - height) / 2, 1 - 4 * height * (1 - height) * (0.62 - 0.5 * fullness));
        }
    };

    private static final int LEVELS = 60;
    private static final int PIECES = 24;

    private final double length;

    Transition(double length) {
        this.length = length;
    }

    /** Counter-clockwise. */
    public abstract List<Segment> section(double height, double fullness);

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** The arcs join at the sides' middles, but on the first side at this share of it. */
    static List<Segment> inscribed(List<Point> corners, double firstShare, double discriminant) {
        List<Point> joints = IntStream.range(0, 4)
                .mapToObj(side ->
                        Arc.between(corners.get(side), corners.get((side + 1) % 4), side == 0 ? firstShare : 0.5))
                .toList();
        return IntStream.range(0, 4)
                .mapToObj(
                        arc -> new Segment(joints.get((arc + 3) % 4), corners.get(arc), joints.get(arc), discriminant))
                .toList();
    }

    public Vec3 lift(Point point, double height) {
        return new Vec3(point.x(), point.y(), height * length);
    }

    /** The lengthwise curve through one arc's guide points. */
    public List<Vec3> guide(int arc, double fullness) {
        return heights()
                .mapToObj(height -> lift(section(height, fullness).get(arc).guidePoint(), height))
                .toList();
    }

    /** Closer together at the ends, where corners round off. */
    private static DoubleStream heights() {
        return IntStream.rangeClosed(0, LEVELS).mapToDouble(level -> (1 - Math.cos(Math.PI * level / LEVELS)) / 2);
    }

    /** Facing outward; with lids it is a closed solid. */
    public Mesh mesh(double fullness, boolean lids) {
        var mesh = new MeshBuilder();
        heights()
                .forEach(height -> section(height, fullness).stream()
                        .flatMap(arc -> arc.points(PIECES).stream()
                                .limit(PIECES)
                                .map(point -> arc.isPoint() ? arc.start() : point))
                        .forEach(point -> mesh.vertex(lift(snapped(point), height))));
        int ring = 4 * PIECES;
        int bottom = lids ? mesh.vertex(0, 0, 0) : 0;
        int top = lids ? mesh.vertex(0, 0, length) : 0;
        for (int at = 0; at < ring; at++) {
            int next = (at + 1) % ring;
            for (int low = 0; low < LEVELS * ring; low += ring) {
                quad(mesh, low + at, low + next, low + ring + next, low + ring + at);
            }
            if (lids) {
                mesh.triangle(bottom, next, at);
                mesh.triangle(top, LEVELS * ring + at, LEVELS * ring + next);
            }
        }
        Mesh welded = Welder.weld(mesh.build());
        return welded.subset(face -> welded.areaVector(face).length() > 0);
    }

    /** So that the points of an arc that has shrunk are one vertex. */
    private static Point snapped(Point point) {
        return Point.at(Math.rint(point.x() * 1e9) / 1e9, Math.rint(point.y() * 1e9) / 1e9);
    }

    /** Split along the shorter diagonal, which follows a rounded edge and does not cut across it. */
    private static void quad(MeshBuilder mesh, int a, int b, int c, int d) {
        if (mesh.place(a).minus(mesh.place(c)).length()
                <= mesh.place(b).minus(mesh.place(d)).length()) {
            mesh.triangle(a, b, c);
            mesh.triangle(a, c, d);
        } else {
            mesh.triangle(a, b, d);
            mesh.triangle(b, c, d);
        }
    }
}
