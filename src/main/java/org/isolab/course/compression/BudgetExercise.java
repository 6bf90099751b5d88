package org.isolab.course.compression;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.isolab.compress.Compression;
import org.isolab.compress.Compressor;
import org.isolab.compress.SampleMesh;
import org.isolab.compress.Slide;
import org.isolab.compress.Stages;
import org.isolab.compress.Summary;
import org.isolab.compress.UnfitMeshException;
import org.isolab.compress.fit.Watch;
import org.isolab.course.LabException;
import org.isolab.course.Verdict.Line;
import org.isolab.course.Yaml;
import org.isolab.mesh.MendedMesh;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Choose a tolerance at which a sample reaches a ratio within an error budget. */
final class BudgetExercise implements Exercise {
    private static final Texts TEXTS = Texts.of("exercises");

    private final SampleMesh sample;
    private final double ratio;
    private final double budget;
    private final Dial tolerance;
    private @Nullable MendedMesh mesh;
    private @Nullable Compression latest;

    private BudgetExercise(SampleMesh sample, double ratio, double budget) {
        this.sample = sample;
        this.ratio = ratio;
        this.budget = budget;
        // The range bounds the work that a hand-in can ask for.
        tolerance = new Dial("tolerance", TEXTS.get("dial.tolerance"), 100 * sample.tolerance(), 8, 0.1, 8);
    }

    /** The deviation is in per cent of the diagonal. */
    static Exercise read(Yaml yaml) throws LabException {
        yaml.allowing(List.of("kind", "sample", "ratio", "deviation"));
        Yaml name = yaml.get("sample");
        return new BudgetExercise(
                name.choose(name.text(), List.of(SampleMesh.values()), SampleMesh::id),
                yaml.get("ratio").number(1, 1e6),
                yaml.get("deviation").number(0.01, 10));
    }

    @Override
    public List<Dial> dials() {
        return List.of(tolerance);
    }

    @Override
    public List<Line> lines(Worksheet work, BooleanSupplier cancelled) {
        Compression result = compressed(work, cancelled);
        String small = TEXTS.get("ratio.off", (int) result.ratio());
        String far = TEXTS.get("budget.off", Summary.percent(result.maxDeviation()));
        return List.of(
                CompressionExaminer.line("ratio", Optional.of(small).filter(why -> result.ratio() < ratio), ratio),
                CompressionExaminer.line(
                        "budget", Optional.of(far).filter(why -> 100 * result.maxDeviation() > budget), budget));
    }

    @Override
    public Slide slide(Worksheet work) {
        Compression result = compressed(work, () -> false);
        Slide slide = new Stages(result).slide(Stages.Stage.RESULT, 0);
        String caption = TEXTS.get(
                "caption.budget",
                tolerance.in(work),
                result.functions(),
                result.size(),
                (int) result.ratio(),
                Summary.percent(result.maxDeviation()));
        return new Slide(slide.left(), slide.right(), slide.subject(), caption);
    }

    /** The picture and the checklist ask at once for the same thing, and the second waits for the first. */
    private synchronized Compression compressed(Worksheet work, BooleanSupplier cancelled) {
        double share = tolerance.in(work) / 100;
        if (latest != null && latest.tolerance() == share) {
            return latest;
        }
        mesh = mesh == null ? sample.mesh() : mesh;
        try {
            latest = Compressor.compress(mesh, share, new Watch((phase, done) -> {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
            }));
            return latest;
        } catch (UnfitMeshException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
