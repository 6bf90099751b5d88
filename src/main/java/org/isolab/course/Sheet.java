package org.isolab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns how often each item is met into its points, in the rubric's order. */
final class Sheet {
    /** An item lists this many things that do not count, and then only says how many more there are. */
    private static final int MOST_NOTES = 8;

    private final Lab lab;
    private final Wording wording;
    private final List<Mark> marks = new ArrayList<>();

    Sheet(Lab lab) {
        this.lab = lab;
        this.wording = lab.wording();
    }

    Marks total(Marks.Status status, String cause) {
        return new Marks(
                status,
                Math.min(lab.cap(), marks.stream().mapToDouble(Mark::points).sum()),
                marks,
                cause);
    }

    void add(Item item, int times, List<Reason> found) {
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
                reasons.stream().map(wording::withLines).collect(Collectors.joining(" "))));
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
}
