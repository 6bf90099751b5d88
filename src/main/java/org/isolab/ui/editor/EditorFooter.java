package org.isolab.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isolab.language.Builtin;
import org.isolab.language.Diagnostic;
import org.isolab.language.Signature;
import org.isolab.language.Span;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Keys;
import org.isolab.ui.shell.Widgets;

/** The rows under an editor: its error or notices, and the signature and help of the built-in at the caret. */
public final class EditorFooter {
    private static final Texts TEXTS = Texts.of("editor");
    /** Further notices are marked in the margin only, so that they do not crowd out the text. */
    private static final int MOST_ROWS = 2;

    private final SceneEditor editor;
    private final VBox findings = new VBox();
    private final Label signature = Widgets.styled(new Label(), "code", "signature");
    private final Label help = Widgets.styled(new Label(), "muted");
    private final Tooltip wholeHelp = new Tooltip();
    private final HBox helpRow = Widgets.styled(new HBox(signature, help), "help-row");

    public EditorFooter(SceneEditor editor) {
        this.editor = editor;
        findings.setId("findings");
        help.setPrefWidth(0);
        help.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(help, Priority.ALWAYS);
        Widgets.shownWhen(signature.textProperty().isNotEmpty(), signature);
        wholeHelp.setWrapText(true);
        Tooltip.install(helpRow, wholeHelp);
        editor.findings().subscribe(this::list);
        editor.help().subscribe(builtin -> {
            signature.setText(builtin.map(EditorFooter::signatures).orElse(""));
            help.setText(builtin.map(Builtin::help)
                    .orElseGet(() -> TEXTS.get("idle.help", Keys.shown(Keys.OF_THIS_SYSTEM.complete()))));
            wholeHelp.setText((signature.getText() + "\n" + help.getText()).strip());
        });
    }

    public Node findings() {
        return findings;
    }

    public Node help() {
        return helpRow;
    }

    private static String signatures(Builtin builtin) {
        return builtin.signatures().stream().map(Signature::toString).collect(Collectors.joining(" · "));
    }

    private void list(Findings found) {
        List<Diagnostic> all = found.all();
        findings.getChildren()
                .setAll(all.stream()
                        .limit(MOST_ROWS)
                        .map(finding -> row(found, finding))
                        .toList());
        if (all.size() > MOST_ROWS) {
            Label more = new Label(TEXTS.get("more.notices", all.size() - MOST_ROWS));
            findings.getChildren().add(Widgets.styled(new HBox(more), "finding", "notice"));
        }
    }

    private Node row(Findings found, Diagnostic finding) {
        Span span = finding.span();
        String kind = found.hasError() ? "error" : "notice";
        var place = new Hyperlink(TEXTS.get(kind + ".at", finding.line()), Margin.icon(found));
        place.setOnAction(event -> editor.reveal(span.start(), span.end()));
        Label cause = Widgets.paragraph(finding.cause());
        var row = Widgets.styled(new HBox(Widgets.rigid(place), cause, Widgets.spacer()), "finding", kind);
        if (finding.suggestion() != null) {
            var mend = Widgets.styled(new Button(TEXTS.get("mend")), "small");
            mend.setOnAction(event -> editor.mend(found, finding));
            row.getChildren().add(Widgets.rigid(mend));
        }
        return row;
    }
}
