package org.isolab.ui.measure;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isolab.course.measure.MeasureCheck;
import org.isolab.measure.Samples;
import org.isolab.measure.Study;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.lesson.Prose;
import org.isolab.ui.lesson.Studio;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The tab in which a solid, or a region of a scan, is measured. */
public final class MeasureTab implements Studio.Host {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final StudyModel work = new StudyModel();
    private final MeasureModel model;
    private final Lesson lesson;
    private final Studio studio;
    private final ScanView scan;
    private final MeasureFiles files;
    private final MeasureCommands commands;

    public MeasureTab(Workbench workbench) {
        model = new MeasureModel(workbench, work);
        var kind = new Dialogs.FileKind(TEXTS.get("kind.study"), Study.EXTENSION);
        studio = Studio.of(workbench, "measure", kind, work.text(), model::load);
        lesson = studio.lesson();
        lesson.step().subscribe(step -> model.setStep(step.map(open -> (MeasureCheck) open.check())));
        work.readOnly().bind(lesson.readOnly());
        scan = new ScanView(work, model);
        files = new MeasureFiles(workbench.dialogs(), work, model, studio.document());
        commands = new MeasureCommands(work, model, files, studio.documentMenu(), studio.columns());
    }

    @Override
    public Node content() {
        MeshPane picture = scan.node();
        VBox.setVgrow(picture, Priority.ALWAYS);
        var middle = Widgets.styled(
                new VBox(
                        commands.toolbar(),
                        MirrorBar.of(work, model),
                        picture,
                        answerBar(),
                        new FiguresPanel(work, model).node()),
                "measure-work");
        return studio.layOut(
                lesson.column(Widgets.styled(new VBox(Prose.of(TEXTS.get("free.note"))), "page")),
                middle,
                ScanColumn.of(work, model, commands.pointTools()),
                "measure");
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
        return commands.menus(scan.menuItems(), lesson.menu());
    }

    /** Studies, meshes, and the files of points that say what they are. */
    public static boolean isOwn(Path file) {
        String ending = MeshFiles.ending(file);
        return ending.equals(Study.EXTENSION) || MeshFiles.READABLE.contains(ending) || MeasureFiles.holdsPoints(file);
    }

    @Override
    public boolean opens(Path file) {
        return MeasureFiles.mayHoldPoints(file);
    }

    @Override
    public Studio studio() {
        return studio;
    }

    @Override
    public void welcome() {
        files.openSample(Samples.NAMES.get(0));
    }

    @Override
    public void start(@Nullable Path file) {
        if (file == null || MeshFiles.ending(file).equals(Study.EXTENSION)) {
            Studio.Host.super.start(file);
            return;
        }
        if (MeasureFiles.holdsPoints(file) && !studio.document().resume(null)) {
            welcome();
        }
        files.open(file);
    }

    @Override
    public void open(Path file) {
        files.open(file);
    }

    @Override
    public void close() {
        studio.close();
        model.close();
    }
}
