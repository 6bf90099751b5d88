package org.isolab.ui.editor;

import java.util.List;
import org.isolab.language.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The error or the notices of one version of a text. Their places hold for that version only. */
public record Findings(String text, @Nullable Diagnostic error, List<Diagnostic> notices) {
    public static final Findings NONE = new Findings("", null, List.of());

    public Findings {
        notices = List.copyOf(notices);
    }

    public boolean hasError() {
        return error != null;
    }

    /** The error if there is one, else the notices. */
    public List<Diagnostic> all() {
        return error == null ? notices : List.of(error);
    }
}
