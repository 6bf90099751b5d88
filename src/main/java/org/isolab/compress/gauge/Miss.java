package org.isolab.compress.gauge;

/** A point of the mesh, and its distance from a model's surface. */
public record Miss(Sample sample, double distance) {}
