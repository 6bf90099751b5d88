package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import org.isolab.course.Reason;
import org.isolab.language.Span;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;

/** The camera takes the target's picture. It may look at any point of the same line of sight. */
record SameCamera() implements Criterion {
    private static final double AIM_DEGREES = 0.75;
    private static final double SIZE_SHARE = 0.03;

    @Override
    public List<Reason> faults(Pair pair) {
        Camera yours = pair.yours().scene().camera();
        if (yours == null) {
            return List.of(Words.note("camera.none"));
        }
        Camera wanted = pair.target().renderer().camera();
        Span place = pair.yours().program().cameraSpan();
        Vec3 arm = yours.from().minus(wanted.to());
        Vec3 wantedArm = wanted.from().minus(wanted.to());
        List<Reason> faults = new ArrayList<>(Bearing.of(arm).faults(Bearing.of(wantedArm), "camera", place));
        if (!(-arm.unit().dot(yours.forward()) > StrictMath.cos(Math.toRadians(AIM_DEGREES)))) {
            double right = -arm.dot(yours.right());
            double up = -arm.dot(yours.up());
            String way = Math.abs(up) >= Math.abs(right) ? (up > 0 ? "below" : "above") : right > 0 ? "left" : "right";
            faults.add(Words.note(place, "camera.aim." + way));
        }
        double distance = arm.length() / wantedArm.length();
        double size = spread(wanted) / (spread(yours) * distance);
        if (Math.abs(size - 1) > SIZE_SHARE) {
            faults.add(Words.note(place, size > 1 ? "camera.large" : "camera.small"));
        } else if (Math.abs(distance - 1) > 2 * SIZE_SHARE) {
            faults.add(Words.note(place, distance > 1 ? "camera.far" : "camera.near"));
        }
        return faults;
    }

    private static double spread(Camera camera) {
        return StrictMath.tan(Math.toRadians(camera.fov()) / 2);
    }
}
