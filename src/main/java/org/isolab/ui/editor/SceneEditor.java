package org.isolab.ui.editor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;
import org.isolab.language.Builtin;
import org.isolab.language.Completion;
import org.isolab.language.Diagnostic;
import org.isolab.text.Texts;
import org.isolab.ui.editor.EditorModel.Aids;
import org.isolab.ui.editor.EditorModel.Offer;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Keys;
import org.isolab.ui.shell.Widgets;

/** The editor of a scene: highlighting, completion, findings marked in place, and undo. */
public final class SceneEditor implements TextSurface, AutoCloseable {
    private static final Texts TEXTS = Texts.of("editor");
    private static final int TYPING_PAUSE_MILLIS = 700;

    private final CodeArea area = Widgets.styled(new CodeArea(), "code", "scene-editor");
    private final VirtualizedScrollPane<CodeArea> pane =
            new VirtualizedScrollPane<>(area, ScrollPane.ScrollBarPolicy.NEVER, ScrollPane.ScrollBarPolicy.AS_NEEDED);
    private final EditorModel model;
    private final CompletionPopup completions = new CompletionPopup(area, this::complete);
    private final ObjectProperty<Findings> shown = new SimpleObjectProperty<>(Findings.NONE);
    private final PauseTransition typing = new PauseTransition(javafx.util.Duration.millis(TYPING_PAUSE_MILLIS));
    private final Action undo = Action.of(TEXTS.get("undo"), area::undo).keys("Shortcut+Z");
    private final Action redo = Action.of(TEXTS.get("redo"), area::redo).keys(Keys.OF_THIS_SYSTEM.redo());
    private Findings latest = Findings.NONE;
    private Offer offer = Offer.NONE;
    private boolean isTyping;

