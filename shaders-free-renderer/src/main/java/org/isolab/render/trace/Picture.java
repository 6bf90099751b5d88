package org.isolab.render.trace;

import java.util.List;

/** A finished picture. Its arrays run row by row from the top left, and are the caller's to keep. */
public final class Picture {
    private final int width;
    private final int[] argb;
    private final float[] depth;
    private final long work;
    private final List<Notice> notices;

    Picture(int width, int[] argb, float[] depth, long work, List<Notice> notices) {
        this.width = width;
        this.argb = argb;
        this.depth = depth;
        this.work = work;
        this.notices = List.copyOf(notices);
    }

    public int width() {
        return width;
    }

    public int height() {
        return argb.length / width;
    }

    /** Opaque sRGB pixels. */
    public int[] argb() {
        return argb;
    }

    /** The distance to the first surface through each pixel's centre, or infinity. Empty unless the shot asked. */
    public float[] depth() {
        return depth;
    }

    /** The field operations that it took: the same for any number of threads. */
    public long work() {
        return work;
    }

    /** What only showed while drawing. */
    public List<Notice> notices() {
        return notices;
    }
}
