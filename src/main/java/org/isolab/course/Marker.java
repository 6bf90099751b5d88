package org.isolab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.isolab.course.budget.Budget;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Marks one student's work. It remembers each step's last verdict, so that a change to one step costs one check. */
public final class Marker {
    /** Stands for the check of a free step, which only its lab's rubric can judge. */
    static final Check BY_RUBRIC = (work, cancelled) -> Verdict.of(List.of());

    private static final Texts TEXTS = Texts.of("course");

    private record Judged(String work, Verdict verdict) {}

    private record Tallied(String scene, SceneTally tally) {}

    private final Lab lab;
    private final boolean settles;
    private final Map<String, Judged> judged = new ConcurrentHashMap<>();
    private volatile @Nullable Tallied tallied;

    /** The lab has this student's numbers. */
    public Marker(Lab lab) {
        this(lab, false);
    }

    /** One that settles takes being cancelled as a limit of work: what is earned by then stands. */
    Marker(Lab lab, boolean settles) {
        this.lab = lab;
        this.settles = settles;
    }

    /** A free step passes when the first item that scores its scene is met. */
    public Verdict judge(Step step, String work, BooleanSupplier cancelled) {
        Judged last = judged.get(step.id());
        if (last == null || !last.work().equals(work)) {
            last = new Judged(work, step.free() ? byRubric(work, cancelled) : byCheck(step, work, cancelled));
            if (cancelled.getAsBoolean() && !settles) {
                throw new CancellationException();
            }
            judged.put(step.id(), last);
        }
        return last.verdict();
    }

    private Verdict byCheck(Step step, String work, BooleanSupplier cancelled) {
        try {
            return step.check().judge(work, cancelled);
        } catch (CancellationException unwanted) {
            if (settles) {
                return Verdict.timeout(List.of(), TEXTS.get("mark.too.heavy"));
            }
            throw unwanted;
        } catch (Budget.Exhausted tooHeavy) {
            return Verdict.timeout(List.of(), TEXTS.get("mark.too.heavy"));
        } catch (RuntimeException | StackOverflowError fault) {
            // The other steps keep their points.
            return Verdict.unreadable(TEXTS.get("mark.fault", fault));
        }
    }

    private Verdict byRubric(String scene, BooleanSupplier cancelled) {
        SceneTally tally = tally(scene, cancelled);
        if (tally.status() == Marks.Status.ERROR) {
            return Verdict.unreadable(tally.cause());
        }
        return Verdict.of(lab.rubric().items().stream()
                .filter(item -> !(item.rule() instanceof Item.Steps))
                .limit(1)
                .map(item -> new Verdict.Line(
                        lab.title(item),
                        tally.of(item).times() > 0,
                        tally.of(item).reasons()))
                .toList());
    }

    private SceneTally tally(String scene, BooleanSupplier cancelled) {
        Tallied last = tallied;
        if (last == null || !last.scene().equals(scene)) {
            last = new Tallied(scene, new SceneTally(lab, scene, cancelled));
            if (!last.tally().isWhole() && !settles) {
                throw new CancellationException();
            }
            tallied = last;
        }
        return last.tally();
    }

    /** The work is by step id. A step that is left out, or is as it started, has not been begun. */
    public Marks mark(Map<String, String> work, BooleanSupplier cancelled) {
        return new Marking(work, cancelled).marks();
    }

    /** One pass over the rubric. */
    private final class Marking {
        private final Map<String, String> work;
        private final BooleanSupplier cancelled;
        private Marks.Status status = Marks.Status.GRADED;
        private String cause = "";

        Marking(Map<String, String> work, BooleanSupplier cancelled) {
            this.work = work;
            this.cancelled = cancelled;
        }

        Marks marks() {
            var sheet = new Sheet(lab);
            for (Item item : lab.rubric().items()) {
                SceneTally.Count count = item.rule() instanceof Item.Steps rule ? ofSteps(rule) : ofScene(item);
                sheet.add(item, count.times(), count.reasons());
            }
            return sheet.total(status, cause);
        }

        private SceneTally.Count ofScene(Item item) {
            Step step = lab.freeStep().orElseThrow();
            String scene = work.getOrDefault(step.id(), step.start());
            SceneTally tally = tally(scene, cancelled);
            if (tally.status() == Marks.Status.ERROR && !step.isBegun(scene)) {
                return new SceneTally.Count(0, List.of(reason(Reason.Kind.HINT, "mark.untouched", step.title())));
            }
            note(tally.status(), tally.cause());
            return tally.of(item);
        }

        private SceneTally.Count ofSteps(Item.Steps rule) {
            List<Reason> reasons = new ArrayList<>();
            boolean all = true;
            for (String id : rule.ids()) {
                all &= passes(lab.step(id).orElseThrow(), reasons);
            }
            return new SceneTally.Count(all ? 1 : 0, reasons);
        }

        private boolean passes(Step step, List<Reason> reasons) {
            String text = work.getOrDefault(step.id(), step.start());
            if (!step.isBegun(text)) {
                reasons.add(reason(Reason.Kind.HINT, "mark.untouched", step.title()));
                return false;
            }
            Verdict verdict = judge(step, text, cancelled);
            note(verdict.status(), TEXTS.get("mark.cause", step.title(), verdict.cause()));
            if (verdict.passed()) {
                reasons.add(reason(Reason.Kind.FOUND, "mark.passed", step.title()));
            } else {
                reasons.add(reason(Reason.Kind.NOTE, "mark.unfinished", step.title()));
                whatIsOff(verdict).forEach(off -> reasons.add(new Reason(Reason.Kind.NOTE, off, List.of())));
            }
            return verdict.passed();
        }

        private void note(Marks.Status found, String why) {
            if (status == Marks.Status.GRADED && found != Marks.Status.GRADED) {
                status = found;
                cause = why;
            }
        }
    }

    private static Reason reason(Reason.Kind kind, String key, Object... arguments) {
        return new Reason(kind, TEXTS.get(key, arguments), List.of());
    }

    /** Why a step does not pass, a sentence for each thing. */
    static List<String> whatIsOff(Verdict verdict) {
        List<String> sentences = new ArrayList<>();
        if (verdict.status() != Marks.Status.GRADED) {
            sentences.add(TEXTS.get("mark.unreadable", verdict.cause()));
        }
        for (Verdict.Line line : verdict.lines()) {
            if (!line.met()) {
                List<String> off = line.reasons().stream()
                        .filter(reason -> reason.kind() != Reason.Kind.FOUND)
                        .map(Reason::text)
                        .toList();
                sentences.add(
                        off.isEmpty() ? line.title() : TEXTS.get("mark.line", line.title(), String.join(" ", off)));
            }
        }
        return sentences;
    }
}
