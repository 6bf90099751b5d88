package org.isolab.compress;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isolab.compress.fit.Fit;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.model.Compressed;
import org.isolab.compress.model.Frame;
import org.isolab.mesh.Mesh;

/** The outcome of compressing a mesh. Deviations are shares of the diagonal of the mesh's box. */
public final class Compression {
    final Target target;
    final Fit fit;

    private final Mesh original;
    private final double tolerance;
    private final Frame frame;
    private final byte[] bytes;
    private final List<String> notices;

    Compression(
            Mesh original, double tolerance, Frame frame, Target target, Fit fit, byte[] bytes, List<String> notices) {
        this.original = original;
        this.tolerance = tolerance;
        this.frame = frame;
        this.target = target;
        this.fit = fit;
        this.bytes = bytes;
        this.notices = List.copyOf(notices);
    }

    /** Three floats a vertex and three indices a triangle: what a ratio is taken against. */
    public static long rawSize(Mesh mesh) {
        return 12L * mesh.vertexCount() + 12L * mesh.triangleCount();
    }

    public Mesh original() {
        return original;
    }

    public double tolerance() {
        return tolerance;
    }

    public Compressed result() {
        return new Compressed(frame, fit.model());
    }

    /** The .isoq file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The .iso file. */
    public byte[] sceneBytes() {
        return result().sceneText().getBytes(StandardCharsets.UTF_8);
    }

    public int size() {
        return bytes.length;
    }

    public int functions() {
        return fit.model().functions();
    }

    public double ratio() {
        return (double) rawSize(original) / bytes.length;
    }

    /** The largest distance, either way, between the stored surface and the mesh's outer one. */
    public double maxDeviation() {
        return unit() * fit.deviation().largest();
    }

    public boolean isWithinTolerance() {
        return maxDeviation() <= tolerance;
    }

    /** The model's unit of length, as a share of the diagonal. */
    double unit() {
        return frame.unit() / original.bounds().diagonal();
    }

    public List<String> notices() {
        return notices;
    }
}
