package org.isolab.measure;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.language.Diagnostic;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.contour.TooManyTrianglesException;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;

/** Opens what can be measured: a mesh, a scene's solid, or a sample. */
public final class ScanFiles {
    private ScanFiles() {}

    /** The source is a path, or {@link Samples#PREFIX} and a name. */
    public static Scan open(String source) throws FileException {
        if (source.startsWith(Samples.PREFIX)) {
            return Samples.named(source.substring(Samples.PREFIX.length()))
                    .orElseThrow(() -> new FileException(
                            source, Texts.of("measure").get("sample.unknown", String.join(", ", Samples.NAMES))));
        }
        try {
            Path file = Path.of(source);
            return MeshFiles.ending(file).equals("iso")
                    ? ofScene(source, TextFiles.read(file))
                    : new Scan(MeshFiles.read(file));
        } catch (InvalidPathException foreign) {
            throw new FileException(source, Texts.of("files").get("missing"));
        }
    }

    /** The solid of a scene's text. The name is for messages. */
    public static Scan ofScene(String name, String text) throws FileException {
        try {
            Program program = Program.parse(text);
            Polygonizer.Meshed meshed = Polygonizer.checkedMesh(
                    program.scene(), program.renderer(), Polygonizer.USUAL_RESOLUTION, share -> true);
            Mesh mesh = meshed.mesh();
            if (mesh.triangleCount() == 0) {
                throw new FileException(name, Texts.of("mesh").get("nothing.found", Polygonizer.USUAL_RESOLUTION));
            }
            return new Scan(new MendedMesh(mesh, mesh.triangleCount(), 0, true, 0, false), meshed.notices());
        } catch (SceneException mistake) {
            Diagnostic at = mistake.diagnostic();
            throw new FileException(name + ":" + at.line() + ":" + at.column(), at.cause());
        } catch (TooManyTrianglesException tooFine) {
            throw new FileException(name, String.valueOf(tooFine.getMessage()));
        }
    }
}
