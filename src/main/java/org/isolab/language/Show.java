package org.isolab.language;

import java.util.Map;
import org.isolab.render.scene.Material;

/**
 * A {@code show} or a {@code ground} statement.
 *
 * @param solid what is shown; for a ground, the half-space under it
 * @param color the colour or texture, which is a default one if none is written
 * @param span the whole statement
 * @param arguments where each argument that is written stands, by its parameter's name
 */
public record Show(Term solid, Term color, Material material, Span span, Map<String, Span> arguments) {
    public Show {
        arguments = Map.copyOf(arguments);
    }
}
