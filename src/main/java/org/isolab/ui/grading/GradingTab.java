package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.grading.Batch;
import org.isolab.grading.MarksFile;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.grading.ClassOpener.LabChoice;
import org.isolab.ui.grading.ClassOpener.Opened;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tab in which an instructor grades a class, reviews it and writes the results. */
public final class GradingTab implements Subject {
    private static final Texts TEXTS = Texts.of("grading-tab");
    private static final double TABLE_SHARE = 0.56;

    private final Dialogs dialogs;
    private final GradingModel model;
    private final ResultsModel results;
    private final Action openZip;
    private final Action openFolder;
    private final Action openLab;
    private final Action regrade;
    private final Action stop;
    private final StudentTable table;
    private final TabPane pages = new TabPane();

    public GradingTab(Workbench workbench) {
        dialogs = workbench.dialogs();
        model = new GradingModel(workbench);
        results = new ResultsModel(workbench, model);
        table = new StudentTable(model);
        stop = Action.of(TEXTS.get("stop"), model::cancel).enabledWhen(model.busy());
        openZip = Action.of(TEXTS.get("open.zip"), this::askForZip).keys("Shortcut+O");
        openFolder = Action.of(TEXTS.get("open.folder"), this::askForFolder).keys("Shortcut+Shift+O");
        openLab = Action.of(
                TEXTS.get("open.lab"),
                () -> dialogs.folderToOpen().ifPresent(folder -> model.chooseLab(folder.toString())));
        regrade = Action.of(TEXTS.get("regrade"), model::regrade)
                .keys("Shortcut+R")
                .enabledWhen(model.opened().map(Optional::isPresent));
    }

    @Override
    public ObservableValue<String> workTitle() {
        return model.opened().map(now -> now.map(Opened::name).orElse(TEXTS.get("title")));
    }

    @Override
    public Node content() {
        var pane = Widgets.styled(new BorderPane(), "grading");
        Node welcome = welcome();
        addPages();
        model.opened().subscribe(now -> pane.setCenter(now.isPresent() ? pages : welcome));
        pane.setTop(toolbar());
        Widgets.addStylesheet(pane, "grading");
        return pane;
    }

    private Node toolbar() {
        var status = Widgets.styled(new Label(), "muted");
        status.setId("grading-status");
        status.textProperty().bind(model.status());
        var bar = new ProgressBar();
        bar.progressProperty()
                .bind(model.busy().flatMap(busy -> model.progress().map(share -> busy ? share : (Number) 0)));
        var row = new HBox(
                openZip.button(Feather.ARCHIVE, TEXTS.get("open.zip.short")),
                openFolder.button(Feather.FOLDER, TEXTS.get("open.folder.short")),
                labChooser(),
                regrade.button(Feather.REFRESH_CW, TEXTS.get("regrade")),
                Widgets.spacer(),
                status,
                Widgets.shownWhen(model.busy(), bar),
                Widgets.shownWhen(model.busy(), stop.button(TEXTS.get("stop"))));
        row.getChildren().subList(0, 4).forEach(tool -> Widgets.rigid((Region) tool));
        Label unsaved = Widgets.paragraph("", "unsaved");
        unsaved.setMaxWidth(Double.MAX_VALUE);
        unsaved.textProperty().bind(model.unsaved().map(cause -> TEXTS.get("unsaved", cause)));
        return new VBox(
                Widgets.styled(row, "grading-tools"),
                Widgets.shownWhen(model.unsaved().isNotEmpty(), unsaved));
    }

    /** A menu shows the lab that is in force, where a combo box would show a choice that may have failed. */
    private MenuButton labChooser() {
        var chooser = Widgets.styled(new MenuButton(), "lab-chooser");
        chooser.setId("lab");
        chooser.setMnemonicParsing(false);
        Runnable fill = () -> {
            chooser.setText(model.labs().stream()
                    .filter(lab -> lab.place().equals(model.labPlace().get()))
                    .map(LabChoice::toString)
                    .findFirst()
                    .orElse(model.labPlace().get()));
            chooser.getItems().setAll(labItems());
        };
        model.labs().subscribe(fill);
        model.labPlace().subscribe(place -> fill.run());
        return chooser;
    }

