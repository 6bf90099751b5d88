package org.isolab.conic;

/** What a ruler or a compass leaves on the board. */
public sealed interface Figure {
    /** The three numbers that stand for the figure in a file. */
    double[] numbers();

    /** From a finite point; infinite if the figure is at infinity. */
    double distanceTo(Point point);

    /** The point (x/w, y/w), or with w = 0 the point at infinity in the direction (x, y). */
    record Point(double x, double y, double w) implements Figure {
        public static Point at(double x, double y) {
            return new Point(x, y, 1);
        }

        public static Point towards(double dx, double dy) {
            return new Point(dx, dy, 0);
        }

        public boolean isFinite() {
            return w != 0;
        }

        /** The same point with w = 1, or with a direction of unit length. */
        public Point plain() {
            double divisor = isFinite() ? w : Math.hypot(x, y);
            return new Point(x / divisor, y / divisor, isFinite() ? 1 : 0);
        }

        public Line join(Point other) {
            return new Line(y * other.w - w * other.y, w * other.x - x * other.w, x * other.y - y * other.x);
        }

        public Point moved(double dx, double dy) {
            return new Point(x + dx * w, y + dy * w, w);
        }

        @Override
        public double[] numbers() {
            return new double[] {x, y, w};
        }

        @Override
        public double distanceTo(Point point) {
            return isFinite()
                    ? Math.hypot(x / w - point.x / point.w, y / w - point.y / point.w)
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** The line ax + by + c = 0. */
    record Line(double a, double b, double c) implements Figure {
        public static final Line AT_INFINITY = new Line(0, 0, 1);

        public boolean isFinite() {
            return a != 0 || b != 0;
        }

        /** The same line with a normal of unit length. */
        public Line plain() {
            double length = Math.hypot(a, b);
            return isFinite() ? new Line(a / length, b / length, c / length) : AT_INFINITY;
        }

        public Point meet(Line other) {
            return new Point(b * other.c - c * other.b, c * other.a - a * other.c, a * other.b - b * other.a);
        }

        public Point direction() {
            return Point.towards(b, -a).plain();
        }

        /** The foot of the perpendicular from a finite point. */
        public Point foot(Point from) {
            Point point = from.plain();
            double excess = (a * point.x + b * point.y + c) / (a * a + b * b);
            return point.moved(-a * excess, -b * excess);
        }

        @Override
        public double[] numbers() {
            return new double[] {a, b, c};
        }

        @Override
        public double distanceTo(Point point) {
            return Math.abs((a * point.x + b * point.y) / point.w + c) / Math.hypot(a, b);
        }
    }

    record Circle(double x, double y, double radius) implements Figure {
        public Point centre() {
            return Point.at(x, y);
        }

        @Override
        public double[] numbers() {
            return new double[] {x, y, radius};
        }

        @Override
        public double distanceTo(Point point) {
            return Math.abs(centre().distanceTo(point) - radius);
        }
    }
}
