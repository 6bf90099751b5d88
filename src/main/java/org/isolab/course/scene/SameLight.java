package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import org.isolab.course.Reason;
import org.isolab.language.Span;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Vec3;

/** Surfaces get the target's light, whichever way they face and wherever they are, from however many lamps. */
record SameLight() implements Criterion {
    /** As a share of all the target's light. */
    private static final double TOLERANCE = 0.035;

    @Override
    public List<Reason> faults(Pair pair) {
        List<Light> yours = pair.yours().scene().lights();
        List<Light> wanted = pair.target().scene().lights();
        if (yours.isEmpty() || wanted.isEmpty()) {
            return yours.size() == wanted.size()
                    ? List.of()
                    : List.of(Words.note(yours.isEmpty() ? "light.none" : "light.own"));
        }
        Box bounds = pair.target().renderer().bounds();
        double allowed = TOLERANCE * total(wanted).length();
        double worst = 0;
        Vec3 facing = Vec3.ORIGIN;
        Vec3 excess = Vec3.ORIGIN;
        for (Vec3 point : Points.grid(bounds, 3)) {
            for (Vec3 normal : Points.DIRECTIONS) {
                Vec3 difference = falling(yours, point, normal).minus(falling(wanted, point, normal));
                if (difference.length() > worst) {
                    worst = difference.length();
                    facing = normal;
                    excess = difference;
                }
            }
        }
        if (worst <= allowed) {
            return List.of();
        }
        List<Reason> faults = oddLamp(pair, bounds.centre());
        if (!faults.isEmpty()) {
            return faults;
        }
        String side = Words.get("facing." + Words.side(facing));
        return List.of(Words.note(excess.x() + excess.y() + excess.z() > 0 ? "light.much" : "light.little", side));
    }

    /** If all lamps but one are right, tells what is wrong with that one. */
    private static List<Reason> oddLamp(Pair pair, Vec3 centre) {
        List<Light> all = pair.yours().scene().lights();
        List<Light> yours = new ArrayList<>(all);
        List<Light> wanted = new ArrayList<>(pair.target().scene().lights());
        wanted.removeIf(yours::remove);
        if (yours.size() != 1 || wanted.size() != 1) {
            return List.of();
        }
        Light lamp = yours.get(0);
        Span place = pair.yours().program().lightSpans().get(all.indexOf(lamp));
        Vec3 arm = lamp.at().minus(centre);
        Vec3 wantedArm = wanted.get(0).at().minus(centre);
        List<Reason> faults = new ArrayList<>(Bearing.of(arm).faults(Bearing.of(wantedArm), "light", place));
        Vec3 color = total(yours);
        Vec3 wantedColor = total(wanted);
        double power = color.length() / wantedColor.length();
        if (color.unit().minus(wantedColor.unit()).length() > TOLERANCE) {
            faults.add(Words.note(place, "light.color"));
        } else if (Math.abs(power - 1) > TOLERANCE) {
            faults.add(Words.note(place, power > 1 ? "light.bright" : "light.dim"));
        }
        if (faults.isEmpty() && Math.abs(arm.length() / wantedArm.length() - 1) > 0.1) {
            faults.add(Words.note(place, arm.length() > wantedArm.length() ? "light.far" : "light.near"));
        }
        return faults;
    }

    /** Red, green and blue by Lambert's law. */
    private static Vec3 falling(List<Light> lights, Vec3 point, Vec3 normal) {
        Vec3 sum = Vec3.ORIGIN;
        for (Light light : lights) {
            double cosine = light.at().minus(point).unit().dot(normal);
            sum = cosine > 0 ? sum.plus(total(List.of(light)).times(cosine)) : sum;
        }
        return sum;
    }

    private static Vec3 total(List<Light> lights) {
        return lights.stream()
                .map(Light::color)
                .map(color -> new Vec3(color.red(), color.green(), color.blue()))
                .reduce(Vec3.ORIGIN, Vec3::plus);
    }
}