    public SceneEditor(Executor ui) {
        model = new EditorModel(ui);
        area.setId("editor");
        area.setWrapText(true);
        // Steps are parted here and not by the library's clock, so that a slow drag of a slider is still one step.
        area.setUndoManager(UndoUtils.plainTextUndoManager(area, Duration.ZERO));
        undo.enabledWhen(area.undoAvailableProperty());
        redo.enabledWhen(area.redoAvailableProperty());
        area.setContextMenu(new ContextMenu(clipboardItems(false).toArray(MenuItem[]::new)));
        Margin.install(area, shown);
        typing.setOnFinished(event -> pauseTyping());
        area.textProperty().addListener((property, old, text) -> refresh());
        area.caretPositionProperty().addListener((property, old, caret) -> refresh());
        area.focusedProperty().addListener((property, old, focused) -> stopOffering());
        area.heightProperty().addListener((property, old, height) -> {
            // A message that appears under the text must not cover the line that is being typed.
            if (area.isFocused() && height.doubleValue() < old.doubleValue()) {
                area.requestFollowCaret();
            }
        });
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> stopOffering());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        area.addEventFilter(ScrollEvent.SCROLL, event -> stopOffering());
        model.aids().addListener((property, old, aids) -> apply(aids));
    }

    public Region node() {
        return pane;
    }

    /** The findings on display. An error waits for a pause in typing, since most half-typed lines have one. */
    public ObservableValue<Findings> findings() {
        return shown;
    }

    /** The built-in that the caret is at or within. */
    ObservableValue<Optional<Builtin>> help() {
        return model.aids().map(Aids::help);
    }

    /** As {@link #help}, but never a keystroke behind. */
    public Optional<Builtin> builtinAtCaret() {
        return Optional.ofNullable(Completion.builtinAt(area.getText(), area.getCaretPosition()));
    }

    /** Tells the caret's offset when the user puts it somewhere by a click or a key, and -1 when the text changes. */
    public void onPointing(IntConsumer listener) {
        area.textProperty().addListener((property, old, text) -> listener.accept(-1));
        area.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> listener.accept(area.getCaretPosition()));
        area.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
            // Not the page keys, which also turn the steps of a lab.
            if (key.getCode().isArrowKey() || key.getCode() == KeyCode.HOME || key.getCode() == KeyCode.END) {
                listener.accept(area.getCaretPosition());
            }
        });
    }

    public void setFindings(Findings findings) {
        latest = findings;
        shown.set(isTyping && findings.hasError() ? Findings.NONE : findings);
        refresh();
    }

    public void setEditable(boolean editable) {
        area.setEditable(editable);
    }

    public Action undo() {
        return undo;
    }

    public Action redo() {
        return redo;
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>(List.of(undo.menuItem(), redo.menuItem(), new SeparatorMenuItem()));
        items.addAll(clipboardItems(true));
        items.add(new SeparatorMenuItem());
        items.add(item("complete", this::offerCompletions, Keys.OF_THIS_SYSTEM.complete()));
        items.add(item("comment", this::toggleComments, "Shortcut+Slash"));
        items.add(Action.of(TEXTS.get("mend"), () -> mendable().ifPresent(finding -> mend(shown.get(), finding)))
                .keys("Shortcut+Period")
                .enabledWhen(shown.map(found -> mendable().isPresent()))
                .menuItem());
        return items;
    }

    private Optional<Diagnostic> mendable() {
        return shown.get().all().stream()
                .filter(finding -> finding.suggestion() != null)
                .findFirst();
    }

    /** Takes a finding's suggestion, unless the text has moved on from it. */
    void mend(Findings found, Diagnostic finding) {
        String suggestion = finding.suggestion();
        if (suggestion != null && found.text().equals(area.getText())) {
            int start = finding.span().start();
            replace(start, finding.span().end(), suggestion);
            reveal(start + suggestion.length(), start + suggestion.length());
        }
    }

    private List<MenuItem> clipboardItems(boolean withKeys) {
        List<MenuItem> items = List.of(
                item("cut", area::cut, "Shortcut+X"),
                item("copy", area::copy, "Shortcut+C"),
                item("paste", area::paste, "Shortcut+V"),
                item("select.all", area::selectAll, "Shortcut+A"));
        if (!withKeys) {
            items.forEach(item -> item.setAccelerator(null));
        }
        return items;
    }

    private static MenuItem item(String key, Runnable command, String keys) {
        return Action.of(TEXTS.get(key), command).keys(keys).menuItem();
    }

    @Override
    public ObservableValue<String> text() {
        return area.textProperty();
    }

    @Override
    public void load(String text) {
        stopOffering();
        isTyping = false;
        setFindings(Findings.NONE);
        area.replaceText(text);
        area.getUndoManager().forgetHistory();
        area.moveTo(0);
        area.showParagraphAtTop(0);
        area.requestFocus();
    }

    @Override
    public void replace(int start, int end, String replacement) {
        area.getUndoManager().preventMerge();
        amend(start, end, replacement);
    }

    @Override
    public void amend(int start, int end, String replacement) {
        if (!area.isEditable()) {
            return;
        }
        int caret = area.getCaretPosition();
        isTyping = false;
        typing.stop();
        area.replaceText(start, end, replacement);
        area.moveTo(caret <= start ? caret : Math.max(caret, end) + replacement.length() - (end - start));
    }

    @Override
    public void reveal(int start, int end) {
        area.selectRange(Math.min(end, area.getLength()), Math.min(start, area.getLength()));
        area.requestFollowCaret();
        area.requestFocus();
    }

    @Override
    public void close() {
        typing.stop();
        completions.hide();
        model.close();
    }

    private void keyPressed(KeyEvent key) {
        KeyCode code = key.getCode();
        boolean accepts = code == KeyCode.ENTER || code == KeyCode.TAB;
        if (completions.takes(key)
                || (accepts && completions.chosen().map(this::complete).orElse(false))) {
            key.consume();
        } else if (code == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
            area.replaceSelection("  ");
            key.consume();
        } else if (code == KeyCode.BACK_SPACE || code == KeyCode.DELETE) {
            goOnTyping();
        } else if (code == KeyCode.ENTER || code == KeyCode.ESCAPE || code.isNavigationKey() || key.isShortcutDown()) {
            stopOffering();
        }
    }

    private void keyTyped(KeyEvent key) {
        String typed = key.getCharacter();
        boolean isShortcut = key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
        if (!typed.isEmpty() && !Character.isISOControl(typed.charAt(0)) && !isShortcut) {
            goOnTyping();
            char sign = typed.charAt(0);
            if (!Character.isLetterOrDigit(sign) && sign != '_' && sign != '"') {
                stopOffering();
            } else if (offer == Offer.NONE) {
                offer = Offer.WHILE_TYPING;
            }
        }
    }

    private void goOnTyping() {
        if (!isTyping) {
            area.getUndoManager().preventMerge();
        }
        isTyping = true;
        typing.playFromStart();
    }

    private void pauseTyping() {
        isTyping = false;
        area.getUndoManager().preventMerge();
        setFindings(latest);
    }

    private void offerCompletions() {
        area.requestFocus();
        offer = Offer.ON_REQUEST;
        refresh();
    }

    private void stopOffering() {
        offer = Offer.NONE;
        completions.hide();
    }

    /** Returns whether the text changed; if not, Enter still makes its new line. */
    private boolean complete(Completion chosen) {
        Optional<Completion> current = EditorModel.current(area.getText(), area.getCaretPosition(), chosen);
        stopOffering();
        current.ifPresent(completion -> {
            goOnTyping();
            area.replaceText(completion.start(), completion.end(), completion.insert());
        });
        return current.isPresent();
    }

    private void toggleComments() {
        String text = area.getText();
        int first = area.getSelection().getStart();
        int last = Math.max(first, area.getSelection().getEnd() - 1);
        int start = text.lastIndexOf('\n', first - 1) + 1;
        int lineEnd = text.indexOf('\n', last);
        int end = lineEnd < 0 ? text.length() : lineEnd;
        String toggled = EditorModel.withCommentsToggled(text.substring(start, end));
        replace(start, end, toggled);
        area.selectRange(toggled.contains("\n") ? start : start + toggled.length(), start + toggled.length());
    }

    private void refresh() {
        String text = area.getText();
        model.update(text, Math.min(area.getCaretPosition(), text.length()), shown.get(), offer);
    }

    private void apply(Aids aids) {
        if (!aids.text().equals(area.getText())) {
            return;
        }
        restyle(aids.text(), aids.runs());
        placeCompletions();
    }

    /** Only what differs, since the editor builds each restyled line anew. */
    private void restyle(String text, List<Highlighter.Run> wanted) {
        List<Highlighter.Run> present = area.getStyleSpans(0, text.length()).stream()
                .map(span -> new Highlighter.Run(span.getLength(), List.copyOf(span.getStyle())))
                .toList();
        BitSet differing = Highlighter.difference(text, present, wanted);
        if (!differing.isEmpty()) {
            var spans = new StyleSpansBuilder<Collection<String>>();
            wanted.forEach(run -> spans.add(run.styles(), run.length()));
            int first = differing.nextSetBit(0);
            area.setStyleSpans(first, spans.create().subView(first, differing.length()));
        }
    }

    private void placeCompletions() {
        Aids aids = model.aids().get();
        if (offer == Offer.NONE || aids.completions().isEmpty()) {
            completions.hide();
        } else if (aids.text().equals(area.getText())) {
            area.layout();
            area.getCaretBounds().ifPresent(caret -> completions.show(aids.completions(), caret));
        }
    }
}
