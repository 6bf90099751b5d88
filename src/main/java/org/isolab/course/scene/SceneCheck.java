package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isolab.course.Check;
import org.isolab.course.Reason;
import org.isolab.course.Verdict;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.render.field.FieldTooLargeException;

/** The checks of one step, whose target is its solution. */
public final class SceneCheck implements Check {
    /** In operations of a field at a point: some seconds, and a hundred times what a usual answer takes. */
    private static final long WORK_LIMIT = 2_000_000_000L;

    /**
     * A criterion under its title.
     *
     * @param part the name of the solid that it is about, or nothing for all that is shown
     */
    record Row(String title, String part, Criterion criterion) {}

    private final Specimen target;
    private final List<Row> rows;
    private final Opening opening;

    SceneCheck(Specimen target, List<Row> rows, Opening opening) {
        this.target = target;
        this.rows = List.copyOf(rows);
        this.opening = opening;
    }

    public Program target() {
        return target.program();
    }

    public Opening opening() {
        return opening;
    }

    /** Whether the step is about the camera, so that the target is to be seen through its own. */
    public boolean judgesCamera() {
        return rows.stream().anyMatch(row -> row.criterion() instanceof SameCamera);
    }

    @Override
    public Verdict judge(String work, BooleanSupplier cancelled) {
        List<Verdict.Line> lines = new ArrayList<>();
        try {
            var yours = new Specimen(Program.parse(work));
            var budget = new Budget(WORK_LIMIT, cancelled);
            for (Row row : rows) {
                budget.spend(1);
                List<Reason> faults = yours.part(row.part())
                        .map(part -> new Pair(part, target.part(row.part()).orElseThrow(), budget))
                        .map(row.criterion()::faults)
                        .orElseGet(() -> List.of(Words.note("name.absent", row.part())));
                lines.add(new Verdict.Line(row.title(), faults.isEmpty(), faults));
            }
            return Verdict.of(lines);
        } catch (SceneException error) {
            return Verdict.unreadable(error.diagnostic().toString());
        } catch (Budget.Exhausted | FieldTooLargeException heavy) {
            rows.subList(lines.size(), rows.size())
                    .forEach(row -> lines.add(Verdict.Line.missing(row.title(), Words.get("heavy"))));
            return Verdict.timeout(lines, Words.get("heavy"));
        }
    }
}
