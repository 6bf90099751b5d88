package org.isolab.ui.mesh;

import org.isolab.render.scene.Vec3;

/** A point on a surface, and the model's place in the view's list. */
public record Pick(int model, int triangle, Vec3 point) {}
