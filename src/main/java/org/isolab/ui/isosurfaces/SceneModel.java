package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.course.Checklist;
import org.isolab.course.Lab;
import org.isolab.language.Diagnostic;
import org.isolab.preview.Preview;
import org.isolab.render.scene.Camera;
import org.isolab.render.trace.Notice;
import org.isolab.ui.checklist.ChecklistModel;
import org.isolab.ui.checklist.ChecklistModel.Standing;
import org.isolab.ui.editor.Findings;
import org.isolab.ui.editor.TextSurface;
import org.isolab.ui.insight.Shown;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.shell.Mailbox;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;
import org.jspecify.annotations.Nullable;

/** Reads each version of an editor's text, and hands it to the picture, the sliders and the checklist. */
final class SceneModel implements AutoCloseable {
    private final Workbench workbench;
    private final TextSurface editor;
    private final Supplier<Lab> lab;
    private final PictureModel picture;
    private final ChecklistModel checklist;
    private final SlidersModel sliders;
    private final Worker reader = new Worker("scene");
    private final Mailbox<Runnable> readings;
    private final ReadOnlyObjectWrapper<Findings> findings = new ReadOnlyObjectWrapper<>(Findings.NONE);
    private final ReadOnlyBooleanWrapper nothingToDraw = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper isReading = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Reading.@Nullable Good lastGood;
    private int document;
    private boolean scoring = true;

    SceneModel(Workbench workbench, TextSurface editor, Supplier<Lab> lab) {
        this.workbench = workbench;
        this.editor = editor;
        this.lab = lab;
        picture = new PictureModel(workbench);
        checklist = new ChecklistModel(workbench.ui());
        sliders = new SlidersModel(editor);
        readings = new Mailbox<>(workbench.ui(), Runnable::run);
        editor.text().addListener((property, old, text) -> read(text));
        checklist.standing().addListener((property, old, now) -> picture.holdSoftLight(now == Standing.CHECKING));
        picture.frame().addListener((property, old, frame) -> frame.ifPresent(this::takeNotices));
    }

    PictureModel picture() {
        return picture;
    }

    /** The scene that is in the picture. */
    ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    ChecklistModel checklist() {
        return checklist;
    }

    SlidersModel sliders() {
        return sliders;
    }

    ReadOnlyObjectProperty<Findings> findings() {
        return findings.getReadOnlyProperty();
    }

    /** Whether no version of this scene has yet been good enough to draw. */
    ReadOnlyBooleanProperty hasNothingToDraw() {
        return nothingToDraw.getReadOnlyProperty();
    }

    /** Whether an edit has yet to reach the picture and the checklist. */
    ReadOnlyBooleanProperty isReading() {
        return isReading.getReadOnlyProperty();
    }

    /** Off during a lab, which checks its steps itself. */
    void setScoring(boolean on) {
        scoring = on;
    }

    /** Starts on another scene, to which nothing of the last one carries over. */
    void load(String text) {
        document++;
        lastGood = null;
        findings.set(Findings.NONE);
        nothingToDraw.set(false);
        shown.set(Optional.empty());
        picture.clear();
        sliders.show("", List.of());
        checklist.clear();
        editor.load(text);
        read(text);
    }

    /** Writes the picture's view into the text, in place of its camera if it has one. */
    void useViewAsCamera() {
        Optional<Camera> view = picture.camera();
        Reading.Good good = lastGood;
        String text = editor.text().getValue();
        if (view.isPresent() && good != null && good.text().equals(text)) {
            CameraText.write(editor, good.program().cameraSpan(), view.get());
        }
    }

    /** Exports the scene in the picture, as it is seen now. */
    void exportForPovRay(String suggestedName) {
        Reading.Good good = lastGood;
        if (good != null) {
            picture.camera().ifPresent(view -> new PovExport(workbench, good, view).start(suggestedName));
        }
    }

    /** The solids in the picture, if there is one. */
    Optional<SolidMesh> solids() {
        return Optional.ofNullable(lastGood).map(good -> new SolidMesh(workbench, good));
    }

    @Override
    public void close() {
        reader.close();
        picture.close();
        checklist.close();
    }

    /** Typing interrupts a reading. A slider lets it end, so that an unbroken drag still gets pictures. */
    private void read(String text) {
        int readFor = document;
        Reading.Good earlier = lastGood;
        boolean sliding = sliders.wrote(text);
        isReading.set(true);
        if (!sliding) {
            reader.cancel();
        }
        reader.submit(() -> {
            Reading reading = Reading.of(text, earlier);
            readings.post(() -> {
                if (readFor == document) {
                    receive(reading, sliding);
                }
            });
        });
    }

    private void receive(Reading reading, boolean sliding) {
        String text = reading.text();
        if (reading instanceof Reading.Good good) {
            boolean looksTheSame = lastGood != null && lastGood.exhibit().equals(good.exhibit());
            lastGood = good;
            if (!looksTheSame) {
                picture.show(good.exhibit(), sliding);
            }
            sliders.show(text, good.program().sliders());
            if (scoring) {
                checklist.check(() -> Checklist.mark(lab.get(), text));
            } else {
                checklist.reset(lab.get());
            }
            findings.set(noticesOf(good));
        } else if (reading instanceof Reading.Bad bad) {
            checklist.await();
            findings.set(new Findings(text, bad.error(), List.of()));
        } else {
            lastGood = null;
            picture.clear();
            sliders.show(text, List.of());
            checklist.reset(lab.get());
            findings.set(Findings.NONE);
        }
        nothingToDraw.set(lastGood == null);
        shown.set(Optional.ofNullable(lastGood).map(good -> new Shown(good.program(), good.exhibit())));
        isReading.set(!text.equals(editor.text().getValue()) && !sliding);
    }

    /** Some notices come to light only while a picture is traced. */
    private void takeNotices(Preview.Frame frame) {
        Reading.Good good = lastGood;
        if (good != null
                && !findings.get().hasError()
                && frame.request().renderer().equals(good.exhibit().renderer())) {
            findings.set(noticesOf(good));
        }
    }

    private Findings noticesOf(Reading.Good good) {
        List<Notice> notices = new ArrayList<>(good.exhibit().renderer().notices());
        picture.frame()
                .get()
                .filter(frame ->
                        frame.request().renderer().equals(good.exhibit().renderer()))
                .ifPresent(frame -> notices.addAll(frame.picture().notices()));
        List<Diagnostic> all = new ArrayList<>(good.program().warnings());
        all.addAll(good.program().diagnostics(notices));
        return new Findings(good.text(), null, all);
    }
}