    private List<MenuItem> labItems() {
        List<MenuItem> items = new ArrayList<>();
        for (LabChoice lab : model.labs()) {
            items.add(Action.of(lab.toString(), () -> model.chooseLab(lab.place()))
                    .menuItem());
        }
        items.addAll(List.of(new SeparatorMenuItem(), openLab.menuItem()));
        return items;
    }

    private Node welcome() {
        var zip = Widgets.styled(new Button(TEXTS.get("open.zip"), new FontIcon(Feather.ARCHIVE)), Styles.ACCENT);
        zip.setOnAction(event -> askForZip());
        var folder = new Button(TEXTS.get("open.folder"), new FontIcon(Feather.FOLDER));
        folder.setOnAction(event -> askForFolder());
        var box = new VBox(
                Widgets.paragraph(TEXTS.get("welcome"), "welcome-title"),
                Widgets.paragraph(TEXTS.get("welcome.detail"), "muted"),
                Widgets.styled(new HBox(zip, folder), "item-row"));
        model.lastFolder().ifPresent(last -> {
            var resume = new Hyperlink(TEXTS.get("resume", last.getFileName()));
            resume.setMnemonicParsing(false);
            resume.setOnAction(event -> model.open(last));
            box.getChildren().add(resume);
        });
        return Widgets.styled(box, "welcome");
    }

    private void addPages() {
        var students = new SplitPane(table.node(), new ReviewPane(model, table.chosen()).node());
        students.setDividerPositions(TABLE_SHARE);
        Tab missed =
                page("missed", () -> whenGraded(batch -> MissedView.of(model.grades())), model.batch(), model.stored());
        Tab alike = page("alike", () -> whenGraded(batch -> new AlikeView(model, batch).node()), model.batch());
        alike.textProperty()
                .bind(model.batch()
                        .map(now -> now.map(batch -> TEXTS.get(
                                        "page.alike.count", batch.flags().size()))
                                .orElse(TEXTS.get("page.alike"))));
        Tab rubric =
                page("rubric", () -> new RubricView(model, model.opened().get().orElseThrow()).node(), model.opened());
        var first = new Tab(TEXTS.get("page.students"), students);
        var last = new Tab(TEXTS.get("page.results"), ResultsView.of(model, results));
        first.setId("page-students");
        last.setId("page-results");
        pages.getTabs().addAll(first, missed, alike, rubric, last);
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        model.opened().subscribe(now -> pages.getSelectionModel().select(first));
        Widgets.styled(pages, Styles.DENSE);
    }

    private Node whenGraded(Function<Batch, Node> view) {
        return model.batch()
                .get()
                .map(view)
                .orElseGet(() -> new VBox(Widgets.paragraph(TEXTS.get("not.yet"), "muted", "page")));
    }

    /** A page that is built when it is looked at, and again once what it shows has changed. */
    private static Tab page(String key, Supplier<Node> build, ObservableValue<?>... shown) {
        var tab = new Tab(TEXTS.get("page." + key));
        tab.setId("page-" + key);
        Runnable fill = () -> {
            if (tab.isSelected() && tab.getContent() == null) {
                tab.setContent(build.get());
            }
        };
        tab.setOnSelectionChanged(event -> fill.run());
        for (ObservableValue<?> source : shown) {
            source.addListener((property, old, now) -> {
                tab.setContent(null);
                fill.run();
            });
        }
        return tab;
    }

