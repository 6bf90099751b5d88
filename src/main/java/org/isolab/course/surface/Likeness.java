package org.isolab.course.surface;

/**
 * Tolerances, as shares of a surface's size.
 *
 * @param trivialWithin how far from a plane, a box or a quadric a surface is still trivial
 * @param sameWithin how far from another a surface is still the same solid
 */
public record Likeness(double trivialWithin, double sameWithin) {}
