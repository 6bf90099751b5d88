package org.isolab.compress;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Solid;
import org.isolab.render.trace.Renderer;
import org.isolab.text.Texts;

/** Meshes to try, one for each way of fitting. Each is made from a scene in {@code assets/samples}. */
public enum SampleMesh {
    BEAR(24, 0.005),
    DUCK(72, 0.01),
    BRACKET(80, 0.01);

    private static final Texts TEXTS = Texts.of("compress");

    private final int resolution;
    private final double tolerance;

    SampleMesh(int resolution, double tolerance) {
        this.resolution = resolution;
        this.tolerance = tolerance;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return TEXTS.get("sample." + id());
    }

    /** One that shows the sample well. */
    public double tolerance() {
        return tolerance;
    }

    public MendedMesh mesh() {
        return mesh(1);
    }

    /** The same shape, cut so many times more finely along each side. */
    public MendedMesh mesh(double fineness) {
        Program program = Program.parse(text());
        Renderer renderer = program.renderer();
        List<Mesh> shells = new ArrayList<>();
        for (Solid solid : program.scene().solids()) {
            Box box = renderer.cut(shells.size());
            shells.add(
                    Polygonizer.mesh(solid.field(), box.grown(0.013 * box.diagonal()), (int) (resolution * fineness)));
        }
        return MendedMesh.of(Mesh.joined(shells));
    }

    private String text() {
        try {
            return TextFiles.resource("assets/samples/" + id() + ".iso");
        } catch (FileException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
