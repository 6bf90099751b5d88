package org.isolab.mesh.contour;

import org.isolab.render.scene.Vec3;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** The tangent planes of one loop of crossings, and the vertex that fits them. Places are in cells, from the cell's. */
final class Planes {
    /** Normals more than 16° apart belong to different faces. */
    private static final double SMOOTH = 0.96;

    /**
     * On a curved surface the chords lie inside and the tangent planes outside. At this share of the way between them
     * the triangles cut off as much volume as they add.
     */
    private static final double BALANCE = 0.8;

    /** A direction in which the planes hold the vertex this much more weakly than in the firmest is left free. */
    private static final double WEAK = 0.008;

    /** How far outside its cell a vertex may go to reach an edge or a corner. */
    private static final double REACH = 1;

    /** Keeps the vertices of neighbouring cells apart, even as floats, when they aim for one point. */
    private static final double CLEARANCE = 0.004;

    private final Vec3[] places;
    private final Vec3[] normals;
    private final Vec3 middle;

    Planes(Crossings crossings, int[] loop, long cell) {
        places = new Vec3[loop.length];
        normals = new Vec3[loop.length];
        Vec3 sum = Vec3.ORIGIN;
        for (int index = 0; index < loop.length; index++) {
            places[index] = crossings.place(loop[index], cell, 0);
            normals[index] = crossings.normal(loop[index]);
            sum = sum.plus(crossings.place(loop[index], cell, 5 * CLEARANCE));
        }
        middle = sum.times(1.0 / loop.length);
    }

    boolean isSmooth() {
        for (int first = 0; first < normals.length; first++) {
            for (int second = 0; second < first; second++) {
                double agreement = normals[first].dot(normals[second]);
                if (agreement < SMOOTH && normals[first].length() * normals[second].length() > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The vertex for a surface that has no edge here. */
    Vec3 rounded() {
        Vec3 normal = Vec3.ORIGIN;
        double height = 0;
        for (int index = 0; index < normals.length; index++) {
            normal = normal.plus(normals[index]);
            height += normals[index].dot(places[index].minus(middle));
        }
        return normal.length() < 0.7 * normals.length
                ? middle
                : middle.plus(normal.times(BALANCE * height / normal.dot(normal)));
    }

    /** The point nearest to all the planes: on the edge where two meet, or at the corner of three. */
    Vec3 sharp() {
        Matrix3d moments = new Matrix3d().zero();
        Vec3 pull = Vec3.ORIGIN;
        for (int index = 0; index < normals.length; index++) {
            Vec3 normal = normals[index];
            for (int entry = 0; entry < 9; entry++) {
                int row = entry / 3;
                int column = entry % 3;
                moments.set(column, row, moments.get(column, row) + normal.get(row) * normal.get(column));
            }
            pull = pull.plus(normal.times(normal.dot(places[index].minus(middle))));
        }
        Vec3 best = rounded();
        Vec3 reached = middle;
        double firmest = 0;
        for (int rank = 0; rank < 3; rank++) {
            Vector3d axis = firmestAxis(moments);
            double firmness = moments.transform(new Vector3d(axis)).dot(axis);
            firmest = Math.max(firmest, firmness);
            Vec3 direction = new Vec3(axis.x, axis.y, axis.z);
            reached = reached.plus(direction.times(direction.dot(pull) / firmness));
            if (!(firmness > WEAK * firmest && beyondCell(reached) <= REACH)) {
                break;
            }
            best = rank == 0 ? best : reached;
            for (int entry = 0; entry < 9; entry++) {
                int row = entry / 3;
                int column = entry % 3;
                moments.set(column, row, moments.get(column, row) - firmness * axis.get(row) * axis.get(column));
            }
        }
        return beyondCell(best) > -CLEARANCE ? best.plus(middle.minus(best).times(CLEARANCE)) : best;
    }

    /** The eigenvector of the largest eigenvalue: squaring a matrix again and again leaves nothing else in it. */
    private static Vector3d firmestAxis(Matrix3d moments) {
        Matrix3d power = new Matrix3d(moments);
        for (int round = 0; round < 12; round++) {
            power.scale(1 / (power.m00 + power.m11 + power.m22));
            power.mul(new Matrix3d(power));
        }
        int column = power.m00 >= Math.max(power.m11, power.m22) ? 0 : power.m11 >= power.m22 ? 1 : 2;
        return power.getColumn(column, new Vector3d()).normalize();
    }

    private static double beyondCell(Vec3 place) {
        return Math.max(Math.abs(place.x() - 0.5), Math.max(Math.abs(place.y() - 0.5), Math.abs(place.z() - 0.5)))
                - 0.5;
    }
}
