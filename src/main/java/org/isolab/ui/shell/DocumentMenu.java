package org.isolab.ui.shell;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Drafts.Draft;
import org.kordamp.ikonli.feather.Feather;

/** The File menu's items and the toolbar's buttons for a {@link Document}. */
public final class DocumentMenu {
    private static final Texts TEXTS = Texts.of("shell");

    private final Document document;
    private final Action blank;
    private final Action open;
    private final Action save;

    public DocumentMenu(Document document) {
        this.document = document;
        blank = Action.of(TEXTS.get("new"), document::startBlank).keys("Shortcut+N");
        open = Action.of(TEXTS.get("open.item"), document::chooseAndOpen).keys("Shortcut+O");
        save = Action.of(TEXTS.get("save"), () -> saveShown(document::save)).keys("Shortcut+S");
    }

    /** The document's name, and whether it has unsaved changes. */
    public ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> document.cover().getValue().map(Document.Cover::title).orElseGet(this::ownTitle),
                document.cover(),
                document.name(),
                document.modified());
    }

    private String ownTitle() {
        return document.modified().get()
                ? TEXTS.get("modified", document.name().get())
                : document.name().get();
    }

    private void saveShown(Runnable saveOwn) {
        document.cover().getValue().ifPresentOrElse(document::saveCopy, saveOwn);
    }

    public List<Node> buttons() {
        return List.of(blank.button(Feather.FILE), open.button(Feather.FOLDER), save.button(Feather.SAVE));
    }

    public List<MenuItem> items() {
        var recent = new Menu(TEXTS.get("recent"));
        Runnable refill = () -> recent.getItems().setAll(recentItems());
        recent.parentMenuProperty().subscribe(parent -> {
            if (parent != null) {
                parent.setOnShowing(event -> refill.run());
            }
        });
        return List.of(
                blank.menuItem(),
                open.menuItem(),
                recent,
                new SeparatorMenuItem(),
                save.menuItem(),
                Action.of(TEXTS.get("save.as"), () -> saveShown(document::saveAs))
                        .keys("Shortcut+Shift+S")
                        .menuItem());
    }

    /** For a tab whose work starts from a file of another kind, and never blank. */
    public List<MenuItem> itemsOpeningBy(Action opening) {
        List<MenuItem> items = new ArrayList<>(items());
        items.set(1, opening.menuItem());
        return items.subList(1, items.size());
    }

    private List<MenuItem> recentItems() {
        List<MenuItem> items = new ArrayList<>();
        for (Path file : document.recentFiles()) {
            String label = TEXTS.get("recent.file", file.getFileName(), file.resolveSibling(""));
            items.add(Action.of(label, () -> document.open(file)).menuItem());
        }
        var times = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());
        for (Draft draft : document.leftDrafts()) {
            String label = TEXTS.get("recent.draft", draft.work().name(), times.format(draft.time()));
            items.add(Action.of(label, () -> document.recover(draft)).menuItem());
        }
        if (items.isEmpty()) {
            var none = new MenuItem(TEXTS.get("recent.none"));
            none.setDisable(true);
            items.add(none);
        }
        return items;
    }
}
