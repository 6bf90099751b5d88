package org.isolab.render.trace;

import org.isolab.render.scene.Camera;

/** How to take one picture. Immutable: start from {@link #of} and change what differs. */
public final class Shot {
    final Camera camera;
    final int width;
    final int height;
    int samples = 1;
    boolean softLight;
    boolean depth;
    int threads = Runtime.getRuntime().availableProcessors();
    long workLimit = Long.MAX_VALUE;
    Progress progress = share -> true;

    private Shot(Camera camera, int width, int height) {
        this.camera = camera;
        this.width = width;
        this.height = height;
    }

    /** One ray through each pixel's centre, on all cores. */
    public static Shot of(Camera camera, int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > 1 << 28) {
            throw new IllegalArgumentException("not a size for a picture: " + width + "x" + height);
        }
        return new Shot(camera, width, height);
    }

    /** Antialiasing: the rays for each pixel at an edge, and with soft light for each that it changes. */
    public Shot withSamples(int count) {
        Shot shot = copy();
        shot.samples = positive("samples", count);
        return shot;
    }

    /** Soft shadows and ambient occlusion. They need some dozens of samples, and are left out with one. */
    public Shot withSoftLight(boolean soft) {
        Shot shot = copy();
        shot.softLight = soft;
        return shot;
    }

    public Shot withDepth(boolean keepDepth) {
        Shot shot = copy();
        shot.depth = keepDepth;
        return shot;
    }

    public Shot withThreads(int count) {
        Shot shot = copy();
        shot.threads = positive("threads", count);
        return shot;
    }

    /** The most {@link Picture#work} to spend. */
    public Shot withWorkLimit(long operations) {
        Shot shot = copy();
        shot.workLimit = operations;
        return shot;
    }

    public Shot withProgress(Progress listener) {
        Shot shot = copy();
        shot.progress = listener;
        return shot;
    }

    private Shot copy() {
        Shot shot = new Shot(camera, width, height);
        shot.samples = samples;
        shot.softLight = softLight;
        shot.depth = depth;
        shot.threads = threads;
        shot.workLimit = workLimit;
        shot.progress = progress;
        return shot;
    }

    private static int positive(String name, int count) {
        if (count < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, not " + count);
        }
        return count;
    }
}
