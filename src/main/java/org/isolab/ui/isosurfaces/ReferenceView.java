package org.isolab.ui.isosurfaces;

import atlantafx.base.controls.CustomTextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.text.Texts;
import org.isolab.ui.isosurfaces.ReferenceModel.Entry;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A search field over the reference. An entry opens to its example. */
final class ReferenceView {
    private static final Texts TEXTS = Texts.of("reference");

    private record Card(Node node, BooleanProperty open) {}

    private final ReferenceModel model = new ReferenceModel();
    private final Consumer<Entry> openExample;
    private final CustomTextField search = new CustomTextField();
    private final VBox list = Widgets.styled(new VBox(), "page");
    private final ScrollPane scroll = Widgets.scrolling(list);
    private final VBox column = new VBox(Widgets.styled(new VBox(search), "search"), scroll);
    private final Map<Entry, Card> cards = new HashMap<>();

    ReferenceView(Consumer<Entry> openExample) {
        this.openExample = openExample;
        search.setId("reference-search");
        search.setPromptText(TEXTS.get("search"));
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.textProperty().subscribe(this::list);
        VBox.setVgrow(scroll, Priority.ALWAYS);
    }

    Node node() {
        return column;
    }

    void lookUp(String query) {
        search.setText(query);
        search.requestFocus();
        search.selectAll();
    }

    private void list(String query) {
        List<Entry> found = model.search(query);
        List<Node> nodes = list.getChildren();
        nodes.clear();
        String chapter = "";
        for (Entry entry : found) {
            if (query.isBlank() && !entry.chapter().equals(chapter)) {
                chapter = entry.chapter();
                nodes.add(Widgets.paragraph(chapter, "heading"));
            }
            Card card = cards.computeIfAbsent(entry, this::card);
            card.open().set(!query.isBlank() && nodes.isEmpty());
            nodes.add(card.node());
        }
        if (found.isEmpty()) {
            nodes.add(Widgets.paragraph(TEXTS.get("nothing", query.strip()), "muted"));
        }
        scroll.setVvalue(0);
    }

    private Card card(Entry entry) {
        var open = new SimpleBooleanProperty();
        var usage = Widgets.styled(new Hyperlink(entry.usage()), "code", "usage");
        usage.setWrapText(true);
        usage.setMinHeight(Region.USE_PREF_SIZE);
        usage.setOnAction(event -> open.set(!open.get()));
        VBox node = Widgets.styled(new VBox(usage, Widgets.paragraph(entry.help())), "entry");
        open.addListener((property, old, isOpen) -> {
            node.getChildren().remove(2, node.getChildren().size());
            if (isOpen) {
                node.getChildren().addAll(Widgets.paragraph(entry.example().strip(), "code", "sample"), buttons(entry));
            }
        });
        return new Card(node, open);
    }

    private Node buttons(Entry entry) {
        var copy = new Button(TEXTS.get("copy"));
        copy.setOnAction(
                event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, entry.example())));
        var open = new Button(TEXTS.get("open"));
        open.setOnAction(event -> openExample.accept(entry));
        return Widgets.styled(new FlowPane(copy, open), "entry-buttons");
    }
}
