package org.isolab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The step in hand: its text and hints between the way out and the way on. */
final class StepView {
    private static final Texts TEXTS = Texts.of("lesson");

    private final LessonModel model;
    private final ObservableValue<Boolean> presenting;
    private final VBox text = Widgets.styled(new VBox(), "stack");
    private final VBox hints = Widgets.styled(new VBox(), "stack");
    private final ScrollPane scrolling;
    private final BorderPane root = new BorderPane();
    private @Nullable Step hinted;

    StepView(LessonModel model, ObservableValue<Boolean> presenting) {
        this.model = model;
        this.presenting = presenting;
        var atDesk = presenting.map(shown -> !shown);
        VBox page = Widgets.styled(new VBox(text, hints), "page");
        scrolling = Widgets.scrolling(page);
        root.setTop(Widgets.shownWhen(atDesk, new VBox(header(), banners())));
        root.setCenter(scrolling);
        root.setBottom(Widgets.shownWhen(atDesk, Widgets.styled(new VBox(help(), navigation()), "footer")));
        Parts.follow(model, Standing::step, this::showText);
        Parts.follow(model, now -> List.of(now.step(), now.hints()), this::showHints);
    }

    Region node() {
        return root;
    }

    private Node header() {
        Button back = Parts.button("leave", Feather.CHEVRON_LEFT, model::leave, Styles.FLAT);
        back.setMinWidth(Region.USE_COMPUTED_SIZE);
        back.setTooltip(new Tooltip(TEXTS.get("leave.item")));
        var steps = Widgets.styled(Widgets.rigid(new MenuButton()), Styles.FLAT, "steps-menu");
        steps.setId("steps");
        Parts.follow(model, now -> List.of(now.lab(), now.index(), now.begun(), now.passed()), now -> {
            steps.setText(TEXTS.get("step.of", now.index() + 1, now.count()));
            steps.getItems()
                    .setAll(IntStream.range(0, now.count())
                            .mapToObj(index -> stepItem(now, index))
                            .toList());
        });
        return Widgets.styled(new HBox(back, Widgets.spacer(), steps), "line", "header");
    }

    private MenuItem stepItem(Standing now, int index) {
        MenuItem item =
                Action.of(Parts.numbered(now, index), () -> model.goTo(index)).menuItem();
        item.setGraphic(Parts.sign(now, now.lab().steps().get(index)));
        return item;
    }

    private Node banners() {
        VBox review = Parts.banner("", "told", Parts.button("adopt", model::adopt));
        Parts.follow(
                model,
                Standing::student,
                now -> ((Label) review.getChildren().get(0)).setText(TEXTS.get("reviewing", now.student())));
        TextField name = Parts.nameField(model);
        name.setId("variant-name");
        return new VBox(
                Widgets.shownWhen(model.when(Standing::reviewing), review),
                Widgets.shownWhen(
                        model.when(Standing::showsSolution),
                        Parts.banner(
                                TEXTS.get("solution.shown"),
                                "told",
                                Parts.button("solution.hide", () -> model.showSolution(false)))),
                Widgets.shownWhen(
                        model.when(now -> now.isOwnWork() && now.hasRival()),
                        Parts.banner(
                                TEXTS.get("rival"),
                                "warned",
                                Parts.button("rival.keep", () -> model.settleRival(false)),
                                Parts.button("rival.take", () -> model.settleRival(true)))),
                Widgets.shownWhen(
                        model.when(now -> now.isOwnWork()
                                && now.step().varies()
                                && now.student().isEmpty()),
                        Parts.banner(TEXTS.get("name.needed"), "warned", name)));
    }

    private void showText(Standing now) {
        Label title = Widgets.paragraph(now.step().title(), "heading");
        title.setId("step-title");
        text.getChildren().setAll(new VBox(Widgets.paragraph(now.lab().title(), "muted", "lab-name"), title));
        text.getChildren().add(Prose.of(now.step().text()));
        if (now.index() == 0 && !now.step().free()) {
            text.getChildren().add(Widgets.shownWhen(presenting.map(shown -> !shown), introduction(now.lab())));
        }
        scrolling.setVvalue(0);
    }

    /** Folded, so that the hints are not pushed out of sight. */
    private static Node introduction(Lab lab) {
        var about = Widgets.styled(new TitledPane(TEXTS.get("about"), Prose.of(lab.task())), Styles.DENSE, "about");
        about.setAnimated(false);
        about.setExpanded(false);
        return about;
    }

    private void showHints(Standing now) {
        boolean justOpened =
                now.step().equals(hinted) && now.hints() > hints.getChildren().size();
        hinted = now.step();
        List<String> all = now.step().hints();
        hints.getChildren().clear();
        for (int index = 0; index < now.hints(); index++) {
            Label heading = Widgets.paragraph(TEXTS.get("hint.of", index + 1, all.size()), "strong");
            hints.getChildren().add(Widgets.styled(new VBox(heading, Prose.of(all.get(index))), "hint-box"));
        }
        if (justOpened) {
            scrolling.applyCss();
            scrolling.layout();
            scrolling.setVvalue(1);
        }
    }

    /** The solution is offered once the hints have run out, or the step is done. */
    private Node help() {
        Predicate<Standing> hintsLeft = now -> now.hints() < now.step().hints().size();
        Button undo = Parts.button("reset.undo", Feather.CORNER_UP_LEFT, model::undoReset);
        undo.textProperty().bind(model.when(Standing::isBegun).map(begun -> TEXTS.get(begun ? "swap" : "reset.undo")));
        return Widgets.shownWhen(
                model.when(Standing::isOwnWork),
                Parts.row(
                        Widgets.shownWhen(
                                model.when(hintsLeft), Parts.button("hint", Feather.HELP_CIRCLE, model::openHint)),
                        Widgets.shownWhen(
                                model.when(now -> now.offersSolution(presenting.getValue())
                                        && (now.isPassed() || !hintsLeft.test(now))),
                                Parts.button("solution", Feather.EYE, () -> model.showSolution(true))),
                        Widgets.shownWhen(
                                model.when(Standing::isBegun), Parts.button("reset", Feather.ROTATE_CCW, model::reset)),
                        Widgets.shownWhen(model.when(Standing::hasSetAside), undo)));
    }

    private Node navigation() {
        Button previous = Parts.button("previous", Feather.ARROW_LEFT, () -> model.move(-1));
        previous.setMinWidth(Region.USE_COMPUTED_SIZE);
        previous.disableProperty().bind(model.when(now -> now.index() == 0));
        Button next = Parts.button("next", Feather.ARROW_RIGHT, () -> model.move(1));
        next.setContentDisplay(ContentDisplay.RIGHT);
        Parts.follow(model, now -> List.of(now.isPassed(), now.reviewing()), now -> {
            next.setText(TEXTS.get(now.isPassed() || now.reviewing() ? "next" : "skip"));
            next.getStyleClass().remove(Styles.ACCENT);
            if (now.isPassed()) {
                next.getStyleClass().add(Styles.ACCENT);
            }
        });
        Widgets.shownWhen(model.when(now -> !now.isLast()), next);
        return Widgets.styled(new HBox(previous, Widgets.spacer(), next), "line");
    }
}
