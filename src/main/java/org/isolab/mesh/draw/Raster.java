package org.isolab.mesh.draw;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/** Draws models and strokes into pixels, with a depth buffer. */
public final class Raster {
    public static final int WIRE_COLOR = 0x20262e;

    private static final int OPAQUE = 0xff000000;
    private static final int SHADES = 256;

    private final Eye eye;
    private final int width;
    private final int height;
    private final int fineness;
    private final int[] pixels;

    /** One over each pixel's depth, which is what varies evenly across a triangle. */
    private final float[] nearness;

    /** Each pixel of the picture is drawn as fineness × fineness samples. */
    public Raster(Eye eye, int width, int height, int fineness, int background) {
        this.eye = eye;
        this.width = width * fineness;
        this.height = height * fineness;
        this.fineness = fineness;
        pixels = new int[this.width * this.height];
        nearness = new float[pixels.length];
        Arrays.fill(pixels, background);
    }

    /** Returns opaque ARGB pixels, top row first. Throws {@link CancellationException} if interrupted. */
    public int[] draw(List<Model> models, List<Stroke> strokes, boolean wireframe) {
        models.stream().filter(model -> model.opacity() >= 1).forEach(model -> draw(model, wireframe));
        for (Stroke stroke : strokes) {
            stroke.forEachPiece(
                    eye,
                    (from, to) ->
                            line(onPicture(from), onPicture(to), stroke.pixelsWide() * fineness, stroke.rgb(), 1));
        }
        models.stream().filter(model -> model.opacity() < 1).forEach(model -> draw(model, wireframe));
        return picture();
    }

    /** Draws a disc over everything. */
    void dot(Vec3 place, double radius, int rgb) {
        Vec3 centre = eye.project(place, width, height);
        double reach = radius * fineness;
        for (int y = (int) Math.max(0, centre.y() - reach); y < Math.min(height, centre.y() + reach); y++) {
            for (int x = (int) Math.max(0, centre.x() - reach); x < Math.min(width, centre.x() + reach); x++) {
                if (centre.z() > 0 && Math.hypot(x + 0.5 - centre.x(), y + 0.5 - centre.y()) <= reach) {
                    pixels[y * width + x] = rgb;
                }
            }
        }
    }

    int[] picture() {
        int columns = width / fineness;
        int[] picture = new int[columns * (height / fineness)];
        int count = fineness * fineness;
        for (int index = 0; index < picture.length; index++) {
            int first = (index / columns * width + index % columns) * fineness;
            int redAndBlue = 0;
            int green = 0;
            for (int row = first; row < first + fineness * width; row += width) {
                for (int sample = row; sample < row + fineness; sample++) {
                    redAndBlue += pixels[sample] & 0xff00ff;
                    green += pixels[sample] & 0xff00;
                }
            }
            picture[index] = OPAQUE
                    | (((redAndBlue >>> 16) / count) << 16)
                    | ((green / count) & 0xff00)
                    | ((redAndBlue & 0xffff) / count);
        }
        return picture;
    }

    /** With nearness for depth, lifted as a stroke is. */
    private Vec3 onPicture(Vec3 local) {
        Vec3 place = Eye.onPicture(local, width, height);
        return new Vec3(place.x(), place.y(), 1 / (place.z() * Math.pow(Model.LIFT, 3)));
    }

