package org.isolab.render.scene;

/** An endless, level, opaque plane; its material's transparency is ignored. */
public record Ground(double z, Material material) {
    public Ground {
        if (!Double.isFinite(z)) {
            throw new IllegalArgumentException("not a height for the ground: " + z);
        }
    }
}
