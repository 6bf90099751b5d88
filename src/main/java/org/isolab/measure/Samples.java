package org.isolab.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Welder;
import org.isolab.render.scene.Vec3;

/** Scans of our own making, in millimetres. Saved studies and labs name them, so their shapes never change. */
public final class Samples {
    public static final List<String> NAMES = List.of("face", "plate", "ball");

    /** What stands before a sample's name where a file's path could. */
    public static final String PREFIX = "sample:";

    /** The face's plane of symmetry is x = this, since a scanner knows nothing of it. */
    private static final double MIDLINE = 12;

    /** Mounds of the face's right half: x, y, half-width, half-height and rise. Each has its twin on the left. */
    private static final double[][] FEATURES = {
        {0, 8, 6.5, 22, 3.6}, // bridge of the nose
        {0, -7, 8, 13, 5},
        {0, -16, 8, 7.5, 4.6}, // its tip
        {12, -20, 6, 5.5, 6.5}, // its wings
        {30, 22, 18, 11, -9}, // eye sockets
        {31, 21, 11, 6, 5.5}, // closed lids
        {31, 18, 11, 1.3, -1.5},
        {28, 37, 22, 7, 3.5}, // brows
        {44, -6, 16, 14, 3}, // cheekbones
        {0, -43, 24, 17, 3},
        {6, -39, 13, 4, 2.7}, // lips
        {0, -49, 15, 4.5, 2.3},
        {8, -44, 15, 1.5, -1.8},
        {0, -75, 22, 14, 6.5} // chin
    };

    private static final Map<String, Scan> MADE = new HashMap<>();

    private Samples() {}

    public static synchronized Optional<Scan> named(String name) {
        return NAMES.contains(name) ? Optional.of(MADE.computeIfAbsent(name, Samples::make)) : Optional.empty();
    }

    private static Scan make(String name) {
        return Scan.of(
                switch (name) {
                    case "face" -> face();
                    case "plate" -> plate();
                    default -> ball(Vec3.ORIGIN, 40, 48);
                });
    }

    /** A mask with a swollen cheek, and two of the small holes that a scanner leaves. */
    private static Mesh face() {
        Mesh mask = sheet(140, (u, v) -> {
            // The square is pressed into a disc, and the disc is laid on an ellipsoid.
            double x = u * Math.sqrt(1 - 0.42 * v * v);
            double y = v * Math.sqrt(1 - 0.42 * u * u);
            double reach = Math.max(1e-9, Math.hypot(x, y));
            double out = Math.sin(1.2 * reach) / reach;
            double across = 74 * x * out * (1 + 0.13 * y * out);
            double up = 102 * y * out;
            double front = 66 * Math.cos(1.2 * reach) + mound(across - 40, up + 27, 21, 6.5);
            for (double[] feature : FEATURES) {
                double fall = Math.pow((up - feature[1]) / feature[3], 2);
                front += feature[4]
                        * (Math.exp(-fall - Math.pow((across - feature[0]) / feature[2], 2))
                                + Math.exp(-fall - Math.pow((across + feature[0]) / feature[2], 2)));
            }
            return new Vec3(MIDLINE + across, up, front);
        });
        return mask.subset(triangle -> {
            Vec3 at = mask.centroid(triangle);
            return Math.hypot(at.x() - MIDLINE + 24, at.y() - 62) > 3.5
                    && Math.hypot(at.x() - MIDLINE - 52, at.y() - 46) > 2.5;
        });
    }

    /** A flat sheet with a bump and a dent. */
    private static Mesh plate() {
        return sheet(
                110,
                (u, v) -> new Vec3(
                        60 * u, 40 * v, mound(60 * u + 28, 40 * v, 20, 12) - mound(60 * u - 28, 40 * v, 18, 9)));
    }

    /** A smooth mound that ends at its radius. Its volume is π/3 × radius² × height. */
    private static double mound(double x, double y, double radius, double height) {
        return height * Math.pow(Math.max(0, 1 - (x * x + y * y) / (radius * radius)), 2);
    }

    /** A closed sphere of 12 × cells² even triangles: a cube's grid, blown up. */
    public static Mesh ball(Vec3 centre, double radius, int cells) {
        List<Mesh> sides = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            Frame frame =
                    Frame.around(Vec3.ORIGIN, Plane.across(side / 2, 0).normal().times(side % 2 == 0 ? 1 : -1));
            sides.add(sheet(
                    cells,
                    (u, v) -> centre.plus(frame.direction(
                                    new Vec3(Math.tan(Math.PI / 4 * u), Math.tan(Math.PI / 4 * v), 1).unit())
                            .times(radius))));
        }
        return Welder.weld(Mesh.joined(sides));
    }

    /** The image of the square from -1 to 1, in so many cells a side. */
    public static Mesh sheet(int cells, BiFunction<Double, Double, Vec3> place) {
        MeshBuilder sheet = new MeshBuilder();
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                int last = sheet.vertex(place.apply(2.0 * column / cells - 1, 2.0 * row / cells - 1));
                int below = last - cells - 1;
                if (row > 0 && column > 0 && (2 * row > cells) == (2 * column > cells)) {
                    sheet.triangle(below - 1, below, last);
                    sheet.triangle(below - 1, last, last - 1);
                } else if (row > 0 && column > 0) {
                    sheet.triangle(below - 1, below, last - 1);
                    sheet.triangle(below, last, last - 1);
                }
            }
        }
        return sheet.build();
    }
}
