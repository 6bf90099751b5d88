package org.isolab.language;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Locale;
import java.util.Objects;

/** Short ways to try a scene. In a scene's text, ¶ stands for a line end. */
final class Scenes {
    /** The point at which tests look, unless they name another. */
    static final double X = 0.3;

    static final double Y = -0.7;
    static final double Z = 1.1;

    private Scenes() {}

    static Program parse(String scene) {
        return Program.parse(scene.replace('¶', '\n'));
    }

    static double value(String scene) {
        return valueAt(scene, X, Y, Z);
    }

    /** The first solid's value. A text with no show is taken as a formula. */
    static double valueAt(String scene, double x, double y, double z) {
        boolean whole = scene.toLowerCase(Locale.ROOT).contains("show(");
        return parse(whole ? scene : "show(" + scene + ")").samplers().get(0).valueAt(x, y, z);
    }

    static Diagnostic error(String scene) {
        SceneException error = catchThrowableOfType(SceneException.class, () -> parse(scene));
        return Objects.requireNonNull(error, "the scene has no error").diagnostic();
    }

    /** The handout's union. */
    static double union(double f, double g, double alpha) {
        return (f + g + Math.sqrt(f * f + g * g - 2 * alpha * f * g)) / (1 + alpha);
    }

    /** The handout's intersection. */
    static double intersection(double f, double g, double alpha) {
        return (f + g - Math.sqrt(f * f + g * g - 2 * alpha * f * g)) / (1 + alpha);
    }
}
