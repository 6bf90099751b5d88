package org.isolab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.isolab.course.budget.Budget;
import org.isolab.course.effect.Feature;
import org.isolab.course.effect.Finding;
import org.isolab.course.effect.Judge;
import org.isolab.course.effect.Remark;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.language.Span;

/** Marks work by a lab's rubric. The window and the command line both call this, so their scores agree. */
public final class Checklist {
    /** An item lists this many things that do not count, and then only says how many more there are. */
    private static final int MOST_NOTES = 8;

    private final Lab lab;
    private final Wording wording;
    private final List<Mark> marks = new ArrayList<>();
    private boolean complete = true;

    private Checklist(Lab lab) {
        this.lab = lab;
        this.wording = lab.wording();
    }

    /** Marks a scene's text. Interrupting the thread ends it with a {@code CancellationException}. */
    public static Marks mark(Lab lab, String scene) {
        return mark(lab, scene, Thread.currentThread()::isInterrupted);
    }

    /** As {@link #mark(Lab, String)}, but it ends once {@code cancelled}, which any thread may call, says so. */
    public static Marks mark(Lab lab, String scene, BooleanSupplier cancelled) {
        Program program;
        try {
            program = Program.parse(scene);
        } catch (SceneException error) {
            var place = List.of(error.diagnostic().span());
            return unreadable(
                    lab, error.diagnostic().cause(), place, error.diagnostic().toString());
        }
        var readings = lab.rubric().readings();
        return new Checklist(lab)
                .mark(new Judge(program, scene, readings, new Budget(readings.workLimit(), cancelled)));
    }

    /** The marks of work that could not even be opened. */
    public static Marks unreadable(Lab lab, String cause) {
        return unreadable(lab, cause, List.of(), cause);
    }

    private static Marks unreadable(Lab lab, String cause, List<Span> place, String placedCause) {
        var checklist = new Checklist(lab);
        var reason = new Reason(Reason.Kind.NOTE, lab.wording().reason("unreadable", cause), place);
        lab.rubric().items().forEach(item -> checklist.add(item, 0, List.of(reason)));
        return new Marks(Marks.Status.ERROR, 0, checklist.marks, placedCause);
    }

    private Marks mark(Judge judge) {
        for (Item item : lab.rubric().items()) {
            List<Reason> reasons = new ArrayList<>();
            int times = item.rule() instanceof Item.Each each
                    ? timesMet(each, judge, reasons)
                    : timesMet((Item.All) item.rule(), judge, reasons);
            add(item, times, reasons);
        }
        double score =
                Math.min(lab.cap(), marks.stream().mapToDouble(Mark::points).sum());
        return complete
                ? new Marks(Marks.Status.GRADED, score, marks, "")
                : new Marks(Marks.Status.TIMEOUT, score, marks, withLines(worded(judge.limitReached())));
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
        complete &= finding.complete();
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

    private void add(Item item, int times, List<Reason> found) {
        List<Reason> reasons = arranged(found);
        Mark awaited = marks.stream()
                .filter(mark -> mark.id().equals(item.after()) && mark.state() != Mark.State.MET)
                .findFirst()
                .orElse(null);
        Mark.State state = times == 0 ? Mark.State.MISSING : Mark.State.MET;
        if (times > 0 && awaited != null) {
            state = Mark.State.PENDING;
            reasons.add(0, new Reason(Reason.Kind.NOTE, wording.reason("pending", awaited.title()), List.of()));
        }
        double points = times * item.points();
        marks.add(new Mark(
                item.id(),
                lab.title(item),
                state,
                state == Mark.State.MET ? points : 0,
                state == Mark.State.PENDING ? points : 0,
                item.points(),
                item.rule() instanceof Item.Each,
                reasons,
                reasons.stream().map(this::withLines).collect(Collectors.joining(" "))));
    }

    /** What counts, then what does not, then what to try. */
    private List<Reason> arranged(List<Reason> found) {
        List<Reason> reasons = new ArrayList<>();
        for (Reason.Kind kind : Reason.Kind.values()) {
            List<Reason> ofKind = found.stream()
                    .filter(reason -> reason.kind() == kind)
                    .distinct()
                    .toList();
            if (kind == Reason.Kind.NOTE && ofKind.size() > MOST_NOTES + 1) {
                reasons.addAll(ofKind.subList(0, MOST_NOTES));
                reasons.add(new Reason(kind, wording.reason("more", ofKind.size() - MOST_NOTES), List.of()));
            } else {
                reasons.addAll(ofKind);
            }
        }
        return reasons;
    }

    private String withLines(Reason reason) {
        List<String> lines = reason.spans().stream()
                .map(span -> String.valueOf(span.line()))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? reason.text()
                : wording.reason(lines.size() == 1 ? "line" : "lines", reason.text(), String.join(", ", lines));
    }
}
