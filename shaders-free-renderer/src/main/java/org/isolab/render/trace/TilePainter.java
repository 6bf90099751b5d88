package org.isolab.render.trace;

import java.util.Arrays;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;

/** Turns a tile's pixels into camera rays, and their light into pixels. Each thread has its own. */
final class TilePainter {
    /** A surface is placed to within this share of its distance, or an eighth of a pixel if that is finer. */
    private static final double PRECISION = 1e-4;

    /** The steps of Roberts' R2 sequence, which covers a square evenly for any number of points. */
    private static final double R2_X = 0.754_877_666_246_692_7;

    private static final double R2_Y = 0.569_840_290_998_053_2;
    private static final double GOLDEN = 0.618_033_988_749_894_9;

    private static final int PROBES = 6;
    private static final int NOTICEABLE = 1;
    private static final int MARGIN = 3;

    private interface PixelSink {
        void accept(int x, int y, int argb);
    }

    private final Shot shot;
    private final Film film;
    private final Tracer tracer;
    private final Rays rays = new Rays();
    private final int[] pixelX = new int[Rays.CAPACITY];
    private final int[] pixelY = new int[Rays.CAPACITY];

    /** Where each ray crosses the picture, in pixels. */
    private final double[] columns = new double[Rays.CAPACITY];

    private final double[] rows = new double[Rays.CAPACITY];

    /** The direction through the picture's top left corner, and its change a pixel. */
    private final Vec3 corner;

    private final Vec3 perColumn;
    private final Vec3 perRow;

    TilePainter(World world, Shot shot, Film film, Meter meter) {
        this.shot = shot;
        this.film = film;
        Camera camera = shot.camera;
        tracer = new Tracer(world, camera, meter);
        double pixel = 2 * StrictMath.tan(Math.toRadians(camera.fov() / 2)) / shot.height;
        perColumn = camera.right().times(pixel);
        perRow = camera.up().times(-pixel);
        corner = camera.forward().minus(perColumn.times(shot.width / 2.0)).minus(perRow.times(shot.height / 2.0));
        rays.spread = Math.max(Math.min(PRECISION, pixel / 8), 1e-11);
        Region root = world.root();
        double size = root == null ? 1 : root.box().diagonal();
        Vec3 from = camera.from();
        double startTolerance = 1e-10 * size + 1e-12 * from.length();
        // Only the directions change from wave to wave.
        for (int ray = 0; ray < Math.min(Rays.CAPACITY, (long) shot.samples * film.argb.length); ray++) {
            rays.add(from.x(), from.y(), from.z(), ray, tracer.cameraMedium(), startTolerance);
            rays.weigh(ray, 1, 1, 1);
        }
        rays.fromOnePoint = true;
    }

    /** One ray through the centre of each pixel. */
    void paintCentres(int tile) {
        int count = listPixels(tile, false);
        for (int i = 0; i < count; i++) {
            columns[i] = pixelX[i] + 0.5;
            rows[i] = pixelY[i] + 0.5;
        }
        shoot(count, false);
        Samples samples = tracer.samples;
        for (int i = 0; i < count; i++) {
            film.argb[pixelY[i] * film.width + pixelX[i]] =
                    Srgb.argb(samples.red[i], samples.green[i], samples.blue[i]);
        }
        for (int i = 0; i < count && shot.depth; i++) {
            film.depth[pixelY[i] * film.width + pixelX[i]] = (float) samples.depth[i];
        }
    }

    /** Traces the ray through one pixel's centre, and returns the light of the samples. */
    Samples traceCentre(int column, int row) {
        columns[0] = column + 0.5;
        rows[0] = row + 0.5;
        shoot(1, false);
        return tracer.samples;
    }

    /** Replaces each chosen pixel by the mean of the shot's samples. */
    void paintChosen(int tile) {
        if (shot.softLight) {
            chooseSoftened(tile);
        }
        int painted = 0;
        for (int listed = listPixels(tile, true); painted < listed; ) {
            sampleListed(painted, listed, shot.samples, (x, y, argb) -> film.argb[y * film.width + x] = argb);
            int found = followLines(tile, painted, listed);
            painted = listed;
            listed = found;
        }
    }

    /** Most of a picture looks the same in soft light. A few samples find the rest, and a margin covers their gaps. */
    private void chooseSoftened(int tile) {
        sampleListed(0, listPixels(tile, false), Math.min(PROBES, shot.samples), (x, y, argb) -> {
            if (Film.differ(argb, film.argb[y * film.width + x], NOTICEABLE)) {
                film.chooseAround(tile, x, y, MARGIN);
            }
        });
    }

