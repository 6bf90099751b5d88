package org.isolab.compress.gauge;

import org.isolab.render.scene.Vec3;

/** A point of a model's surface, and its distance from the mesh. */
public record Stray(Vec3 point, double distance) {}
