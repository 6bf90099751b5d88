package org.isolab.compress.gauge;

import org.isolab.render.scene.Vec3;

/** A point of a mesh, with the outward normal of its triangle. */
public record Sample(Vec3 point, Vec3 normal, int triangle) {}
