package org.isolab.render.scene;

import org.isolab.render.field.Field;
import org.jspecify.annotations.Nullable;

/**
 * A shown solid: the points at which the field is at least 0.
 *
 * @param cut the box at which the solid is cut and closed; without one its extent is found
 */
public record Solid(
        Field field, Material material, @Nullable Box cut) {
    public Solid(Field field, Material material) {
        this(field, material, null);
    }
}
