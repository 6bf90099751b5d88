package org.isolab.ui.isosurfaces;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Lab;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;

/** The left column: the lab's task, the gallery and the reference. The last two are built when first seen. */
final class SideColumn {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final String BULLET = "- ";

    private final Document document;
    private final TabPane tabs = new TabPane();
    private final Tab gallery;
    private final Tab reference;
    private @Nullable ReferenceView referenceView;

    SideColumn(Lab lab, GalleryModel examples, Document document) {
        this.document = document;
        gallery = lazy(
                "gallery", () -> GalleryView.of(examples, chosen -> document.startFrom(chosen.title(), chosen.text())));
        reference = lazy("reference", () -> referenceView().node());
        tabs.getTabs().addAll(new Tab(TEXTS.get("task"), task(lab)), gallery, reference);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    }

    Region node() {
        return tabs;
    }

    void showTask() {
        tabs.getSelectionModel().selectFirst();
    }

    void showGallery() {
        tabs.getSelectionModel().select(gallery);
    }

    void showReference(String query) {
        tabs.getSelectionModel().select(reference);
        referenceView().lookUp(query);
    }

    private ReferenceView referenceView() {
        if (referenceView == null) {
            referenceView = new ReferenceView(entry -> document.startFrom(TEXTS.get("example"), entry.example()));
        }
        return referenceView;
    }

    private static Tab lazy(String key, Supplier<Node> content) {
        var tab = new Tab(TEXTS.get(key));
        tab.setId(key);
        tab.setOnSelectionChanged(event -> {
            if (tab.getContent() == null) {
                tab.setContent(content.get());
            }
        });
        return tab;
    }

    private static Node task(Lab lab) {
        VBox page = Widgets.styled(new VBox(Widgets.paragraph(lab.title(), "heading")), "page");
        lab.task()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> page.getChildren()
                        .add(
                                line.startsWith(BULLET)
                                        ? bullet(line.substring(BULLET.length()))
                                        : Widgets.paragraph(line)));
        page.getChildren().add(Widgets.paragraph(TEXTS.get("how.to.start"), "tip"));
        return Widgets.scrolling(page);
    }

    private static Node bullet(String text) {
        return Widgets.styled(new HBox(Widgets.rigid(new Label("•")), Widgets.paragraph(text)), "bullet");
    }
}
