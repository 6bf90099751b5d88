package org.isolab.render.trace;

import org.isolab.render.scene.Color;
import org.jspecify.annotations.Nullable;

/** What a ray sees when it meets nothing: a plain colour, or a studio that gives mirrors and glass something to show. */
final class Backdrop {
    private static final Color FLOOR = Color.ofSrgb(0x161B28);
    private static final Color HORIZON = Color.ofSrgb(0x55658A);
    private static final Color SKY = Color.ofSrgb(0xD5E0F5);

    private final Color floor;
    private final Color horizon;
    private final Color sky;

    Backdrop(@Nullable Color plain) {
        floor = plain == null ? FLOOR : plain;
        horizon = plain == null ? HORIZON : plain;
        sky = plain == null ? SKY : plain;
    }

    /** Adds the light from a direction, given by its height, under the weights r, g and b. */
    void add(Samples samples, int sample, double up, double r, double g, double b) {
        Color pole = up < 0 ? floor : sky;
        double share = nearnessToPole(up);
        samples.add(
                sample,
                r * mix(horizon.red(), pole.red(), share),
                g * mix(horizon.green(), pole.green(), share),
                b * mix(horizon.blue(), pole.blue(), share));
    }

    Color at(double up) {
        Color pole = up < 0 ? floor : sky;
        double share = nearnessToPole(up);
        return new Color(
                mix(horizon.red(), pole.red(), share),
                mix(horizon.green(), pole.green(), share),
                mix(horizon.blue(), pole.blue(), share));
    }

    private static double nearnessToPole(double up) {
        double rest = 1 - Math.abs(up);
        return 1 - (up < 0 ? rest * rest * rest : rest * rest);
    }

    private static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }

    double brightness() {
        return (horizon.red() + horizon.green() + horizon.blue()) / 3;
    }
}
