package org.isolab.ui.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport;
import org.jspecify.annotations.Nullable;

/**
 * One ray of a pixel's tree, with what a student reads about it.
 *
 * @param depth 0 for the camera's ray, 1 for its branches, and so on
 * @param leaving its angle from the normal at the surface that it belongs to, in degrees; NaN for the camera's ray
 * @param arriving its angle from the normal of the surface that it hits; NaN if it hits none
 * @param share of the pixel's brightness that comes by it, its branches included
 */
record Ray(RayReport report, int depth, double leaving, double arriving, double share, String text) {
    /** The ray and all that it gives rise to, each before its own branches. */
    static List<Ray> tree(RayReport camera, Shown scene) {
        List<Ray> rays = new ArrayList<>();
        add(camera, null, 0, brightness(camera.light()), scene, rays);
        return rays;
    }

    private static void add(
            RayReport report, @Nullable Vec3 leftNormal, int depth, double total, Shown scene, List<Ray> rays) {
        double leaving = angle(report.direction(), leftNormal);
        double arriving = angle(report.direction(), report.normal());
        double share = total > 0 ? brightness(report.light()) / total : 0;
        String fate;
        if (report.kind() == RayReport.Kind.SHADOW) {
            fate = Insight.TEXTS.get(brightness(report.light()) > 0 ? "ray.lit" : "ray.blocked");
        } else if (report.normal() == null) {
            fate = Insight.TEXTS.get("ray.sky");
        } else {
            String met = report.solid() < 0 ? Insight.TEXTS.get("ray.ground") : scene.name(report.solid());
            fate = Insight.TEXTS.get("ray.hit", met, Math.round(arriving));
        }
        String key = "ray." + report.kind().name().toLowerCase(Locale.ROOT);
        rays.add(new Ray(report, depth, leaving, arriving, share, Insight.TEXTS.get(key, Math.round(leaving), fate)));
        report.branches().forEach(branch -> add(branch, report.normal(), depth + 1, total, scene, rays));
    }

    private static double angle(Vec3 direction, @Nullable Vec3 normal) {
        return normal == null ? Double.NaN : Math.toDegrees(Math.acos(Math.min(1, Math.abs(direction.dot(normal)))));
    }

    private static double brightness(Color light) {
        return 0.2126 * light.red() + 0.7152 * light.green() + 0.0722 * light.blue();
    }

    Vec3 at(double distance) {
        return report.origin().plus(report.direction().times(distance));
    }
}
