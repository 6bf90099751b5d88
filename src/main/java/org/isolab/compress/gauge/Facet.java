package org.isolab.compress.gauge;

/**
 * A flat stand-in for some of a model's surface. Every point of the surface in a cell is within the thickness of one of
 * the cell's facets.
 *
 * @param exact whether the polygon is itself surface, and does not just lie where there may be some
 */
record Facet(Polygon polygon, double thickness, boolean exact) {}
