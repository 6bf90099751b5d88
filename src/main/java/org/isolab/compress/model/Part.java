package org.isolab.compress.model;

import java.util.List;

/**
 * A base quadric and its perturbations.
 *
 * @param softness how many times the base is halved, which lets perturbations carry the surface far from it
 */
public record Part(Shape base, int softness, List<Perturbation> perturbations) {
    public Part {
        perturbations = List.copyOf(perturbations);
        if (softness < 0 || softness > 16) {
            throw new IllegalArgumentException("softness " + softness);
        }
    }

    public static Part of(Shape base) {
        return new Part(base, 0, List.of());
    }

    public double gain() {
        return base.gain() / (1 << softness);
    }

    public Quadric baseQuadric() {
        return base.quadric().times(gain());
    }
}
