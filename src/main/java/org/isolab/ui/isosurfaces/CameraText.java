package org.isolab.ui.isosurfaces;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.isolab.language.Span;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.editor.TextSurface;
import org.jspecify.annotations.Nullable;

/** Writes a view as a {@code camera} statement. */
final class CameraText {
    private CameraText() {}

    /** Replaces the scene's statement, or adds one at the end, and shows it. */
    static void write(TextSurface editor, @Nullable Span existing, Camera view) {
        String text = editor.text().getValue();
        String statement = of(view);
        int start = existing == null ? text.length() : existing.start();
        if (existing == null) {
            String lineEnd = text.endsWith("\n") ? "" : "\n";
            editor.replace(start, start, lineEnd + statement + "\n");
            start += lineEnd.length();
        } else {
            editor.replace(start, existing.end(), statement);
        }
        editor.reveal(start + statement.length(), start + statement.length());
    }

    /** With the digits that can be seen in a picture, whatever the scene's unit. */
    static String of(Camera view) {
        Vec3 arm = view.from().minus(view.to());
        // Looking nearly along z, the small level part of the arm alone sets the turn of the picture.
        double level = Math.hypot(arm.x(), arm.y());
        double finest = Math.min(arm.length() / 500, level > 0 ? level / 100 : Double.POSITIVE_INFINITY);
        int decimals = Math.max(0, (int) Math.ceil(-Math.log10(finest)));
        return "camera(from = " + vector(view.from(), decimals) + ", to = " + vector(view.to(), decimals) + ", fov = "
                + number(view.fov(), 6) + ")";
    }

    private static String vector(Vec3 point, int decimals) {
        return "(" + number(point.x(), decimals) + ", " + number(point.y(), decimals) + ", "
                + number(point.z(), decimals) + ")";
    }

    /** A number as a scene writes it, with no idle zeros. */
    static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
