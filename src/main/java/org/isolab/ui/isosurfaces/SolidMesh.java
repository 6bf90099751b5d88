package org.isolab.ui.isosurfaces;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.isolab.measure.Figures;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.trace.Progress;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;

/** The scene's solids as a mesh: written for a printer, or measured. */
record SolidMesh(Workbench workbench, Reading.Good scene) {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final List<Integer> EXPORTED = List.of(Polygonizer.USUAL_RESOLUTION, 256, 512);
    private static final int MEASURED = 192;

    void export(String ending, String suggestedName) {
        Dialogs dialogs = workbench.dialogs();
        OptionalInt choice = dialogs.ask(
                TEXTS.get("mesh.question"),
                TEXTS.get("mesh.detail"),
                EXPORTED.stream().map(cells -> TEXTS.get("mesh.cells", cells)).toList());
        if (choice.isPresent()) {
            dialogs.fileToSave(new Dialogs.FileKind(ending.toUpperCase(Locale.ROOT), ending), suggestedName)
                    .ifPresent(file -> dialogs.run(TEXTS.get("mesh.writing", file.getFileName()), progress -> {
                        Mesh mesh = mesh(EXPORTED.get(choice.getAsInt()), progress);
                        if (progress.proceed(1)) {
                            MeshFiles.write(file, mesh);
                        }
                    }));
        }
    }

    /** A second mesh, half as fine, shows how far the figures can be trusted. */
    void measure() {
        workbench.dialogs().run(TEXTS.get("measuring"), progress -> {
            Mesh fine = mesh(MEASURED, share -> progress.proceed(0.8 * share));
            Mesh coarse = Polygonizer.mesh(
                    scene.program().scene(),
                    scene.exhibit().renderer(),
                    MEASURED / 2,
                    share -> progress.proceed(0.8 + 0.2 * share));
            String figures = TEXTS.get("measured", Figures.rounded(fine.volume(), 4), Figures.rounded(fine.area(), 4));
            String detail = TEXTS.get(
                    "measured.detail",
                    MEASURED,
                    change(fine.volume(), coarse.volume()),
                    change(fine.area(), coarse.area()));
            if (progress.proceed(1)) {
                workbench.ui().execute(() -> workbench.dialogs().tellNotice(figures, detail));
            }
        });
    }

    private static String change(double fine, double coarse) {
        return Figures.rounded(Math.ceil(1e4 * Math.abs(coarse / fine - 1)) / 100, 2);
    }

    private Mesh mesh(int resolution, Progress progress) throws IOException {
        Mesh mesh = Polygonizer.mesh(scene.program().scene(), scene.exhibit().renderer(), resolution, progress);
        if (mesh.triangleCount() == 0) {
            throw new IOException(Figures.sentence(Texts.of("mesh").get("nothing.found", resolution)));
        }
        return mesh;
    }
}
