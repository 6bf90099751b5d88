package org.isolab.compress.fit;

import java.util.List;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.model.Part;
import org.isolab.render.scene.Vec3;

/**
 * A piece of the mesh that one part stands for.
 *
 * @param nine its extreme points
 * @param samples points that lie on it; a triangle belongs to the segment that has most of its samples
 */
public record Segment(List<Vec3> nine, Part part, List<Sample> samples) {}
