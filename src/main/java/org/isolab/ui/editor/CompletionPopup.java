package org.isolab.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow.AnchorLocation;
import javafx.stage.Screen;
import org.isolab.language.Completion;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;

/**
 * The list of completions at the caret, with the help of the chosen one. Its rows are plain labels, which take no keys,
 * so typing goes on in the editor.
 */
final class CompletionPopup {
    private static final Texts TEXTS = Texts.of("editor");
    private static final int ROWS = 7;

    private final Node owner;
    private final Consumer<Completion> clicked;
    private final Popup popup = new Popup();
    private final VBox rows = new VBox();
    private final Label help = Widgets.paragraph("", "completion-help");
    private final Label keys = Widgets.styled(new Label(), "completion-keys");
    private final VBox box = Widgets.styled(new VBox(rows, help, keys), "completions");
    private List<Completion> offered = List.of();
    private int chosen;
    private int firstRow;

    CompletionPopup(Node owner, Consumer<Completion> clicked) {
        this.owner = owner;
        this.clicked = clicked;
        popup.getContent().add(box);
        popup.setHideOnEscape(false);
        box.setOnScroll(event ->
                choose(Math.max(0, Math.min(offered.size() - 1, chosen - (int) Math.signum(event.getDeltaY())))));
    }

    /** Opens under the caret, or over it where the screen ends. */
    void show(List<Completion> completions, Bounds caret) {
        if (!completions.equals(offered)) {
            offered = completions;
            firstRow = 0;
            choose(0);
        }
        double bottom = Screen.getScreensForRectangle(caret.getMinX(), caret.getMinY(), 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds()
                .getMaxY();
        boolean fitsBelow = caret.getMaxY() + 2 * ROWS * caret.getHeight() < bottom;
        popup.setAnchorLocation(fitsBelow ? AnchorLocation.WINDOW_TOP_LEFT : AnchorLocation.WINDOW_BOTTOM_LEFT);
        popup.show(owner, caret.getMinX(), fitsBelow ? caret.getMaxY() : caret.getMinY());
    }

    void hide() {
        offered = List.of();
        popup.hide();
    }

    /** The completion that Enter would take, while the list is open. */
    Optional<Completion> chosen() {
        return popup.isShowing() ? Optional.of(offered.get(chosen)) : Optional.empty();
    }

    /** Returns whether the key moved the choice. */
    boolean takes(KeyEvent key) {
        if (!popup.isShowing() || key.isShortcutDown() || key.isShiftDown()) {
            return false;
        }
        switch (key.getCode()) {
            case DOWN -> choose(Math.floorMod(chosen + 1, offered.size()));
            case UP -> choose(Math.floorMod(chosen - 1, offered.size()));
            case PAGE_DOWN -> choose(Math.min(offered.size() - 1, chosen + ROWS));
            case PAGE_UP -> choose(Math.max(0, chosen - ROWS));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void choose(int index) {
        chosen = index;
        firstRow = Math.max(index - ROWS + 1, Math.min(firstRow, index));
        rows.getChildren().clear();
        for (int place = firstRow; place < Math.min(offered.size(), firstRow + ROWS); place++) {
            Completion completion = offered.get(place);
            Label row = Widgets.styled(new Label(completion.label()), "completion", "code");
            if (place == index) {
                row.getStyleClass().add("chosen");
            }
            row.setMaxWidth(Double.MAX_VALUE);
            row.setOnMousePressed(event -> clicked.accept(completion));
            rows.getChildren().add(row);
        }
        help.setText(offered.get(index).help());
        keys.setText(TEXTS.get("completion.keys", index + 1, offered.size()));
    }
}
