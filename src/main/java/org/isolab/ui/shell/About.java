package org.isolab.ui.shell;

import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.launch.Self;
import org.isolab.text.Texts;

/** The version, where the user's work is kept, the licence and the libraries' notices. */
final class About {
    private static final Texts TEXTS = Texts.of("shell");

    private About() {}

    static void show(WindowDialogs dialogs, Path userFolder) {
        String version = Self.version();
        var icon = new ImageView(new Image(Shell.ICON, 56, 56, true, true));
        var words = new VBox(
                Widgets.paragraph(TEXTS.get("about.text", Runtime.version().feature())),
                Widgets.paragraph(TEXTS.get("about.folder", userFolder)),
                link(dialogs, "about.licence", "LICENSE"),
                link(dialogs, "about.notices", "NOTICES.txt"));
        dialogs.show(
                version.isEmpty() ? TEXTS.get("application") : TEXTS.get("about.version", version),
                icon,
                Widgets.styled(words, "page"));
    }

    private static Node link(WindowDialogs dialogs, String key, String file) {
        var link = new Hyperlink(TEXTS.get(key));
        link.setId(key.replace('.', '-'));
        link.setOnAction(event -> {
            try {
                var text = Widgets.styled(new TextArea(TextFiles.resource("META-INF/isolab/" + file)), "code", "legal");
                text.setEditable(false);
                text.setWrapText(true);
                dialogs.show(TEXTS.get(key), null, new StackPane(text));
            } catch (FileException missing) {
                dialogs.tellError(TEXTS.get("open.failed", file), missing.getMessage());
            }
        });
        return link;
    }
}
