package org.isolab.render.scene;

/** A point light that casts shadows. It does not fade with distance, so a scene looks the same in any unit. */
public record Light(Vec3 at, Color color) {
    public Light {
        if (!at.isFinite()) {
            throw new IllegalArgumentException("not a place for a light: " + at);
        }
    }
}
