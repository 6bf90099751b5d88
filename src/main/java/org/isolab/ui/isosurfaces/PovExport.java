package org.isolab.ui.isosurfaces;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.language.Diagnostic;
import org.isolab.render.scene.Camera;
import org.isolab.render.trace.PovScene;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;

/** Writes a scene for POV-Ray, and tells what POV-Ray could not take of it. */
record PovExport(Workbench workbench, Reading.Good scene, Camera view) {
    private static final Texts TEXTS = Texts.of("isosurfaces");

    void start(String suggestedName) {
        Dialogs dialogs = workbench.dialogs();
        dialogs.fileToSave(new Dialogs.FileKind(TEXTS.get("pov.kind"), "pov"), suggestedName)
                .ifPresent(file -> dialogs.run(TEXTS.get("pov.writing", file.getFileName()), progress -> {
                    PovScene exported = scene.exhibit().renderer().toPovRay(view);
                    if (progress.proceed(1)) {
                        write(file, exported);
                    }
                }));
    }

    private void write(Path file, PovScene exported) throws FileException {
        AtomicFiles.write(file, exported.text());
        List<Diagnostic> losses = scene.program().diagnostics(exported);
        if (!losses.isEmpty()) {
            String detail = losses.stream()
                    .map(loss -> TEXTS.get("pov.loss", loss.line(), loss.cause()))
                    .collect(Collectors.joining("\n\n"));
            workbench
                    .ui()
                    .execute(
                            () -> workbench.dialogs().tellNotice(TEXTS.get("pov.differs", file.getFileName()), detail));
        }
    }
}
