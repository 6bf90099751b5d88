package org.isolab.ui.conics;

import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Menu;
import javafx.scene.layout.VBox;
import org.isolab.conic.sketch.SketchText;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.Widgets;

/** The drawings to start from, {@code assets/conics/<name>.conic}, under a note on the tab. */
final class Examples {
    static final List<String> NAMES = List.of(
            "five-points",
            "five-tangents",
            "two-conics",
            "four-conics",
            "contacts",
            "asymptote",
            "parabolas",
            "pascal");

    private static final Texts TEXTS = Texts.of("conics");

    private Examples() {}

    static String text(String name) {
        try {
            return TextFiles.resource("assets/conics/" + name + "." + SketchText.EXTENSION);
        } catch (FileException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static void start(Document document, String name) {
        document.startFrom(TEXTS.get("example." + name), text(name));
    }

    static Menu menu(Document document, Runnable opened) {
        return Action.menu(
                TEXTS.get("note.examples"),
                NAMES.stream()
                        .map(name -> Action.of(TEXTS.get("example." + name), () -> {
                            start(document, name);
                            opened.run();
                        }))
                        .toList());
    }

    static Node note(Document document, Runnable opened) {
        var links = Widgets.styled(new VBox(), "examples");
        for (String name : NAMES) {
            var link = new Hyperlink(TEXTS.get("example." + name));
            link.setWrapText(true);
            link.setId("example-" + name);
            link.setOnAction(event -> {
                start(document, name);
                opened.run();
            });
            links.getChildren().add(link);
        }
        return Widgets.styled(
                new VBox(
                        Widgets.paragraph(TEXTS.get("note.title"), "heading"),
                        Widgets.paragraph(TEXTS.get("note.text")),
                        Widgets.paragraph(TEXTS.get("note.examples"), "heading"),
                        links),
                "page");
    }
}
