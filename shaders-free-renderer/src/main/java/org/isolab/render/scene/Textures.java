package org.isolab.render.scene;

import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;

import java.util.List;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;

/** Solid textures: each mixes paints, which may be textures themselves, by a pattern that fills space. */
public final class Textures {
    /** Moves cell walls off a ground that lies in one. It must stay far below the depth at which solids are painted. */
    private static final double NUDGE = 1e-9;

    private Textures() {}

    /** Cubes of that size; the first paint fills the one from the origin to (size, size, size). */
    public static Paint checker(Paint first, Paint second, Field size) {
        return mix(first, second, parity(cell(X, size).plus(cell(Y, size)).plus(cell(Z, size))));
    }

    /** Layers of that width along a field: z gives level stripes, the distance from an axis gives rings. */
    public static Paint stripes(Paint first, Paint second, Field width, Field along) {
        return mix(first, second, parity(cell(along, width)));
    }

    /** Uneven growth rings round the z axis, about that far apart. */
    public static Paint wood(Paint light, Paint dark, Field size) {
        Field x = X.over(size);
        Field y = Y.over(size);
        Field z = Z.over(size);
        Field wander = noise(x.times(0.3), y.times(0.3), z.times(0.08)).times(0.7);
        Field fibre = noise(x.times(9), y.times(9), z.times(0.4));
        Field rings = Field.length(x, y).plus(wander).plus(fibre.times(0.06)).times(Math.PI);
        return mix(
                light,
                dark,
                rings.sin()
                        .square()
                        .square()
                        .times(0.75)
                        .plus(fibre.times(0.12))
                        .plus(0.12));
    }

    /** Turbulent veins, about that far apart. */
    public static Paint marble(Paint stone, Paint vein, Field size) {
        Field phase = X.plus(Y.times(0.6)).plus(Z.times(0.8)).over(size).times(2.2);
        for (int octave = 1; octave <= 16; octave *= 2) {
            Field frequency = Field.constant(1.3 * octave).over(size);
            phase = phase.plus(noise(X.times(frequency), Y.times(frequency), Z.times(frequency))
                    .times(1.7 / octave));
        }
        return mix(vein, stone, phase.sin().abs().pow(0.7));
    }

    /** Colour by a field: runs evenly through two or more paints as the field goes from low to high. */
    public static Paint gradient(Field field, Field low, Field high, List<Paint> paints) {
        if (paints.size() < 2) {
            throw new IllegalArgumentException("a gradient needs at least 2 colours, not " + paints.size());
        }
        Field place =
                field.minus(low).over(high.minus(low)).times(paints.size() - 1).solid();
        Paint paint = paints.get(0);
        for (int i = 1; i < paints.size(); i++) {
            paint = mix(paint, paints.get(i), place.minus(i - 1).max(Field.ZERO).min(Field.ONE));
        }
        return paint;
    }

    private static Field cell(Field coordinate, Field size) {
        return coordinate.over(size).plus(NUDGE).floor();
    }

    private static Field parity(Field whole) {
        return whole.mod(Field.constant(2));
    }

    /** Shifted, so that the lattice does not show on the coordinate planes. */
    private static Field noise(Field x, Field y, Field z) {
        return Field.of(Op.NOISE, x.plus(0.37), y.plus(0.61), z.plus(0.23));
    }

    private static Paint mix(Paint from, Paint to, Field share) {
        return new Paint(
                mix(from.red(), to.red(), share),
                mix(from.green(), to.green(), share),
                mix(from.blue(), to.blue(), share));
    }

    private static Field mix(Field from, Field to, Field share) {
        return from.plus(to.minus(from).times(share));
    }
}
