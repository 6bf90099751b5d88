package org.isolab.course.measure;

import java.util.List;
import java.util.Optional;
import org.isolab.course.Check;
import org.isolab.course.Examiner;
import org.isolab.course.LabException;
import org.isolab.course.Step;
import org.isolab.course.StepSource;
import org.isolab.files.FileException;
import org.isolab.measure.Drawing;
import org.isolab.measure.Measurement;
import org.isolab.measure.Scan;
import org.isolab.measure.Study;
import org.isolab.mesh.draw.Snapshot;

/** Labs whose work is a {@link Study} of the step's scan. */
public final class MeasureExaminer implements Examiner {
    private static final int PICTURE_WIDTH = 480;
    private static final int PICTURE_HEIGHT = 360;

    @Override
    public String subject() {
        return "measure";
    }

    @Override
    public List<String> keys() {
        return List.of("scan", "guide", "checks");
    }

    @Override
    public Check read(StepSource step) throws LabException {
        return new MeasureCheck(step);
    }

    @Override
    public Optional<byte[]> picture(Step step, String work) {
        try {
            Scan scan = ((MeasureCheck) step.check()).scan();
            Study study = Study.parse(step.id(), work);
            Drawing drawing = Drawing.of(Measurement.of(scan, study), Drawing.Look.SURFACE);
            return Optional.of(Snapshot.png(
                    drawing.models(),
                    drawing.strokes(),
                    Drawing.markers(study.points()),
                    Drawing.eye(scan, true),
                    PICTURE_WIDTH,
                    PICTURE_HEIGHT));
        } catch (FileException unreadable) {
            return Optional.empty();
        }
    }
}