    /** A wire thinner than a pixel slips between most centres, so it is followed from where one met it. */
    private int followLines(int tile, int from, int to) {
        int count = to;
        for (int pixel = from; pixel < to; pixel++) {
            if (!film.isOnLine(pixelX[pixel], pixelY[pixel])) {
                continue;
            }
            for (int i = 0; i < 9; i++) {
                int x = pixelX[pixel] + i % 3 - 1;
                int y = pixelY[pixel] + i / 3 - 1;
                if (film.holds(tile, x, y) && !film.isChosen(tile, x, y)) {
                    film.choose(tile, x, y);
                    pixelX[count] = x;
                    pixelY[count++] = y;
                }
            }
        }
        return count;
    }

    private void sampleListed(int from, int to, int samples, PixelSink sink) {
        long sampleCount = (long) to * samples;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (long first = (long) from * samples; first < sampleCount; first += Rays.CAPACITY) {
            int count = (int) Math.min(Rays.CAPACITY, sampleCount - first);
            for (int i = 0; i < count; i++) {
                place(i, (int) ((first + i) / samples), (int) ((first + i) % samples), samples);
            }
            shoot(count, shot.softLight);
            for (int i = 0; i < count; i++) {
                // Each sample is cut to white first, or a glint would leave a jagged edge.
                red += Finish.unit(tracer.samples.red[i]);
                green += Finish.unit(tracer.samples.green[i]);
                blue += Finish.unit(tracer.samples.blue[i]);
                if ((first + i + 1) % samples == 0) {
                    int pixel = (int) ((first + i) / samples);
                    sink.accept(
                            pixelX[pixel], pixelY[pixel], Srgb.argb(red / samples, green / samples, blue / samples));
                    red = 0;
                    green = 0;
                    blue = 0;
                }
            }
        }
    }

    private void place(int ray, int pixel, int index, int samples) {
        int x = pixelX[pixel];
        int y = pixelY[pixel];
        // Each pixel turns the same even pattern by its own angle, which leaves fine grain instead of bands.
        double turn = x * R2_X + y * R2_Y;
        tracer.samples.u[ray] = (index + fraction(x * GOLDEN + y * R2_X)) / samples;
        tracer.samples.v[ray] = fraction(turn + index * GOLDEN);
        columns[ray] = x + fraction(0.5 + index * R2_X);
        rows[ray] = y + fraction(0.5 + index * R2_Y);
    }

    /** Lists pixels in blocks of four by four, each of which becomes a bundle. */
    private int listPixels(int tile, boolean onlyChosen) {
        int left = film.left(tile);
        int top = film.top(tile);
        int right = Math.min(left + Film.TILE, film.width);
        int bottom = Math.min(top + Film.TILE, film.height);
        int count = 0;
        for (int blockY = top; blockY < bottom; blockY += 4) {
            for (int blockX = left; blockX < right; blockX += 4) {
                for (int i = 0; i < 16; i++) {
                    int x = blockX + (i & 3);
                    int y = blockY + (i >> 2);
                    if (x < right && y < bottom && (!onlyChosen || film.isChosen(tile, x, y))) {
                        pixelX[count] = x;
                        pixelY[count++] = y;
                    }
                }
            }
        }
        return count;
    }

    private void shoot(int count, boolean soft) {
        for (int axis = 0; axis < 3; axis++) {
            aim(columns, rows, corner.get(axis), perColumn.get(axis), perRow.get(axis), rays.direction(axis), count);
        }
        inverseLengths(rays.directionX, rays.directionY, rays.directionZ, columns, count);
        for (int axis = 0; axis < 3; axis++) {
            scale(rays.direction(axis), columns, count);
        }
        Arrays.fill(rays.far, 0, count, Double.POSITIVE_INFINITY);
        Arrays.fill(rays.part, 0, count, Rays.NOTHING);
        rays.count = count;
        tracer.trace(rays, soft);
    }

    private static void aim(
            double[] columns, double[] rows, double start, double perColumn, double perRow, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = start + columns[i] * perColumn + rows[i] * perRow;
        }
    }

    private static void inverseLengths(double[] x, double[] y, double[] z, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 1 / Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
        }
    }

    private static void scale(double[] values, double[] factors, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= factors[i];
        }
    }

    private static double fraction(double value) {
        return value - Math.floor(value);
    }
}
