package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import org.isolab.course.Reason;
import org.isolab.language.Span;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The direction from a subject to a camera or a light, in degrees.
 *
 * @param around counter-clockwise from x, seen from above
 * @param above over the horizon
 */
record Bearing(double around, double above) {
    private static final double TOLERANCE = 2;

    static Bearing of(Vec3 arm) {
        return new Bearing(
                Math.toDegrees(StrictMath.atan2(arm.y(), arm.x())),
                Math.toDegrees(StrictMath.atan2(arm.z(), StrictMath.hypot(arm.x(), arm.y()))));
    }

    /** How this one is off, in the sentences under a key. */
    List<Reason> faults(Bearing wanted, String key, @Nullable Span place) {
        List<Reason> faults = new ArrayList<>();
        double turn = Math.IEEEremainder(wanted.around - around, 360);
        double nearness = StrictMath.cos(Math.toRadians(Math.max(Math.abs(above), Math.abs(wanted.above))));
        if (Math.abs(turn) * nearness > TOLERANCE) {
            faults.add(Words.note(place, key + (turn > 0 ? ".ccw" : ".cw"), Math.round(Math.abs(turn))));
        }
        if (Math.abs(above - wanted.above) > TOLERANCE) {
            String way = above > wanted.above ? ".high" : ".low";
            faults.add(Words.note(place, key + way, Math.round(above), Math.round(wanted.above)));
        }
        return faults;
    }
}
