package org.isolab.course.effect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isolab.course.surface.Likeness;
import org.isolab.course.surface.Trivial;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Vec3;

/**
 * How a lab reads its rubric's words.
 *
 * @param views directions from the solids to the eye, besides the scene's camera
 * @param pictureHeight a change counts if it fills a pixel of a picture this high
 * @param colourChange the least change of a colour that counts, of 255 levels
 * @param trivial the kinds of surface that are trivial
 * @param textbook formulas that are the same surface as the library solid of that name
 * @param revolvedIsNew whether a revolved figure is a surface of its own, and not the figure under an operation
 * @param workLimit in operations of a field at a point
 */
public record Readings(
        List<Vec3> views,
        int pictureHeight,
        int colourChange,
        Likeness likeness,
        Set<Trivial> trivial,
        Map<String, List<Field>> textbook,
        boolean revolvedIsNew,
        boolean operationsByHand,
        boolean transformOfTrivial,
        boolean groundTexture,
        long workLimit) {
    public Readings {
        views = List.copyOf(views);
        trivial = Set.copyOf(trivial);
        textbook = Map.copyOf(textbook);
    }
}
