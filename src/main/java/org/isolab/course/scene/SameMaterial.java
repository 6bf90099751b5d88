package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isolab.course.Reason;
import org.isolab.render.scene.Material;

/** Each solid, and the ground, mirrors, passes and bends light as the target's does. */
record SameMaterial() implements Criterion {
    private static final double TOLERANCE = 0.025;

    @Override
    public List<Reason> faults(Pair pair) {
        return Counterpart.faults(pair, SameMaterial::faults);
    }

    /** What cannot be seen is not compared: nothing behind a perfect mirror, and no index but that of glass. */
    private static List<Reason> faults(Counterpart solid) {
        Material wanted = solid.wanted().material();
        List<Reason> faults = new ArrayList<>();
        compare(solid, "reflect", Material::reflect, faults);
        if (wanted.reflect() < 1) {
            compare(solid, "transparency", Material::transparency, faults);
            compare(solid, "glow", Material::glow, faults);
            if (wanted.transparency() > 0 && solid.yours().material().transparency() > 0) {
                compare(solid, "ior", Material::ior, faults);
            }
        }
        if (wanted.glow() < 1) {
            compare(solid, "shine", Material::shine, faults);
        }
        return faults;
    }

    private static void compare(Counterpart solid, String name, ToDoubleFunction<Material> of, List<Reason> faults) {
        double yours = of.applyAsDouble(solid.yours().material());
        double wanted = of.applyAsDouble(solid.wanted().material());
        if (Math.abs(yours - wanted) > TOLERANCE) {
            String way = yours > wanted ? ".more" : yours == 0 ? ".none" : ".less";
            faults.add(Words.note(solid.place(name), "material." + name + way, solid.name(), yours));
        }
    }
}
