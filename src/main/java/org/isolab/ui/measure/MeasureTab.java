package org.isolab.ui.measure;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.course.measure.MeasureCheck;
import org.isolab.measure.Samples;
import org.isolab.measure.Study;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.lesson.Prose;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.DocumentMenu;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The tab in which a solid, or a region of a scan, is measured. */
public final class MeasureTab implements Subject {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final StudyModel work = new StudyModel();
    private final MeasureModel model;
    private final Lesson lesson;
    private final Document document;
    private final DocumentMenu documentMenu;
    private final Columns columns;
    private final MeasureFiles files;
    private final MeasureCommands commands;

    public MeasureTab(Workbench workbench) {
        model = new MeasureModel(workbench, work);
        lesson = new Lesson(workbench, "measure", work.text(), model::load);
        lesson.step().subscribe(step -> model.setStep(step.map(open -> (MeasureCheck) open.check())));
        work.readOnly().bind(lesson.readOnly());
        document = new Document(
                workbench,
                new Dialogs.FileKind(TEXTS.get("kind.study"), Study.EXTENSION),
                lesson.freeWork(),
                lesson::loadFree);
        lesson.cover(document);
        documentMenu = new DocumentMenu(document);
        columns = new Columns(workbench.settings(), "measure");
        files = new MeasureFiles(workbench.dialogs(), work, model, document);
        commands = new MeasureCommands(work, model, files, documentMenu, columns);
    }

    @Override
    public String title() {
        return TEXTS.get("title");
    }

    @Override
    public Ikon icon() {
        return Feather.PIE_CHART;
    }

    @Override
    public ObservableValue<String> workTitle() {
        return documentMenu.title();
    }

    @Override
    public Node content() {
        MeshPane picture = new ScanView(work, model).node();
        VBox.setVgrow(picture, Priority.ALWAYS);
        var middle = Widgets.styled(
                new VBox(
                        commands.toolbar(),
                        MirrorBar.of(work, model),
                        picture,
                        answerBar(),
                        new FiguresPanel(work, model).node()),
                "measure-work");
        Region content = columns.of(
                lesson.column(Widgets.styled(new VBox(Prose.of(TEXTS.get("free.note"))), "page")),
                middle,
                lesson.checklist(ScanColumn.of(work, model, commands.pointTools())));
        lesson.presenter(columns);
        Widgets.addStylesheet(content, "measure");
        return content;
    }

    private Node answerBar() {
        ObservableValue<String> question =
                model.step().map(step -> step.flatMap(MeasureCheck::question).orElse(""));
        var field = new TextField();
        field.setId("answer");
        field.setPrefColumnCount(8);
        field.editableProperty().bind(work.readOnly().not());
        Controls.link(
                field.textProperty(),
                work.study(),
                Study::answer,
                typed -> work.adjust("answer", study -> study.withAnswer(typed)));
        var label = Widgets.styled(new Label(), "strong");
        label.textProperty().bind(question);
        label.setLabelFor(field);
        return Widgets.shownWhen(
                question.map(text -> !text.isEmpty()), Widgets.styled(new HBox(label, field), "answer-bar"));
    }

    @Override
    public Menus menus() {
        return commands.menus(lesson.menu());
    }

    @Override
    public boolean opens(Path file) {
        String ending = MeshFiles.ending(file);
        return ending.equals(Study.EXTENSION) || MeshFiles.READABLE.contains(ending) || MeasureFiles.holdsPoints(file);
    }

    @Override
    public void start(@Nullable Path file) {
        if (file != null && MeshFiles.READABLE.contains(MeshFiles.ending(file))) {
            files.open(file);
            return;
        }
        boolean points = file != null && MeasureFiles.holdsPoints(file);
        if (!document.resume(points ? null : file)) {
            files.openSample(Samples.NAMES.get(0));
        }
        if (file == null) {
            lesson.start();
        } else if (points) {
            files.open(file);
        }
    }

    @Override
    public void open(Path file) {
        files.open(file);
    }

    @Override
    public Optional<Classroom> classroom() {
        return Optional.of(lesson.classroom());
    }

    @Override
    public boolean mayClose() {
        return document.mayClose();
    }

    @Override
    public void close() {
        lesson.close();
        document.close();
        model.close();
    }
}
