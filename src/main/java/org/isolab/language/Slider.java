package org.isolab.language;

/**
 * A {@code slider(value, low, high)} whose value is written as a plain number.
 *
 * @param name the name that it defines, or else that of the parameter or statement in which it stands
 * @param span the value with its sign: the text to replace when the slider moves
 * @param low the lower end, widened to hold the value
 * @param high the upper end, widened to hold the value
 */
public record Slider(String name, Span span, double value, double low, double high) {}
