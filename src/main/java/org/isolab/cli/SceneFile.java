package org.isolab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.isolab.compress.model.Isoq;
import org.isolab.files.FileException;
import org.isolab.language.Diagnostic;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.text.Texts;

/** The SCENE of a command line. Its errors and notices are told with the file's name and their place. */
record SceneFile(Path path, String text) {
    private static final Texts TEXTS = Texts.of("cli");

    static SceneFile read(Path path) throws FileException {
        return new SceneFile(path, Isoq.sceneText(path));
    }

    /** Reads the text anew and does some work on it, in which an error in the scene may also come to light. */
    <T> T use(Function<Program, T> work) {
        try {
            return work.apply(Program.parse(text));
        } catch (SceneException mistake) {
            throw new BadInput(path + ":" + mistake.diagnostic());
        }
    }

    void tell(List<Diagnostic> notices, PrintWriter err) {
        for (Diagnostic notice : notices) {
            err.println(TEXTS.get("notice", path, notice.line(), notice.column(), notice.cause()));
        }
    }
}
