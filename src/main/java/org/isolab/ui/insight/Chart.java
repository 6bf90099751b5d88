package org.isolab.ui.insight;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.isolab.ui.picture.Scales;
import org.jspecify.annotations.Nullable;

/**
 * A field on a plane, as a map: warm and dotted inside, cool outside, with level lines and a bold zero line.
 */
final class Chart {
    /** About how many level lines cross the chart's height where the field is as steep as at its surface. */
    private static final int LINES = 26;

    /** The colours are deepest this many lines from the surface. */
    private static final double DEEPEST = 6;

    private static final int PALE_INSIDE = 0xFFE3B8;
    private static final int DEEP_INSIDE = 0xF07A2B;
    private static final int PALE_OUTSIDE = 0xEEF5FC;
    private static final int DEEP_OUTSIDE = 0x6FA3D8;
    private static final int UNDEFINED = 0xB4B4B4;
    private static final int INK = 0x14181D;
    private static final int TARGET_INK = 0xA1148F;

    private final Plane plane;
    private final int width;
    private final int[] argb;
    private final double step;

    /** A field's values at the pixels, with how much they change from one pixel to the next. */
    private static final class Grid {
        final double[] values;
        final double[] slopes;

        Grid(double[] values, double[] slopes) {
            this.values = values;
            this.slopes = slopes;
        }

        /** The distance in pixels to the line of a level. */
        double distance(int pixel, double level) {
            return Math.abs(values[pixel] - level) / slopes[pixel];
        }
    }

    private Chart(Plane plane, int width, int[] argb, double step) {
        this.plane = plane;
        this.width = width;
        this.argb = argb;
        this.step = step;
    }

    /**
     * Interrupting the thread cancels it too.
     *
     * @param target a field whose zero line is drawn dashed
     * @param lineWidth of a level line, in pixels
     */
    static Chart of(
            Sampler field,
            @Nullable Sampler target,
            Plane plane,
            int width,
            int height,
            double lineWidth,
            BooleanSupplier cancelled) {
        Grid grid = sample(field, plane, width, height, cancelled);
        Grid wanted = target == null ? null : sample(target, plane, width, height, cancelled);
        double step = step(grid, height);
        int[] argb = new int[width * height];
        int period = (int) Math.max(4, 7 * lineWidth);
        for (int pixel = 0; pixel < argb.length; pixel++) {
            int column = pixel % width;
            int row = pixel / width;
            boolean dot = column % period < lineWidth && row % period < lineWidth;
            int color = shade(grid, pixel, step, dot, lineWidth);
            if (wanted != null && (column / period + row / period) % 2 == 0) {
                color = mix(color, TARGET_INK, cover(wanted.distance(pixel, 0), 2 * lineWidth));
            }
            argb[pixel] = 0xFF000000 | color;
        }
        return new Chart(plane, width, argb, step);
    }

    Plane plane() {
        return plane;
    }

    int width() {
        return width;
    }

    int height() {
        return argb.length / width;
    }

    int[] argb() {
        return argb;
    }

    /** The difference in value from one level line to the next. */
    double step() {
        return step;
    }

    private static int shade(Grid grid, int pixel, double step, boolean dot, double lineWidth) {
        double value = grid.values[pixel];
        if (value < Numbers.NO_VALUE) {
            return UNDEFINED;
        }
        double depth = Math.tanh(Math.abs(value) / (DEEPEST * step));
        int color = value >= 0 ? mix(PALE_INSIDE, DEEP_INSIDE, depth) : mix(PALE_OUTSIDE, DEEP_OUTSIDE, depth);
        color = value >= 0 && dot ? mix(color, INK, 0.55) : color;
        // Lines fade where they would crowd into a blur.
        double room = Math.min(1, (step / grid.slopes[pixel] / lineWidth - 2.5) / 3);
        double line = cover(grid.distance(pixel, Math.rint(value / step) * step), lineWidth);
        return mix(mix(color, INK, 0.5 * room * line), INK, cover(grid.distance(pixel, 0), 3 * lineWidth));
    }

    /** How much of a pixel a line of that width covers. */
    private static double cover(double distance, double width) {
        return Math.min(width, width / 2 + 0.5 - distance);
    }

    private static int mix(int from, int to, double share) {
        double kept = share > 0 ? Math.min(1, share) : 0;
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            mixed |= (int) Math.round(start + kept * ((to >> shift & 0xFF) - start)) << shift;
        }
        return mixed;
    }

    private static double step(Grid grid, int height) {
        double[] slopes = slopes(grid, pixel -> grid.distance(pixel, 0) < 1);
        slopes = slopes.length > 0 ? slopes : slopes(grid, pixel -> pixel % 7 == 0);
        return slopes.length == 0 ? 1 : Scales.roundStep(slopes[slopes.length / 2] * height / LINES / 1.5);
    }

    private static double[] slopes(Grid grid, IntPredicate where) {
        return IntStream.range(0, grid.values.length)
                .filter(where)
                .mapToDouble(pixel -> grid.slopes[pixel])
                .filter(slope -> slope > 1e-200 && slope < 1e80)
                .sorted()
                .toArray();
    }

    private static Grid sample(Sampler sampler, Plane plane, int width, int height, BooleanSupplier cancelled) {
        double[] values = new double[width * height];
        double[][] line = new double[4][width];
        for (int row = 0; row < height; row++) {
            if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            for (int column = 0; column < width; column++) {
                Vec3 point = plane.at((column + 0.5) / width, (row + 0.5) / height);
                line[0][column] = point.x();
                line[1][column] = point.y();
                line[2][column] = point.z();
            }
            sampler.values(line[0], line[1], line[2], line[3], width);
            System.arraycopy(line[3], 0, values, row * width, width);
        }
        double[] slopes = new double[values.length];
        for (int pixel = 0; pixel < values.length; pixel++) {
            double across = change(values, pixel, 1, pixel % width, width);
            double down = change(values, pixel, width, pixel / width, height);
            slopes[pixel] = Math.sqrt(across * across + down * down);
        }
        return new Grid(values, slopes);
    }

    /** The larger change to a neighbour, unless it is so much larger than the other as to be a jump. */
    private static double change(double[] values, int pixel, int stride, int place, int count) {
        double before = place > 0 ? Math.abs(values[pixel] - values[pixel - stride]) : Double.MAX_VALUE;
        double after = place < count - 1 ? Math.abs(values[pixel] - values[pixel + stride]) : Double.MAX_VALUE;
        return Math.min(Math.max(before, after), 4 * Math.min(before, after));
    }
}
