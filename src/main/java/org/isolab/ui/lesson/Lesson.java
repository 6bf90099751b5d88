package org.isolab.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.language.Span;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Campus;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/**
 * The labs of one subject, for its tab. The tab gives and takes its work as text; the lesson lays each step's work over
 * the user's free work, saves it, checks it and hands it in.
 */
public final class Lesson implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("lesson");

    private final Workbench workbench;
    private final Desk desk;
    private final LessonModel model;
    private final Shelf shelf;
    private final BooleanProperty solution = new SimpleBooleanProperty();
    private final BooleanProperty presentedText = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> inLab;
    private Consumer<Span> reveal = span -> {};
    private @Nullable ProgressView progress;
    private @Nullable PresenterBar bar;

    /** The loader puts a text in the place of the tab's work, and the work has changed by the time that it returns. */
    public Lesson(Workbench workbench, String subject, ObservableValue<String> work, Consumer<String> loader) {
        this.workbench = workbench;
        desk = new Desk(work, loader);
        model = new LessonModel(workbench, subject, desk);
        shelf = new Shelf(workbench, model);
        inLab = model.when(now -> true);
        model.when(Standing::showsSolution).subscribe(shown -> solution.set(shown));
        solution.subscribe((old, shown) -> model.showSolution(shown));
    }

    /** For {@code Subject.classroom}. */
    public Classroom classroom() {
        return model;
    }

    /** The tab's work outside the labs, which a step's work never changes. */
    public ObservableValue<String> freeWork() {
        return desk.freeWork();
    }

    /** Leaves the lab, if one is open, and loads free work. */
    public void loadFree(String text) {
        model.loadFree(text);
    }

    /** During a lab, makes a document of the free work bear the lab's title and save a copy of the step's work. */
    public void cover(Document document) {
        document.coverWith(model.standing()
                .map(now -> now.map(open -> new Document.Cover(
                        open.lab().title(), open.lab().id() + " " + open.step().id(), desk::text))));
    }

    /** The step in hand, which is set just before its work is loaded. Empty during free work. */
    public ObservableValue<Optional<Step>> step() {
        return model.step();
    }

    /** Whether a hand-in is on display. Changes to it are never kept. */
    public ObservableValue<Boolean> readOnly() {
        return model.when(Standing::reviewing);
    }

    public ObservableValue<Boolean> showsSolution() {
        return model.when(Standing::showsSolution);
    }

    /** What a click on a line number in the checklist does. */
    public void onReveal(Consumer<Span> action) {
        reveal = action;
    }

    /** The left column: the step in hand, or else the labs over a note on free work. */
    public Region column(Node freeNote) {
        inLab.subscribe(open -> {
            if (!open) {
                shelf.refresh();
            }
        });
        Region column =
                either(new StepView(model, workbench.presenting()).node(), ShelfView.of(shelf, this::open, freeNote));
        column.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .orElse(false)
                .subscribe((old, focused) -> {
                    if (focused) {
                        model.refresh();
                    }
                });
        return column;
    }

    /** The right column: the step's checklist, or else what the tab shows for free work. */
    public Region checklist(@Nullable Node free) {
        return either(
                progress().node(),
                free == null
                        ? Widgets.styled(new VBox(Widgets.paragraph(TEXTS.get("no.lab"), "muted")), "page")
                        : free);
    }

    private ProgressView progress() {
        if (progress == null) {
            progress = new ProgressView(model, new HandingIn(workbench, model), span -> reveal.accept(span));
        }
        return progress;
    }

    /** Only one is in the scene at a time, so that neither is found, focused or laid out while hidden. */
    private Region either(Node inside, Node outside) {
        var pane = Widgets.styled(new BorderPane(), "lesson");
        pane.centerProperty().bind(inLab.map(open -> open ? inside : outside));
        Widgets.addStylesheet(pane, "lesson");
        return pane;
    }

    /** Makes presenter mode fold these columns and show its bar under them. */
    public void presenter(Columns columns) {
        columns.present(
                workbench.presenting(),
                inLab.flatMap(open -> presentedText.map(wanted -> open && wanted)),
                bar().node());
    }

    /** Adds a switch of the tab's own to the presenter's bar, with the letter that works it. */
    public Node addPresenterSwitch(String caption, KeyCode letter, BooleanProperty state) {
        return bar().add(caption, letter, state);
    }

    private PresenterBar bar() {
        if (bar == null) {
            bar = new PresenterBar(model, workbench.presenting(), presentedText, solution);
        }
        return bar;
    }

    public Menu menu() {
        var menu = new Menu(TEXTS.get("menu"));
        var labs = new Menu(TEXTS.get("menu.labs"));
        shelf.cards()
                .subscribe(cards -> labs.getItems()
                        .setAll(cards.stream()
                                .map(card -> Action.of(card.lab().title(), () -> open(card.lab()))
                                        .menuItem())
                                .toList()));
        Campus campus = workbench.campus();
        Dialogs dialogs = workbench.dialogs();
        ObservableValue<Boolean> solvable =
                workbench.presenting().flatMap(shown -> model.when(now -> now.offersSolution(shown)));
        menu.getItems()
                .addAll(
                        labs,
                        Action.of(
                                        TEXTS.get("open.folder"),
                                        () -> dialogs.folderToOpen().ifPresent(campus::openLab))
                                .menuItem(),
                        item("reload", now -> now.lab().folder().isPresent() && !now.reviewing(), this::reload)
                                .menuItem(),
                        item("leave.item", now -> true, model::leave).menuItem(),
                        new SeparatorMenuItem(),
                        item("next.item", now -> !now.isLast(), () -> model.move(1))
                                .keys("Alt+Page Down")
                                .menuItem(),
                        item("previous.item", now -> now.index() > 0, () -> model.move(-1))
                                .keys("Alt+Page Up")
                                .menuItem(),
                        item(
                                        "hint.item",
                                        now -> now.hints() < now.step().hints().size(),
                                        model::openHint)
                                .keys("F2")
                                .menuItem(),
                        Action.toggle(TEXTS.get("solution.item"), solution)
                                .enabledWhen(solvable)
                                .menuItem(),
                        item("reset.item", now -> now.isOwnWork() && now.isBegun(), model::reset)
                                .menuItem(),
                        item("reset.undo", now -> now.isOwnWork() && now.hasSetAside(), model::undoReset)
                                .menuItem(),
                        new SeparatorMenuItem(),
                        item(
                                        "hand.in",
                                        now -> !now.reviewing(),
                                        () -> progress().handIn())
                                .menuItem(),
                        Action.of(
                                        TEXTS.get("open.hand.in"),
                                        () -> dialogs.fileToOpen(HandingIn.kind())
                                                .ifPresent(campus::openHandIn))
                                .menuItem(),
                        new SeparatorMenuItem(),
                        Action.toggle(TEXTS.get("present"), workbench.presenting())
                                .keys("F5")
                                .menuItem());
        return menu;
    }

    private Action item(String key, Predicate<Standing> enabled, Runnable command) {
        return Action.of(TEXTS.get(key), command).enabledWhen(model.when(enabled));
    }

    /** A lab in a folder is read anew, since its author may be at work on it. */
    private void open(Lab lab) {
        lab.folder().ifPresentOrElse(workbench.campus()::openLab, () -> model.begin(lab));
    }

    private void reload() {
        model.standing().get().ifPresent(now -> open(now.lab()));
    }

    /** Goes on with the lab that was open when the window last closed. A tab that starts on a file leaves this out. */
    public void start() {
        String first = desk.text();
        workbench
                .keepsakes()
                .take(model.subject() + ".place", Place.class)
                .ifPresentOrElse(
                        place -> place.restore(model),
                        () -> shelf.resume(() -> desk.text().equals(first)));
    }

    /** Asks only if work on a lab cannot be written to the user's folder. */
    public boolean mayClose() {
        return model.unsaved()
                .map(cause -> workbench
                                .dialogs()
                                .ask(
                                        TEXTS.get("save.failed"),
                                        TEXTS.get("closing.advice", cause),
                                        List.of(TEXTS.get("closing.stay"), TEXTS.get("closing.anyway")))
                                .orElse(0)
                        == 1)
                .orElse(true);
    }

    @Override
    public void close() {
        shelf.close();
        model.close();
    }
}
