package org.isolab.compress.gauge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.isolab.mesh.Ints;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Cuts a triangle along the lines where others pass through it or stand on it. Give each thread its own. */
final class Cutter {
    /** Triangles this near each other touch: a file's rounding must not open a crack between two parts. */
    static final double TOUCH = 2e-3;

    private final Triangles mesh;

    /** Of the other triangle in hand: its corners' heights over this one's plane, and how many they share. */
    private final double[] heights = new double[3];

    private int shared;

    /** The planes that stand on the edges of the triangle last fenced. */
    private final Vec3[] inwards = new Vec3[3];

    private final double[] levels = new double[3];
    private int fenced = -1;

    private record Seam(Vec3 start, Vec3 end) {
        double length() {
            return end.minus(start).length();
        }

        /** The part where {@code slope · point + offset} is positive, or null. */
        @Nullable
        Seam above(Vec3 slope, double offset) {
            double atStart = slope.dot(start) + offset;
            double atEnd = slope.dot(end) + offset;
            if (atStart > 0 == atEnd > 0) {
                return atStart > 0 ? this : null;
            }
            Vec3 crossing = Polygon.between(start, end, atStart / (atStart - atEnd));
            return atStart > 0 ? new Seam(start, crossing) : new Seam(crossing, end);
        }
    }

    private record Uncut(Polygon polygon, List<Seam> seams) {}

    Cutter(Triangles mesh) {
        this.mesh = mesh;
    }

    /** Pieces that no other triangle passes through; none if no other meets this one, but as its neighbour. */
    List<Polygon> pieces(int triangle, Ints near) {
        Vec3 normal = mesh.normal(triangle);
        double level = normal.dot(mesh.corner(triangle, 0));
        List<Seam> seams = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            Seam seam = reachesPlane(triangle, near.get(i), normal, level) ? seam(triangle, near.get(i)) : null;
            if (seam != null) {
                seams.add(seam);
            }
        }
        return seams.isEmpty() ? List.of() : cut(triangle, seams);
    }

    /** Whether the other meets the triangle's plane in a line, by more than the corners that they share. */
    private boolean reachesPlane(int triangle, int other, Vec3 normal, double level) {
        double[] xyz = mesh.xyz;
        int over = 0;
        int under = 0;
        shared = 0;
        for (int corner = 0; corner < 3; corner++) {
            int v = mesh.corners[3 * other + corner];
            double height = normal.x() * xyz[3 * v] + normal.y() * xyz[3 * v + 1] + normal.z() * xyz[3 * v + 2] - level;
            heights[corner] = height;
            over += signBit(TOUCH - height);
            under += signBit(TOUCH + height);
            shared += isZero(v ^ mesh.corners[3 * triangle])
                    + isZero(v ^ mesh.corners[3 * triangle + 1])
                    + isZero(v ^ mesh.corners[3 * triangle + 2]);
        }
        return Math.max(over, under) + shared < 3 && over + under > 0 && shared < 2;
    }

    /** This and the next count without a branch, which would be mispredicted for every other neighbour. */
    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static int isZero(int natural) {
        return (natural - 1) >>> 31;
    }

    /** The part of the other's line in the plane that lies on the triangle, or null if it has no length to speak of. */
    private @Nullable Seam seam(int triangle, int other) {
        Vec3 start = null;
        Vec3 end = null;
        for (int corner = 0; corner < 3; corner++) {
            double here = heights[corner];
            double next = heights[(corner + 1) % 3];
            boolean lies = Math.abs(here) <= TOUCH;
            if (lies || (Math.abs(next) > TOUCH && here * next < 0)) {
                Vec3 point = mesh.corner(other, corner);
                start = end;
                end = lies ? point : Polygon.between(point, mesh.corner(other, corner + 1), here / (here - next));
            }
        }
        // A neighbour's line starts at the corner that they share, and would graze a sharp one for a long way.
        double slack = shared > 0 ? TOUCH / 1000 : TOUCH;
        Seam seam = start == null || end == null ? null : new Seam(start, end);
        fence(triangle);
        for (int edge = 0; edge < 3 && seam != null; edge++) {
            seam = seam.above(inwards[edge], slack - levels[edge]);
        }
        return seam != null && seam.length() > 4 * TOUCH ? seam : null;
    }

    private void fence(int triangle) {
        for (int edge = 0; edge < 3 && fenced != triangle; edge++) {
            Vec3 from = mesh.corner(triangle, edge);
            inwards[edge] = mesh.normal(triangle)
                    .cross(mesh.corner(triangle, edge + 1).minus(from))
                    .unit();
            levels[edge] = inwards[edge].dot(from);
        }
        fenced = triangle;
    }

    private List<Polygon> cut(int triangle, List<Seam> seams) {
        List<Polygon> pieces = new ArrayList<>();
        Deque<Uncut> waiting = new ArrayDeque<>();
        waiting.push(new Uncut(
                new Polygon(mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)), seams));
        while (!waiting.isEmpty()) {
            Uncut next = waiting.pop();
            if (next.seams.isEmpty()) {
                pieces.add(next.polygon);
                continue;
            }
            Seam knife = next.seams.remove(next.seams.size() / 2);
            Vec3 across =
                    mesh.normal(triangle).cross(knife.end.minus(knife.start)).unit();
            for (Vec3 side : List.of(across, across.times(-1))) {
                Polygon part = next.polygon.above(side, -side.dot(knife.start));
                if (part.hasArea()) {
                    waiting.push(new Uncut(part, above(next.seams, side, -side.dot(knife.start) - TOUCH)));
                }
            }
        }
        return pieces;
    }

    private static List<Seam> above(List<Seam> seams, Vec3 slope, double offset) {
        List<Seam> kept = new ArrayList<>();
        for (Seam seam : seams) {
            Seam part = seam.above(slope, offset);
            if (part != null && part.length() > TOUCH) {
                kept.add(part);
            }
        }
        return kept;
    }
}
