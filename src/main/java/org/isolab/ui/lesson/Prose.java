package org.isolab.ui.lesson;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.isolab.course.prose.Formula;
import org.isolab.course.prose.Markdown;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a lesson's Markdown. HTML in it stays text, and nothing is fetched. */
public final class Prose {
    private static final Texts TEXTS = Texts.of("lesson");
    private static final int LONGEST_UNBROKEN = 24;

    private final VBox blocks = Widgets.styled(new VBox(), "prose");
    private @Nullable TextFlow line;

    private Prose() {}

    public static VBox of(String markdown) {
        VBox prose = of(Markdown.parse(markdown));
        Widgets.addStylesheet(prose, "prose");
        return prose;
    }

    private static VBox of(org.commonmark.node.Node parent) {
        var prose = new Prose();
        for (var block = parent.getFirstChild(); block != null; block = block.getNext()) {
            prose.addBlock(block);
        }
        return prose.blocks;
    }

    private void addBlock(org.commonmark.node.Node block) {
        if (block instanceof ListBlock list) {
            add(list(list));
        } else if (block instanceof FencedCodeBlock code) {
            add(sample(code.getLiteral()));
        } else if (block instanceof IndentedCodeBlock code) {
            add(sample(code.getLiteral()));
        } else if (block instanceof HtmlBlock html) {
            add(Widgets.paragraph(html.getLiteral()));
        } else if (block instanceof BlockQuote) {
            add(Widgets.styled(of(block), "quote"));
        } else if (block instanceof ThematicBreak) {
            add(new Separator());
        } else {
            line = null;
            addInlines(block, block instanceof Heading ? List.of("words", "strong") : List.of("words"));
        }
    }

    private void add(Node block) {
        blocks.getChildren().add(block);
        line = null;
    }

    private static Node list(ListBlock list) {
        VBox items = Widgets.styled(new VBox(), "items");
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (var item = list.getFirstChild(); item != null; item = item.getNext()) {
            var marker = new Label(list instanceof OrderedList ? number++ + "." : "•");
            VBox words = of(item);
            HBox.setHgrow(words, Priority.ALWAYS);
            items.getChildren().add(Widgets.styled(new HBox(Widgets.rigid(marker), words), "list-item"));
        }
        return items;
    }

    private static Node sample(String literal) {
        Label sample = Widgets.paragraph(literal.stripTrailing(), "code", "sample");
        Runnable copy =
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, sample.getText()));
        sample.setContextMenu(new ContextMenu(Action.of(TEXTS.get("copy"), copy).menuItem()));
        return sample;
    }

    private void addInlines(org.commonmark.node.Node parent, List<String> styles) {
        for (var node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof org.commonmark.node.Text text) {
                write(text.getLiteral(), styles);
            } else if (node instanceof Code code) {
                write(unbroken(code.getLiteral()), with(styles, "code"));
            } else if (node instanceof HtmlInline html) {
                write(html.getLiteral(), styles);
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                write(node instanceof SoftLineBreak ? " " : "\n", styles);
            } else if (node instanceof Formula formula && formula.isDisplayed()) {
                add(new FormulaView(formula));
            } else if (node instanceof Formula formula) {
                line().getChildren().add(new FormulaView(formula));
            } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
                addInlines(node, with(styles, node instanceof Emphasis ? "emphasis" : "strong"));
            } else {
                addInlines(node, styles);
                if (node instanceof Link link) {
                    write(" (" + link.getDestination() + ")", styles);
                }
            }
        }
    }

    /** Code that fits the column stays on one line. */
    private static String unbroken(String code) {
        return code.length() <= LONGEST_UNBROKEN ? code.replace(' ', '\u00a0') : code;
    }

    private void write(String words, List<String> styles) {
        String text = line == null ? words.stripLeading() : words;
        if (!text.isEmpty()) {
            line().getChildren().add(Widgets.styled(new Text(text), styles.toArray(String[]::new)));
        }
    }

    private TextFlow line() {
        if (line == null) {
            line = Widgets.styled(new TextFlow(), "paragraph");
            blocks.getChildren().add(line);
        }
        return line;
    }

    private static List<String> with(List<String> styles, String more) {
        return Stream.concat(styles.stream(), Stream.of(more)).toList();
    }
}
