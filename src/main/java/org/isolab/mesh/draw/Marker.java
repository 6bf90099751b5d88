package org.isolab.mesh.draw;

import org.isolab.render.scene.Vec3;

/** A dot of a fixed size on the screen, with a label that may be empty. */
public record Marker(Vec3 at, int rgb, String label) {}
