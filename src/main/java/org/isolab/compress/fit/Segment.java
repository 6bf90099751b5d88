package org.isolab.compress.fit;

import java.util.List;
import org.isolab.compress.model.Part;
import org.isolab.render.scene.Vec3;

/** A piece of the mesh, its nine extreme points, and the part that stands for it. */
public record Segment(List<Integer> triangles, List<Vec3> nine, Part part) {}