    @Override
    public Menus menus() {
        ObservableValue<Boolean> isOpen = model.opened().map(Optional::isPresent);
        List<MenuItem> file = List.of(
                openZip.menuItem(),
                openFolder.menuItem(),
                new SeparatorMenuItem(),
                onResults("gradebook.choose", results::chooseGradebook)
                        .enabledWhen(isOpen)
                        .menuItem(),
                onResults("write", results::write)
                        .keys("Shortcut+S")
                        .enabledWhen(model.batch().map(Optional::isPresent))
                        .menuItem(),
                Action.of(TEXTS.get("show.page"), () -> ResultsView.showPage(results))
                        .enabledWhen(results.standing().isNotEqualTo(ResultsModel.Standing.UNWRITTEN))
                        .menuItem(),
                Action.of(TEXTS.get("show.folder"), () -> ResultsView.showFolder(results))
                        .enabledWhen(isOpen)
                        .menuItem(),
                Action.of(TEXTS.get("autograder"), results::buildAutograder)
                        .enabledWhen(isOpen)
                        .menuItem());
        List<MenuItem> view = pages.getTabs().stream()
                .map(page -> Action.choice(
                                TEXTS.get(page.getId().replace('-', '.')),
                                page.selectedProperty(),
                                () -> pages.getSelectionModel().select(page))
                        .enabledWhen(isOpen)
                        .menuItem())
                .toList();
        var labs = new Menu(TEXTS.get("menu.lab"));
        Runnable list = () -> labs.getItems().setAll(labItems());
        model.labs().subscribe(list);
        model.labPlace().subscribe(place -> list.run());
        var menu = new Menu(TEXTS.get("menu.class"));
        menu.getItems()
                .addAll(
                        labs,
                        regrade.menuItem(),
                        stop.menuItem(),
                        Action.of(TEXTS.get("menu.rubric.apply"), model::applyRubric)
                                .enabledWhen(model.rubric().isUnsaved())
                                .menuItem(),
                        Action.of(TEXTS.get("rubric.reset"), () -> model.setRubric(Map.of(), OptionalDouble.empty()))
                                .enabledWhen(isOpen)
                                .menuItem(),
                        new SeparatorMenuItem(),
                        step("next", 1).keys("Shortcut+Page Down").menuItem(),
                        step("previous", -1).keys("Shortcut+Page Up").menuItem(),
                        Action.of(
                                        TEXTS.get("open.work"),
                                        () -> table.chosen().getValue().ifPresent(row -> model.review(row.result())))
                                .enabledWhen(table.chosen()
                                        .map(row -> row.filter(chosen -> model.hasWork(chosen.result()))
                                                .isPresent()))
                                .menuItem());
        return new Menus(file, List.of(), view, List.of(), List.of(menu));
    }

    private Action onResults(String key, Runnable command) {
        return Action.of(TEXTS.get(key), () -> {
            pages.getSelectionModel().selectLast();
            command.run();
        });
    }

    private Action step(String key, int rows) {
        return Action.of(TEXTS.get(key), () -> table.step(rows))
                .enabledWhen(model.opened().map(Optional::isPresent));
    }

    private void askForZip() {
        dialogs.fileToOpen(new Dialogs.FileKind(TEXTS.get("kind.zip"), "zip")).ifPresent(model::open);
    }

    private void askForFolder() {
        dialogs.folderToOpen().ifPresent(model::open);
    }

    /** A class, its results or its gradebook. */
    public static boolean isOwn(Path file) {
        return List.of("zip", "csv").contains(MeshFiles.ending(file))
                || file.endsWith(MarksFile.NAME)
                || Files.isDirectory(file);
    }

    @Override
    public void start(@Nullable Path file) {
        model.listLabs();
        if (file == null) {
            model.takeOver();
        } else {
            open(file);
        }
    }

    @Override
    public void open(Path file) {
        if (!MeshFiles.ending(file).equals("csv")) {
            model.open(file);
        } else if (model.opened().get().isPresent()) {
            pages.getSelectionModel().selectLast();
            results.useGradebook(file);
        } else {
            dialogs.tellNotice(TEXTS.get("class.needed"), TEXTS.get("class.needed.detail"));
        }
    }

    @Override
    public boolean hasUnsavedWork() {
        return model.rubric().isUnsaved().getValue();
    }

    @Override
    public boolean mayClose() {
        return model.mayClose();
    }

    @Override
    public void close() {
        model.close();
    }
}
