package org.isolab.mesh.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.isolab.mesh.Frame;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** A line through points, of a fixed width on the screen. Surfaces in front of it hide it. */
public record Stroke(List<Vec3> points, int rgb, double pixelsWide, boolean closed) {
    /** The edges of a box. */
    public static List<Stroke> box(Box box, int rgb) {
        Vec3[] corners = new Vec3[8];
        Arrays.setAll(
                corners,
                corner -> new Vec3(
                        (corner % 4 == 1 || corner % 4 == 2 ? box.high() : box.low()).x(),
                        (corner % 4 >= 2 ? box.high() : box.low()).y(),
                        (corner >= 4 ? box.high() : box.low()).z()));
        List<Stroke> strokes = new ArrayList<>();
        strokes.add(new Stroke(List.of(corners).subList(0, 4), rgb, 1, true));
        strokes.add(new Stroke(List.of(corners).subList(4, 8), rgb, 1, true));
        for (int corner = 0; corner < 4; corner++) {
            strokes.add(new Stroke(List.of(corners[corner], corners[corner + 4]), rgb, 1, false));
        }
        return strokes;
    }

    /** Tells of each straight piece, as an eye sees its ends, if they are both in front of it. */
    public void forEachPiece(Eye eye, BiConsumer<Vec3, Vec3> action) {
        Frame camera = eye.camera();
        for (int end = closed ? 0 : 1; end < points.size(); end++) {
            Vec3 from = camera.local(points.get((end + points.size() - 1) % points.size()));
            Vec3 to = camera.local(points.get(end));
            if (-from.z() > eye.near() && -to.z() > eye.near()) {
                action.accept(from, to);
            }
        }
    }
}
