package org.isolab.render.trace;

import java.util.Arrays;
import org.isolab.render.tape.Dual;
import org.isolab.render.tape.GradientEvaluator;
import org.isolab.render.tape.Tape;
import org.isolab.render.tape.ValueEvaluator;

/** The normal and colour at each hit of a wave, by ray. Hits on one part are worked out together. */
final class Hits {
    /** Of unit length, on the side from which the ray came. */
    final double[] normalX = new double[Rays.CAPACITY];

    final double[] normalY = new double[Rays.CAPACITY];
    final double[] normalZ = new double[Rays.CAPACITY];
    final double[] red = new double[Rays.CAPACITY];
    final double[] green = new double[Rays.CAPACITY];
    final double[] blue = new double[Rays.CAPACITY];

    private final World world;
    private final Media media;
    private final ValueEvaluator points;
    private final Meter meter;
    private final GradientEvaluator gradients = new GradientEvaluator();
    private final Walls walls;

    /** Each part's hits as a linked list of rays. */
    private final int[] firstOfPart;

    private final int[] nextOnPart = new int[Rays.CAPACITY];
    private final int[] partsHit = new int[Rays.CAPACITY];
    private final int[] batch = new int[Tape.LANES];

    Hits(World world, Media media, ValueEvaluator points, Meter meter) {
        this.world = world;
        this.media = media;
        this.points = points;
        this.meter = meter;
        walls = new Walls(points, meter);
        firstOfPart = new int[world.partCount()];
        Arrays.fill(firstOfPart, -1);
    }

    void describe(Rays rays) {
        int partCount = 0;
        for (int ray = rays.count - 1; ray >= 0; ray--) {
            int part = rays.part[ray];
            if (part != Rays.NOTHING) {
                if (firstOfPart[part] < 0) {
                    partsHit[partCount++] = part;
                }
                nextOnPart[ray] = firstOfPart[part];
                firstOfPart[part] = ray;
            }
        }
        for (int i = 0; i < partCount; i++) {
            int part = partsHit[i];
            int ray = firstOfPart[part];
            firstOfPart[part] = -1;
            while (ray >= 0) {
                int count = 0;
                for (; ray >= 0 && count < Tape.LANES; ray = nextOnPart[ray]) {
                    batch[count++] = ray;
                }
                findNormals(rays, part, count);
                findColours(rays, world.finishOfPart(part), count);
            }
        }
    }

    private void findNormals(Rays rays, int part, int count) {
        Region.Leaf leaf = world.leaf(part);
        if (leaf == null) {
            for (int lane = 0; lane < count; lane++) {
                setNormal(batch[lane], 0, 0, rays.directionZ[batch[lane]] < 0 ? 1 : -1);
            }
            return;
        }
        locate(rays, count, gradients.x, gradients.y, gradients.z);
        Dual face = gradients.run(leaf.tape(), count);
        meter.spend(leaf.tape(), count);
        for (int lane = 0; lane < count; lane++) {
            int ray = batch[lane];
            boolean leaving = media.contains(rays.medium[ray], leaf.solid());
            double x = face.x[lane];
            double y = face.y[lane];
            double z = face.z[lane];
            double squared = x * x + y * y + z * z;
            if (Math.abs(face.value[lane]) <= 4 * rays.toleranceAt(ray, rays.far[ray]) && squared > 0.1) {
                double scale = (leaving ? 1 : -1) / (squared > 0.999_999 ? 1 : Math.sqrt(squared));
                faceRay(rays, ray, scale * x, scale * y, scale * z);
            } else {
                walls.add(ray, leaving);
            }
        }
        walls.findNormals(leaf.tape(), rays, this);
    }

    /** Turns a normal that is plainly backwards, as at a pole of the field; one that only grazes is tipped instead. */
    private void faceRay(Rays rays, int ray, double x, double y, double z) {
        double along = x * rays.directionX[ray] + y * rays.directionY[ray] + z * rays.directionZ[ray];
        if (along <= 0) {
            setNormal(ray, x, y, z);
        } else if (along > 0.1) {
            setNormal(ray, -x, -y, -z);
        } else {
            double back = 2 * along;
            setNormal(
                    ray,
                    x - back * rays.directionX[ray],
                    y - back * rays.directionY[ray],
                    z - back * rays.directionZ[ray]);
        }
    }

    void setNormal(int ray, double x, double y, double z) {
        normalX[ray] = x;
        normalY[ray] = y;
        normalZ[ray] = z;
    }

    private void findColours(Rays rays, Finish finish, int count) {
        if (finish.channels.isEmpty()) {
            for (int lane = 0; lane < count; lane++) {
                red[batch[lane]] = finish.flat[0];
                green[batch[lane]] = finish.flat[1];
                blue[batch[lane]] = finish.flat[2];
            }
            return;
        }
        // Taken a little under the surface, so that a face on a texture's own border has one colour.
        for (int lane = 0; lane < count; lane++) {
            int ray = batch[lane];
            double distance = rays.far[ray];
            double depth = rays.near[ray] == distance ? 0 : rays.toleranceAt(ray, distance);
            points.x[lane] = rays.x(ray, distance) - depth * normalX[ray];
            points.y[lane] = rays.y(ray, distance) - depth * normalY[ray];
            points.z[lane] = rays.z(ray, distance) - depth * normalZ[ray];
        }
        paint(finish.channels.get(0), red, count);
        paint(finish.channels.get(1), green, count);
        paint(finish.channels.get(2), blue, count);
    }

    private void paint(Tape channel, double[] into, int count) {
        double[] values = points.run(channel, count);
        meter.spend(channel, count);
        for (int lane = 0; lane < count; lane++) {
            into[batch[lane]] = Finish.unit(values[lane]);
        }
    }

    private void locate(Rays rays, int count, double[] x, double[] y, double[] z) {
        for (int lane = 0; lane < count; lane++) {
            int ray = batch[lane];
            double distance = 0.5 * (rays.near[ray] + rays.far[ray]);
            x[lane] = rays.x(ray, distance);
            y[lane] = rays.y(ray, distance);
            z[lane] = rays.z(ray, distance);
        }
    }
}
