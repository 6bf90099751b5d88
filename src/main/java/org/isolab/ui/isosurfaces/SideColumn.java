package org.isolab.ui.isosurfaces;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Lab;
import org.isolab.text.Texts;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.lesson.Prose;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;

/** The left column: the lesson, the gallery and the reference. The last two are built when first seen. */
final class SideColumn {
    private static final Texts TEXTS = Texts.of("isosurfaces");

    private final Document document;
    private final TabPane tabs = new TabPane();
    private final Tab gallery;
    private final Tab reference;
    private @Nullable ReferenceView referenceView;

    SideColumn(Lesson lesson, Node freeNote, GalleryModel examples, Document document) {
        this.document = document;
        gallery = lazy(
                "gallery", () -> GalleryView.of(examples, chosen -> document.startFrom(chosen.title(), chosen.text())));
        reference = lazy("reference", () -> referenceView().node());
        tabs.getTabs().addAll(new Tab(TEXTS.get("lesson"), lesson.column(freeNote)), gallery, reference);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    }

    Region node() {
        return tabs;
    }

    void showLesson() {
        tabs.getSelectionModel().selectFirst();
    }

    /** A presenter has the lesson alone, without the row of tabs. */
    void present(boolean presenting) {
        tabs.getStyleClass().remove("presented");
        if (presenting) {
            showLesson();
            tabs.getStyleClass().add("presented");
        }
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

    static Node freeNote(Lab lab) {
        return Widgets.styled(
                new VBox(
                        Widgets.paragraph(TEXTS.get("free.work"), "heading"),
                        Widgets.paragraph(TEXTS.get("how.to.start")),
                        Widgets.paragraph(TEXTS.get("free.score", lab.title())),
                        Prose.of(lab.task())),
                "page");
    }
}
