package org.isolab.ui.measure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.isolab.measure.LandmarkFiles;
import org.isolab.measure.Samples;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.DocumentMenu;
import org.isolab.ui.shell.Keys;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The tab's commands, as a toolbar and as menus. */
final class MeasureCommands {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final StudyModel work;
    private final MeasureModel model;
    private final MeasureFiles files;
    private final DocumentMenu document;
    private final Columns columns;
    private final ObservableValue<Boolean> editable;
    private final ObservableValue<Boolean> hasPoints;
    private final Action open;
    private final Action undo;
    private final Action redo;
    private final Action loadPoints;
    private final Action clear;
    private final Action whole;
    private final Action mirror;

    MeasureCommands(StudyModel work, MeasureModel model, MeasureFiles files, DocumentMenu document, Columns columns) {
        this.work = work;
        this.model = model;
        this.files = files;
        this.document = document;
        this.columns = columns;
        editable = work.readOnly().flatMap(locked -> model.opened().map(opened -> !locked && opened.isPresent()));
        hasPoints = work.study().map(study -> !study.points().isEmpty());
        open = Action.of(TEXTS.get("open"), files::chooseAndOpen).keys("Shortcut+O");
        undo = Action.of(TEXTS.get("undo"), work::undo).keys("Shortcut+Z").enabledWhen(work.canUndo());
        redo = Action.of(TEXTS.get("redo"), work::redo)
                .keys(Keys.OF_THIS_SYSTEM.redo())
                .enabledWhen(work.canRedo());
        loadPoints =
                Action.of(TEXTS.get("points.load"), files::chooseAndLoadPoints).enabledWhen(editable);
        clear = Action.of(TEXTS.get("points.clear"), () -> work.edit(study -> study.withPoints(List.of())))
                .enabledWhen(editable.flatMap(can -> hasPoints.map(some -> can && some)));
        whole = Action.toggle(
                        TEXTS.get("whole.help"),
                        Controls.flag(work.study(), Study::whole, on -> work.edit(study -> study.withWhole(on))))
                .enabledWhen(editable);
        mirror = Action.toggle(
                        TEXTS.get("mirror.help"),
                        Controls.flag(work.study(), study -> study.mirror().isPresent(), model::setMirrored))
                .keys("Shortcut+Shift+M")
                .enabledWhen(editable);
    }

    Node toolbar() {
        List<Units> all = List.of(Units.values());
        List<String> names = all.stream().map(MeasureCommands::nameOf).toList();
        var units = Widgets.styled(new ChoiceBox<>(FXCollections.observableArrayList(names)), "units");
        units.setTooltip(new Tooltip(TEXTS.get("units.help")));
        Controls.link(
                units.valueProperty(),
                work.study(),
                study -> nameOf(study.units()),
                name -> work.edit(study -> study.withUnits(all.get(names.indexOf(name)))));
        units.disableProperty().bind(editable.map(can -> !can));
        return Widgets.styled(
                Widgets.yielding(new HBox(
                        columns.lessonButton(),
                        open.button(Feather.FOLDER, TEXTS.get("open.short")),
                        dropDown("samples", samples()),
                        undo.button(Feather.CORNER_UP_LEFT),
                        redo.button(Feather.CORNER_UP_RIGHT),
                        clear.button(Feather.TRASH_2),
                        whole.button(Feather.DISC, TEXTS.get("whole.short")),
                        mirror.button(Feather.COLUMNS, TEXTS.get("mirror.short")),
                        Widgets.spacer(),
                        Widgets.rigid(units),
                        dropDown("export", exports()),
                        columns.checklistButton())),
                "measure-bar");
    }

    Node[] pointTools() {
        MenuButton save = dropDown("points.save.short", pointFormats());
        save.disableProperty().bind(hasPoints.map(some -> !some));
        return new Node[] {Widgets.rigid(loadPoints.button(TEXTS.get("points.load.short"))), save};
    }

