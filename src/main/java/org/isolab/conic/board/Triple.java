package org.isolab.conic.board;

import org.isolab.conic.Figure;

/** The homogeneous coordinates of a point or a line; for a circle, its centre and squared radius. */
record Triple(Wide x, Wide y, Wide z) {
    static Triple asWritten(Figure figure) {
        double[] numbers = figure.numbers();
        return new Triple(Wide.asWritten(numbers[0]), Wide.asWritten(numbers[1]), Wide.asWritten(numbers[2]))
                .balanced();
    }

    Triple cross(Triple other) {
        return new Triple(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    Wide dot(Triple other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    double norm() {
        return Math.sqrt(x.high() * x.high() + y.high() * y.high() + z.high() * z.high());
    }

    /** The same point or line with coordinates near 1, so that long chains of products stay in range. */
    Triple balanced() {
        double factor = Math.scalb(1.0, -Math.getExponent(norm()));
        return new Triple(x.scaled(factor), y.scaled(factor), z.scaled(factor));
    }

    /** A finite point with z = 1. */
    Triple affine() {
        return new Triple(x.over(z), y.over(z), Wide.ONE);
    }

    /** Between two triples whose x and y are a point's own coordinates. */
    Wide squaredDistance(Triple other) {
        return x.minus(other.x).squared().plus(y.minus(other.y).squared());
    }
}
