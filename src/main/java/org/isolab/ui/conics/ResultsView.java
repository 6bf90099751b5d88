package org.isolab.ui.conics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Background;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.conic.Conic;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Palette;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The conics that were found, and the elements and equations of the chosen one. */
final class ResultsView {
    private static final Texts TEXTS = Texts.of("conics");
    private static final int SHOWN_DIGITS = 4;
    private static final int COPIED_DIGITS = 12;
    private static final int SLOTS = 4;
    private static final String UNBROKEN_EQUALS = "\u00a0=\u00a0";
    private static final List<String> FACTS = List.of(
            "centre",
            "semi.axes",
            "eccentricity",
            "angle",
            "vertices",
            "foci",
            "axes",
            "asymptotes",
            "directrix",
            "canonical",
            "general");

    private final BoardModel board;
    private final Label heading = Widgets.paragraph("", "heading");
    private final Label message = Widgets.paragraph("");
    private final List<ToggleButton> choices = new ArrayList<>();
    private final Map<String, Label> values = new LinkedHashMap<>();
    private final VBox box;

    ResultsView(BoardModel board, ObservableValue<Palette> palette) {
        this.board = board;
        var chips = Widgets.styled(new FlowPane(), "chips");
        for (int slot = 0; slot < SLOTS; slot++) {
            choices.add(choice(slot, palette));
        }
        chips.getChildren().addAll(choices);
        var facts = Widgets.styled(new VBox(), "facts");
        for (String key : FACTS) {
            Label value = Widgets.paragraph("");
            value.setId("fact-" + key.replace('.', '-'));
            values.put(key, value);
            Label name = Widgets.styled(new Label(TEXTS.get("fact." + key)), "muted", "fact-name");
            Region row =
                    key.equals("canonical") || key.equals("general") ? new VBox(name, value) : new HBox(name, value);
            facts.getChildren().add(Widgets.shownWhen(value.textProperty().isNotEmpty(), row));
        }
        Node copy = copying(board).button(Feather.COPY);
        ObservableValue<Boolean> solved =
                board.state().map(state -> !state.conics().isEmpty());
        box = Widgets.styled(
                new VBox(
                        Widgets.styled(new HBox(heading, Widgets.spacer(), Widgets.shownWhen(solved, copy)), "given"),
                        Widgets.shownWhen(message.textProperty().isNotEmpty(), message),
                        chips,
                        facts),
                "results");
        var throttle = new Throttle(this::refresh);
        board.state().subscribe(state -> throttle.ask());
        board.chosenSlot().subscribe(slot -> refresh());
    }

    Node node() {
        return box;
    }

    private ToggleButton choice(int slot, ObservableValue<Palette> palette) {
        var swatch = Widgets.styled(new Region(), "swatch");
        swatch.backgroundProperty().bind(palette.map(inks -> Background.fill(CanvasPen.colour(inks.conic(slot)))));
        var choice = Widgets.styled(new ToggleButton("", swatch), "tool");
        choice.managedProperty().bind(choice.visibleProperty());
        choice.setOnAction(event -> {
            board.chosenSlot().set(slot);
            refresh();
        });
        return choice;
    }

    private void refresh() {
        BoardState state = board.state().get();
        heading.setText(TEXTS.get(
                "count." + Math.min(2, state.conics().size()), state.conics().size()));
        message.setText(state.message());
        for (int slot = 0; slot < SLOTS; slot++) {
            int index = state.slots().indexOf(slot);
            choices.get(slot).setVisible(index >= 0);
            choices.get(slot).setText(index < 0 ? "" : state.conics().get(index).kind());
            choices.get(slot).setSelected(index == board.chosenIndex());
        }
        Map<String, String> facts =
                board.chosenConic().map(conic -> facts(conic, digits(conic))).orElse(Map.of());
        values.forEach((key, label) -> label.setText(facts.getOrDefault(key, "").replace(" = ", UNBROKEN_EQUALS)));
    }

    /** More for a conic that is far off for its size, whose points would all read the same. */
    private static int digits(Conic conic) {
        double offset = conic.origin().distanceTo(Point.at(0, 0)) / Math.max(conic.a(), conic.b());
        return SHOWN_DIGITS + (int) Math.min(8, Math.log10(Math.max(1, offset / 30)));
    }

    static Action copying(BoardModel board) {
        return Action.of(TEXTS.get("copy.results"), () -> copy(board))
                .keys("Shortcut+Shift+C")
                .enabledWhen(board.state()
                        .flatMap(state -> board.inLab()
                                .map(inLab -> !inLab && !state.conics().isEmpty())));
    }

    private static void copy(BoardModel board) {
        board.chosenConic().ifPresent(conic -> {
            Map<String, String> facts = facts(conic, COPIED_DIGITS);
            String text = FACTS.stream()
                    .filter(key -> !facts.getOrDefault(key, "").isEmpty())
                    .map(key -> TEXTS.get("fact." + key) + ": "
                            + facts.getOrDefault(key, "").replace("\n", "; "))
                    .collect(Collectors.joining("\n", conic.kind() + "\n", "\n"));
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        });
    }

    private static Map<String, String> facts(Conic conic, int digits) {
        Function<Stream<? extends Figure>, String> list = figures -> figures.map(figure -> figure instanceof Point point
                        ? Equations.point(point, digits)
                        : Equations.line((Line) figure, digits))
                .distinct()
                .collect(Collectors.joining("\n"));
        Map<String, String> facts = new HashMap<>();
        conic.centre().ifPresent(centre -> {
            facts.put("centre", Equations.point(centre, digits));
            facts.put("semi.axes", Equations.number(conic.a(), digits) + ", " + Equations.number(conic.b(), digits));
        });
        facts.put("eccentricity", Equations.number(conic.eccentricity(), digits));
        facts.put("foci", list.apply(conic.foci().stream()));
        if (!conic.isCircle()) {
            facts.put("angle", Equations.number(conic.degrees(), digits) + "°");
            facts.put("vertices", list.apply(conic.vertices().stream()));
            facts.put("axes", list.apply(conic.axes().stream()));
        }
        facts.put("asymptotes", list.apply(conic.asymptotes().stream()));
        facts.put("directrix", list.apply(conic.directrix().stream()));
        facts.put("canonical", Equations.canonical(conic, digits));
        facts.put("general", Equations.general(conic, digits));
        return facts;
    }
}
