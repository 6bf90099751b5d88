package org.isolab.render.scene;

import org.isolab.render.field.Field;

/** A colour that may change from point to point: three fields in linear light, each cut to [0, 1] when drawn. */
public record Paint(Field red, Field green, Field blue) {
    public static Paint of(Color color) {
        return new Paint(Field.constant(color.red()), Field.constant(color.green()), Field.constant(color.blue()));
    }

    public boolean isUniform() {
        return red.isConstant() && green.isConstant() && blue.isConstant();
    }
}
