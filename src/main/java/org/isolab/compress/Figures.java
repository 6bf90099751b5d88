package org.isolab.compress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.compress.model.Compressed;
import org.isolab.compress.model.Quadric;
import org.isolab.language.Program;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.draw.Marker;
import org.isolab.render.field.Field;
import org.isolab.render.field.Solids;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.joml.Matrix3d;
import org.joml.Matrix4d;

/** The pieces that slides are made of. */
public final class Figures {
    private static final Texts TEXTS = Texts.of("compress");
    private static final int QUADRIC_RESOLUTION = 36;
    private static final double DEGENERATE = 1e-7;

    /** About where the viewer first stands, whether z or y is up. */
    private static final Vec3 TO_VIEWER = new Vec3(0.5, -0.3, 0.8);

    private Figures() {}

    public static Field field(Quadric quadric) {
        return Solids.quadric(
                Arrays.stream(quadric.coefficients()).mapToObj(Field::constant).toList());
    }

    /** A quadric's surface within a box, left open where the box cuts it. */
    public static Mesh sheet(Quadric quadric, Box box) {
        Mesh closed = Polygonizer.mesh(field(quadric), box, QUADRIC_RESOLUTION);
        Box inner = box.grown(-1e-4 * box.diagonal());
        return closed.subset(triangle -> inner.contains(closed.centroid(triangle)));
    }

    /** A graphics card blends triangles in the order given, so a translucent mesh in any other order looks striped. */
    static Mesh backToFront(Mesh mesh) {
        Box box = mesh.bounds();
        long[] keys = new long[mesh.triangleCount()];
        Arrays.setAll(
                keys, t -> (long) (1e6 * mesh.centroid(t).minus(box.low()).dot(TO_VIEWER) / box.diagonal()) << 32 | t);
        Arrays.sort(keys);
        int[] corners = new int[3 * keys.length];
        Arrays.setAll(corners, i -> mesh.corners()[3 * (int) keys[i / 3] + i % 3]);
        return new Mesh(mesh.positions(), corners);
    }

    /** Through its scene, as any user of the file would get it. */
    public static Mesh mesh(Compressed compressed, int resolution) {
        Field field =
                Program.parse(compressed.sceneText()).scene().solids().get(0).field();
        return Polygonizer.mesh(field, compressed.frame().bounds(), resolution);
    }

    /** How far each vertex of a mesh is from another mesh. */
    public static double[] distances(Mesh from, Mesh to) {
        var tree = new TriangleTree(to);
        return IntStream.range(0, from.vertexCount())
                .mapToDouble(v -> to.triangleCount() == 0
                        ? from.bounds().diagonal()
                        : tree.nearest(from.vertex(v)).distance())
                .toArray();
    }

    public static List<Marker> numbered(List<Vec3> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Marker(points.get(i), Slide.POINT, Integer.toString(i + 1)))
                .toList();
    }

    /** What kind of surface a quadric is, in words, judged at the scale of a box. */
    public static String kind(Quadric quadric, Box box) {
        Quadric local = quadric.inCell(box.centre(), box.diagonal() / 2);
        Quadric q = local.times(
                1 / Arrays.stream(local.coefficients()).map(Math::abs).max().orElseThrow());
        var whole = new Matrix4d()
                .set(Arrays.stream(q.matrix()).flatMapToDouble(Arrays::stream).toArray());
        double square = new Matrix3d().set(whole).determinant();
        double minors =
                q.a() * q.b() + q.a() * q.c() + q.b() * q.c() - (q.d() * q.d() + q.e() * q.e() + q.f() * q.f()) / 4;
        if (Math.abs(whole.determinant()) < DEGENERATE * DEGENERATE) {
            return TEXTS.get("kind.degenerate");
        }
        if (minors > 0 && square * (q.a() + q.b() + q.c()) > 0) {
            return TEXTS.get("kind.ellipsoid");
        }
        return TEXTS.get(whole.determinant() > 0 ? "kind.one.sheet" : "kind.two.sheets");
    }
}