    Subject.Menus menus(List<MenuItem> looks, Menu lesson) {
        List<MenuItem> file = new ArrayList<>(document.itemsOpeningBy(open));
        file.add(1, menu("samples", samples()));
        file.add(Action.of(TEXTS.get("replace"), files::replaceScan)
                .enabledWhen(model.step().map(Optional::isEmpty))
                .menuItem());
        file.add(new SeparatorMenuItem());
        file.add(menu("export", exports()));
        Menu save = menu("points.save", pointFormats());
        save.disableProperty().bind(hasPoints.map(some -> !some));
        Menu region = menu(
                "menu.region",
                List.of(
                        loadPoints.menuItem(),
                        save,
                        clear.menuItem(),
                        new SeparatorMenuItem(),
                        whole.menuItem(),
                        unitsMenu(),
                        new SeparatorMenuItem(),
                        mirror.menuItem()));
        ObservableValue<Boolean> mirrored = editable.flatMap(
                can -> work.study().map(study -> can && study.mirror().isPresent()));
        MirrorBar.commands(model)
                .forEach(command ->
                        region.getItems().add(command.enabledWhen(mirrored).menuItem()));
        List<MenuItem> view = new ArrayList<>(looks);
        view.add(new SeparatorMenuItem());
        view.addAll(columns.menuItems());
        return new Subject.Menus(
                file, List.of(undo.menuItem(), redo.menuItem()), view, List.of(), List.of(region, lesson));
    }

    private Menu unitsMenu() {
        return Action.menu(
                TEXTS.get("units"),
                Stream.of(Units.values())
                        .map(units -> Action.choice(
                                        units == Units.UNKNOWN ? TEXTS.get("units.none") : nameOf(units),
                                        work.study().map(study -> study.units() == units),
                                        () -> work.edit(study -> study.withUnits(units)))
                                .enabledWhen(editable))
                        .toList());
    }

    private static String nameOf(Units units) {
        return units == Units.UNKNOWN ? TEXTS.get("units.unknown") : units.symbol(1);
    }

    private List<MenuItem> samples() {
        return Samples.NAMES.stream()
                .map(name -> Action.of(TEXTS.get("sample." + name), () -> files.openSample(name))
                        .menuItem())
                .toList();
    }

    private List<MenuItem> pointFormats() {
        return formats(LandmarkFiles.ENDINGS, files::savePoints);
    }

    private List<MenuItem> exports() {
        Menu solid = menu("export.solid", formats(MeshFiles.WRITABLE, ending -> files.exportSolid(ending, false)));
        solid.disableProperty()
                .bind(model.outcome()
                        .map(outcome -> outcome.flatMap(Outcome::own).isEmpty()));
        Menu twin = menu("export.twin", formats(MeshFiles.WRITABLE, ending -> files.exportSolid(ending, true)));
        twin.disableProperty()
                .bind(model.outcome()
                        .map(outcome -> outcome.flatMap(Outcome::twin).isEmpty()));
        return List.of(
                solid,
                twin,
                Action.of(TEXTS.get("export.figures"), files::exportFigures)
                        .enabledWhen(model.outcome().map(Optional::isPresent))
                        .menuItem());
    }

    private static List<MenuItem> formats(List<String> endings, Consumer<String> command) {
        return endings.stream()
                .map(ending -> Action.of(TEXTS.get("format." + ending) + "…", () -> command.accept(ending))
                        .menuItem())
                .toList();
    }

    private static Menu menu(String key, List<MenuItem> items) {
        var menu = new Menu(TEXTS.get(key));
        menu.getItems().setAll(items);
        return menu;
    }

    private static MenuButton dropDown(String key, List<MenuItem> items) {
        var button = Widgets.styled(new MenuButton(TEXTS.get(key)), Styles.FLAT, "drop-down");
        button.getItems().setAll(items);
        button.setFocusTraversable(false);
        return Widgets.rigid(button);
    }
}
