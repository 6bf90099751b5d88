package org.isolab.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.isolab.course.budget.Budget;
import org.isolab.course.effect.Feature;
import org.isolab.course.effect.Finding;
import org.isolab.course.effect.Judge;
import org.isolab.course.effect.Remark;
import org.isolab.language.Program;
import org.isolab.language.SceneException;

/** How often a scene meets each item of a rubric that asks what it holds. */
final class SceneTally {
    /** How often one item is met, and why. */
    record Count(int times, List<Reason> reasons) {}

    private final Wording wording;
    private final Map<String, Count> counts = new HashMap<>();
    private Count otherwise = new Count(0, List.of());
    private Marks.Status status = Marks.Status.GRADED;
    private String cause = "";
    private boolean whole = true;

    SceneTally(Lab lab, String scene, BooleanSupplier cancelled) {
        wording = lab.wording();
        Program program;
        try {
            program = Program.parse(scene);
        } catch (SceneException error) {
            String why = wording.reason("unreadable", error.diagnostic().cause());
            otherwise = new Count(
                    0,
                    List.of(new Reason(
                            Reason.Kind.NOTE, why, List.of(error.diagnostic().span()))));
            status = Marks.Status.ERROR;
            cause = error.diagnostic().toString();
            return;
        }
        var readings = lab.rubric().readings();
        var judge = new Judge(program, scene, readings, new Budget(readings.workLimit(), cancelled));
        try {
            lab.rubric().items().forEach(item -> count(item, judge));
        } catch (CancellationException stopped) {
            status = Marks.Status.TIMEOUT;
            otherwise = new Count(0, List.of(worded(judge.limitReached())));
            whole = false;
        }
        if (status == Marks.Status.TIMEOUT) {
            cause = wording.withLines(worded(judge.limitReached()));
        }
    }

    private void count(Item item, Judge judge) {
        List<Reason> reasons = new ArrayList<>();
        if (item.rule() instanceof Item.Each each) {
            counts.put(item.id(), new Count(timesMet(each, judge, reasons), reasons));
        } else if (item.rule() instanceof Item.All all) {
            counts.put(item.id(), new Count(timesMet(all, judge, reasons), reasons));
        }
    }

    /** False if it was cancelled, and holds only the items counted by then. */
    boolean isWhole() {
        return whole;
    }

    Count of(Item item) {
        return counts.getOrDefault(item.id(), otherwise);
    }

    Marks.Status status() {
        return status;
    }

    String cause() {
        return cause;
    }

    private int timesMet(Item.All rule, Judge judge, List<Reason> reasons) {
        boolean met = true;
        for (Item.Need need : rule.needs()) {
            Finding finding = judge.find(need.feature(), need.count());
            boolean enough = finding.count() >= need.count();
            finding.remarks().stream()
                    .filter(remark -> remark.counts() || !enough)
                    .forEach(remark -> reasons.add(worded(remark)));
            if (!enough) {
                advise(need.feature(), finding, judge, reasons);
            }
            met &= enough;
        }
        return met ? 1 : 0;
    }

    private int timesMet(Item.Each rule, Judge judge, List<Reason> reasons) {
        int count = 0;
        for (Feature feature : rule.features()) {
            Finding finding = judge.find(feature, feature.isCounted() ? Integer.MAX_VALUE : 1);
            for (Remark remark : finding.remarks()) {
                if (remark.counts() ? ++count > rule.past() : feature.isCounted() || finding.count() == 0) {
                    reasons.add(worded(remark));
                }
            }
            if (!finding.complete() || finding.count() == 0 || count <= rule.past()) {
                advise(feature, finding, judge, reasons);
            }
        }
        return Math.max(0, count - rule.past());
    }

    private void advise(Feature feature, Finding finding, Judge judge, List<Reason> reasons) {
        if (!finding.complete()) {
            status = Marks.Status.TIMEOUT;
        }
        reasons.add(
                finding.complete()
                        ? new Reason(Reason.Kind.HINT, wording.reason(feature.key() + ".hint"), List.of())
                        : worded(judge.limitReached()));
    }

    private Reason worded(Remark remark) {
        return new Reason(
                remark.counts() ? Reason.Kind.FOUND : Reason.Kind.NOTE,
                wording.reason(remark.key(), remark.names().toArray()),
                remark.spans());
    }
}
