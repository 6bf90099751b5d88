package org.isolab.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.language.Builtin;
import org.isolab.language.Completion;
import org.isolab.language.Diagnostic;
import org.isolab.ui.shell.Mailbox;
import org.isolab.ui.shell.Worker;

/** What the editor offers at the caret: styles, completions and help. They are worked out off the window's thread. */
final class EditorModel implements AutoCloseable {
    /** Whether to offer completions. */
    enum Offer {
        NONE,
        WHILE_TYPING,
        ON_REQUEST
    }

    /** The aids for one text and caret. */
    record Aids(
            String text, int caret, List<Highlighter.Run> runs, List<Completion> completions, Optional<Builtin> help) {}

    /** Shorter words are coordinates and parameters, over which a list would only be in the way. */
    private static final int SHORTEST_WORD = 2;

    private final Worker worker = new Worker("editor");
    private final ReadOnlyObjectWrapper<Aids> aids =
            new ReadOnlyObjectWrapper<>(new Aids("", 0, List.of(), List.of(), Optional.empty()));
    private final Mailbox<Aids> results;

    EditorModel(Executor ui) {
        results = new Mailbox<>(ui, aids::set);
    }

    ReadOnlyObjectProperty<Aids> aids() {
        return aids.getReadOnlyProperty();
    }

    void update(String text, int caret, Findings findings, Offer offer) {
        worker.submit(() -> results.post(aidsFor(text, caret, findings, offer)));
    }

    static Aids aidsFor(String text, int caret, Findings findings, Offer offer) {
        return new Aids(
                text,
                caret,
                Highlighter.runs(text, caret, findings),
                completions(text, caret, offer),
                Optional.ofNullable(Completion.builtinAt(text, caret)));
    }

    /** A name that is typed in full comes first, so that Enter after it never picks a longer one. */
    private static List<Completion> completions(String text, int caret, Offer offer) {
        if (offer == Offer.NONE) {
            return List.of();
        }
        return Completion.at(text, caret).stream()
                .filter(completion -> offer == Offer.ON_REQUEST
                        || caret - completion.start() >= SHORTEST_WORD
                        || text.startsWith("\"", completion.start() - 1))
                .sorted(Comparator.comparing(completion -> !isTypedInFull(text, completion)))
                .toList();
    }

    private static boolean isTypedInFull(String text, Completion completion) {
        String word = text.substring(completion.start(), completion.end());
        return completion.insert().equals(word) || completion.insert().equals(word + "(");
    }

    /** A completion for the word as it is now, since a list may be a keystroke old. Empty if it adds nothing. */
    static Optional<Completion> current(String text, int caret, Completion chosen) {
        return Completion.at(text, caret).stream()
                .filter(completion -> completion.label().equals(chosen.label()))
                .findFirst()
                .filter(completion ->
                        !completion.insert().equals(text.substring(completion.start(), completion.end())));
    }

    /** The findings whose stretch holds an offset. */
    static List<Diagnostic> findingsAt(Findings findings, int offset) {
        return findings.all().stream()
                .filter(finding -> finding.span().start() <= offset
                        && offset <= finding.span().end())
                .toList();
    }

    /** Comments lines out, or back in if all of them are comments. */
    static String withCommentsToggled(String lines) {
        boolean allComments =
                lines.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
        return allComments ? lines.replaceAll("(?m)^(\\h*)# ?", "$1") : lines.replaceAll("(?m)^(?=.*\\S)", "# ");
    }

    @Override
    public void close() {
        worker.close();
    }
}
