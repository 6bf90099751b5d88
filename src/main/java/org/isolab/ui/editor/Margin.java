package org.isolab.ui.editor;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.isolab.language.Diagnostic;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Line numbers, a sign beside each line that has a finding, and its message under the pointer. */
final class Margin {
    private static final int HOVER_MILLIS = 300;

    private Margin() {}

    static void install(CodeArea area, ObservableValue<Findings> findings) {
        Runnable redraw = () -> area.setParagraphGraphicFactory(line -> sign(area, findings.getValue(), line + 1));
        findings.map(Findings::all).subscribe(all -> redraw.run());
        area.textProperty().map(text -> digits(area)).subscribe(digits -> redraw.run());

        Tooltip message = tooltip(List.of());
        area.setMouseOverTextDelay(Duration.ofMillis(HOVER_MILLIS));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            List<Diagnostic> here = EditorModel.findingsAt(findings.getValue(), event.getCharacterIndex());
            if (!here.isEmpty()) {
                Point2D at = event.getScreenPosition();
                message.setText(causes(here));
                message.show(area, at.getX(), at.getY() + 12);
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> message.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> message.hide());
    }

    /** Icons differ in shape as well as colour. */
    static FontIcon icon(Findings findings) {
        return findings.hasError()
                ? Widgets.styled(new FontIcon(Feather.X_OCTAGON), "error-sign")
                : Widgets.styled(new FontIcon(Feather.INFO), "notice-sign");
    }

    private static Node sign(CodeArea area, Findings findings, int line) {
        String number = String.valueOf(line);
        var label = new Label(" ".repeat(Math.max(0, digits(area) - number.length())) + number, icon(findings));
        List<Diagnostic> here = findings.all().stream()
                .filter(finding -> finding.line() == line)
                .toList();
        label.getGraphic().setVisible(!here.isEmpty());
        if (!here.isEmpty()) {
            label.setTooltip(tooltip(here));
        }
        return Widgets.styled(new HBox(label), "margin");
    }

    private static int digits(CodeArea area) {
        return Math.max(2, String.valueOf(area.getParagraphs().size()).length());
    }

    private static Tooltip tooltip(List<Diagnostic> findings) {
        var tooltip = new Tooltip(causes(findings));
        tooltip.setWrapText(true);
        tooltip.setShowDelay(javafx.util.Duration.millis(HOVER_MILLIS));
        return tooltip;
    }

    private static String causes(List<Diagnostic> findings) {
        return findings.stream().map(Diagnostic::cause).collect(Collectors.joining("\n"));
    }
}
