package org.isolab.render.trace;

import java.util.List;
import java.util.stream.Stream;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.tape.Tape;

/** A material in the terms that shading uses. */
final class Finish {
    final Material material;

    /** The share of light that is scattered, and that which meets glass. The rest is mirrored. */
    final double matte;

    final double glass;

    /** How much of its colour glass gives to light that enters it: none when clear, half at transparency 0.9. */
    final double tint;

    /** Red, green and blue; empty for a uniform colour. */
    final List<Tape> channels;

    /** The colour if it is uniform, else a grey that stands for it in shadows. */
    final double[] flat;

    Finish(Material material) {
        this.material = material;
        matte = (1 - material.reflect()) * (1 - material.transparency());
        glass = (1 - material.reflect()) * material.transparency();
        tint = Math.min(1, 1.8 * Math.sqrt(1 - material.transparency()));
        Paint paint = material.paint();
        channels = paint.isUniform()
                ? List.of()
                : Stream.of(paint.red(), paint.green(), paint.blue())
                        .map(Tape::ofValues)
                        .toList();
        flat = Stream.of(paint.red(), paint.green(), paint.blue())
                .mapToDouble(channel -> paint.isUniform() ? unit(channel.value()) : 0.6)
                .toArray();
    }

    static double unit(double value) {
        return value > 1 ? 1 : value > 0 ? value : 0;
    }

    /** The share of a colour channel that gets through to a shadow. Glass scatters some, so it always casts one. */
    double passing(int channel) {
        double spared = material.ior() == 1 ? 1 : 0.75;
        return spared * glass * (1 - tint * (1 - flat[channel]));
    }
}
