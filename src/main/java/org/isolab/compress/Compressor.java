package org.isolab.compress;

import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.fit.Fit;
import org.isolab.compress.fit.Fitter;
import org.isolab.compress.fit.Watch;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.gauge.Triangles;
import org.isolab.compress.model.Compressed;
import org.isolab.compress.model.Frame;
import org.isolab.compress.model.Isoq;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.text.Texts;

/** Compresses a closed mesh. The same mesh and tolerance give the same bytes, with any number of threads. */
public final class Compressor {
    public static final double FINEST = 0.001;
    public static final double COARSEST = 0.1;

    private static final Texts TEXTS = Texts.of("compress");

    private Compressor() {}

    /**
     * Finds quadrics with perturbations for the mesh, and measures what is stored of them.
     *
     * @param tolerance as a share of the diagonal of the mesh's box. The fit aims no finer than {@link #FINEST}
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public static Compression compress(MendedMesh given, double tolerance, Watch watch) throws UnfitMeshException {
        check(given);
        watch.report(Watch.Phase.SEGMENTS, 0);
        Frame frame = Frame.around(given.mesh().bounds(), Math.max(FINEST, Math.min(tolerance, COARSEST)));
        Triangles solid = new Triangles(given.mesh().mapped(frame::toModel)).withoutCavities();
        List<String> notices = new ArrayList<>();
        if (solid.count() < given.mesh().triangleCount()) {
            notices.add(TEXTS.get("cavities"));
        }
        var target = new Target(solid, watch);
        if (target.skin().triangleCount() == 0) {
            throw new UnfitMeshException(TEXTS.get("no.volume"));
        }
        Fit fit = Fitter.fit(target, watch);
        return new Compression(
                given.mesh(), tolerance, frame, target, fit, stored(new Compressed(frame, fit.model())), notices);
    }

    /** Refuses what encloses no solid. */
    public static void check(MendedMesh given) throws UnfitMeshException {
        if (given.openEdges() > 0) {
            throw new UnfitMeshException(TEXTS.get("open", given.openEdges()));
        }
        if (!given.twoSided()) {
            throw new UnfitMeshException(TEXTS.get("one.sided"));
        }
        double diagonal = given.mesh().bounds().diagonal();
        if (diagonal > 1e20 || (diagonal > 0 && diagonal < 1e-20)) {
            throw new UnfitMeshException(TEXTS.get("size", diagonal));
        }
        if (!(given.mesh().volume() > 1e-12 * diagonal * diagonal * diagonal)) {
            throw new UnfitMeshException(TEXTS.get("no.volume"));
        }
    }

    /** What was measured is whole numbers only, and these bytes are shown to give the very same numbers back. */
    private static byte[] stored(Compressed compressed) {
        byte[] bytes = Isoq.encode(compressed);
        try {
            if (!Isoq.decode(Isoq.EXTENSION, bytes).equals(compressed)) {
                throw new IllegalStateException("the stored model differs from the measured one");
            }
        } catch (FileException unreadable) {
            throw new IllegalStateException(unreadable);
        }
        return bytes;
    }
}
