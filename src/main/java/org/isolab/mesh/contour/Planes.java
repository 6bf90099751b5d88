package org.isolab.mesh.contour;

import java.util.Arrays;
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

    private static final int MOST = 12;

    // Plain numbers, used again for each cell: vectors took a new process a second longer for a million triangles.
    private final double[] places = new double[3 * MOST];
    private final double[] normals = new double[3 * MOST];
    private final double[] middle = new double[3];
    private final double[] rounded = new double[3];
    private final Crossings crossings;
    private int size;

    Planes(Crossings crossings) {
        this.crossings = crossings;
    }

    void clear() {
        size = 0;
        Arrays.fill(middle, 0);
    }

    /** Adds the plane of one crossing of a cell's loop. */
    void add(int crossing, long cell) {
        for (int axis = 0; axis < 3; axis++) {
            places[3 * size + axis] = crossings.place(crossing, cell, 0, axis);
            normals[3 * size + axis] = crossings.normal(crossing, axis);
            middle[axis] += crossings.place(crossing, cell, 5 * CLEARANCE, axis);
        }
        size++;
    }

    /** Ends the loop, and finds the vertex for a surface that has no edge here. */
    void close() {
        double height = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            middle[axis] /= size;
            rounded[axis] = 0;
            for (int at = axis; at < 3 * size; at += 3) {
                rounded[axis] += normals[at];
                height += normals[at] * (places[at] - middle[axis]);
            }
            squared += rounded[axis] * rounded[axis];
        }
        double share = Math.sqrt(squared) < 0.7 * size ? 0 : BALANCE * height / squared;
        for (int axis = 0; axis < 3; axis++) {
            rounded[axis] = middle[axis] + share * rounded[axis];
        }
    }

    double rounded(int axis) {
        return rounded[axis];
    }

    boolean isSmooth() {
        for (int first = 0; first < size; first++) {
            for (int second = 0; second < first; second++) {
                if (agreement(first, second) < SMOOTH && agreement(first, first) * agreement(second, second) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private double agreement(int first, int second) {
        return normals[3 * first] * normals[3 * second]
                + normals[3 * first + 1] * normals[3 * second + 1]
                + normals[3 * first + 2] * normals[3 * second + 2];
    }

    static Vec3 vector(double[] numbers, int index) {
        return new Vec3(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
    }

    /** The point nearest to all the planes: on the edge where two meet, or at the corner of three. */
    Vec3 sharp() {
        Matrix3d moments = new Matrix3d().zero();
        Vec3 centre = vector(middle, 0);
        Vec3 pull = Vec3.ORIGIN;
        for (int index = 0; index < size; index++) {
            Vec3 normal = vector(normals, index);
            for (int entry = 0; entry < 9; entry++) {
                int row = entry / 3;
                int column = entry % 3;
                moments.set(column, row, moments.get(column, row) + normal.get(row) * normal.get(column));
            }
            pull = pull.plus(normal.times(normal.dot(vector(places, index).minus(centre))));
        }
        Vec3 best = vector(rounded, 0);
        Vec3 reached = centre;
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
        return beyondCell(best) > -CLEARANCE ? best.plus(centre.minus(best).times(CLEARANCE)) : best;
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
