package org.isolab.compress.model;

/** {@code k * max(Q, 0)³} for a bounded Q, with k stored as a whole weight. */
public record Perturbation(Shape shape, int weight) {
    /** The k that a cell's weight of 1 stands for. Cells are many, so their weights are coarse. */
    public static final double CELL_STEP = 1.0 / 8;

    public Perturbation {
        if (!shape.isBounded()) {
            throw new IllegalArgumentException("an endless perturbation");
        }
    }

    public double k() {
        return weight * (shape.kind() == Shape.Kind.CELL ? CELL_STEP : Shape.STEP);
    }
}