    private void draw(Model model, boolean wireframe) {
        Sheet sheet = new Sheet(model);
        int[] corners = model.mesh().corners();
        for (int first = 0; first < corners.length; first += 3) {
            if (first % 30_000 == 0 && Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            sheet.fill(first);
        }
        for (int side = 0; wireframe && side < corners.length; side++) {
            Vec3 from = sheet.wireEnd(corners[side]);
            Vec3 to = sheet.wireEnd(corners[Edges.next(side)]);
            if (from.z() > 0 && to.z() > 0) {
                line(from, to, 1, WIRE_COLOR, fineness == 1 ? 0.25 : 0.5);
            }
        }
    }

    private void line(Vec3 from, Vec3 to, double thickness, int rgb, double opacity) {
        Vec3 run = to.minus(from);
        boolean steep = Math.abs(run.y()) > Math.abs(run.x());
        int major = steep ? 1 : 0;
        double slope = run.get(1 - major) / run.get(major);
        double half = thickness / 2 * Math.sqrt(1 + slope * slope);
        double overshoot = (thickness - 1) / 4;
        double end = Math.min(steep ? height : width, Math.max(from.get(major), to.get(major)) + overshoot - 0.5);
        for (int step = (int) Math.max(0, Math.ceil(Math.min(from.get(major), to.get(major)) - overshoot - 0.5));
                step < end;
                step++) {
            double share = Math.max(0, Math.min(1, (step + 0.5 - from.get(major)) / run.get(major)));
            double middle = from.get(1 - major) + share * run.get(1 - major) - 0.5;
            double near = from.z() + share * run.z();
            for (int side = (int) Math.max(0, Math.ceil(middle - half));
                    side < Math.min(steep ? width : height, middle + half);
                    side++) {
                int index = steep ? step * width + side : side * width + step;
                if (near >= nearness[index]) {
                    pixels[index] = ColorMap.mix(pixels[index], rgb, opacity);
                    nearness[index] = opacity < 1 ? nearness[index] : (float) near;
                }
            }
        }
    }

    /** A model as the eye sees it. */
    private final class Sheet {
        private final Model model;
        private final int[] corners;
        private final int[] normalOfCorner;
        private final float[] xs;
        private final float[] ys;
        private final float[] nears;
        private final float[] lights;
        private final int[] palette;

        Sheet(Model model) {
            this.model = model;
            Mesh mesh = model.mesh();
            corners = mesh.corners();
            normalOfCorner = model.normals().ofCorner();
            Frame camera = eye.camera();
            xs = new float[mesh.vertexCount()];
            ys = new float[xs.length];
            nears = new float[xs.length];
            for (int vertex = 0; vertex < xs.length; vertex++) {
                Vec3 place = Eye.onPicture(camera.local(mesh.vertex(vertex)), width, height);
                xs[vertex] = (float) place.x();
                ys[vertex] = (float) place.y();
                nears[vertex] =
                        place.z() > eye.near() ? (float) (1 / (place.z() * (model.isLifted() ? Model.LIFT : 1))) : -1;
            }
            lights = lights(model.normals().vectors(), camera);
            ColorMap map = model.colorMap();
            palette = map == null
                    ? new int[0]
                    : IntStream.range(0, SHADES)
                            .map(shade -> map.at(shade / (SHADES - 1.0)))
                            .toArray();
        }

        private static float[] lights(float[] normals, Frame camera) {
            float[] lights = new float[normals.length / 3];
            Arrays.fill(lights, (float) Lamp.AMBIENT);
            for (Lamp lamp : Lamp.RIG) {
                Vec3 towards = camera.direction(lamp.direction()).times(lamp.strength());
                for (int index = 0; index < lights.length; index++) {
                    double facing = towards.x() * normals[3 * index]
                            + towards.y() * normals[3 * index + 1]
                            + towards.z() * normals[3 * index + 2];
                    lights[index] += facing > 0 ? (float) facing : 0;
                }
            }
            return lights;
        }

        Vec3 wireEnd(int vertex) {
            return new Vec3(xs[vertex], ys[vertex], nears[vertex] / Model.LIFT);
        }

        void fill(int first) {
            int a = corners[first];
            int b = corners[first + 1];
            int c = corners[first + 2];
            int top = (int) Math.max(0, Math.ceil(Math.min(ys[a], Math.min(ys[b], ys[c])) - 0.5));
            double bottom = Math.min(height, Math.max(ys[a], Math.max(ys[b], ys[c])) - 0.5);
            if (top >= bottom || nears[a] < 0 || nears[b] < 0 || nears[c] < 0) {
                return;
            }
            double area = (double) (xs[b] - xs[a]) * (ys[c] - ys[a]) - (double) (xs[c] - xs[a]) * (ys[b] - ys[a]);
            for (int row = top; row < bottom && area != 0; row++) {
                double y = row + 0.5;
                double left = Math.min(cut(a, b, y, width), Math.min(cut(b, c, y, width), cut(c, a, y, width)));
                double right = Math.max(cut(a, b, y, 0), Math.max(cut(b, c, y, 0), cut(c, a, y, 0)));
                double end = Math.min(width, right - 0.5);
                for (int column = (int) Math.max(0, Math.ceil(left - 0.5)); column < end; column++) {
                    double x = column + 0.5 - xs[a];
                    double towardsB = (x * (ys[c] - ys[a]) - (y - ys[a]) * (xs[c] - xs[a])) / area;
                    double towardsC = ((y - ys[a]) * (xs[b] - xs[a]) - x * (ys[b] - ys[a])) / area;
                    shade(row * width + column, first, towardsB, towardsC);
                }
            }
        }

        /** Where an edge crosses a row. Both its triangles reckon it from the same end, so no pixel falls between. */
        private double cut(int one, int other, double y, double otherwise) {
            int upper = ys[one] < ys[other] ? one : other;
            int lower = one + other - upper;
            return y < ys[upper] || y >= ys[lower]
                    ? otherwise
                    : xs[upper] + (y - ys[upper]) * (xs[lower] - xs[upper]) / (ys[lower] - ys[upper]);
        }

        private void shade(int index, int first, double towardsB, double towardsC) {
            double a = (1 - towardsB - towardsC) * nears[corners[first]];
            double b = towardsB * nears[corners[first + 1]];
            double c = towardsC * nears[corners[first + 2]];
            double near = a + b + c;
            if (near <= nearness[index]) {
                return;
            }
            int color = model.color(first / 3);
            if (palette.length > 0) {
                double share = a * model.share(corners[first])
                        + b * model.share(corners[first + 1])
                        + c * model.share(corners[first + 2]);
                color = palette[Math.max(0, Math.min(SHADES - 1, (int) (SHADES * share / near)))];
            }
            double light = (a * lights[normalOfCorner[first]]
                            + b * lights[normalOfCorner[first + 1]]
                            + c * lights[normalOfCorner[first + 2]])
                    / near;
            color = ColorMap.mix(0, color, light > 1 ? 1 : light < 0 ? 0 : light);
            if (model.opacity() < 1) {
                pixels[index] = ColorMap.mix(pixels[index], color, model.opacity());
            } else {
                pixels[index] = color;
                nearness[index] = (float) near;
            }
        }
    }
}
