package org.isolab.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;

/**
 * Counts a scene's operations as they will be once substitutions are written out. Forty short lines can double a solid
 * forty times, and the renderer limits each solid but not their sum.
 */
final class ExpandedSize {
    /** A field under one reading of x, y and z. */
    private record Visit(Field field, int space) {}

    private record Space(int outer, List<Field> coordinates) {}

    private int operations;

    /** Adds one solid, or the channels of one colour. */
    void add(List<Field> fields, Span statement) {
        Map<Space, Integer> spaces = new HashMap<>();
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> pending = new ArrayDeque<>();
        fields.forEach(field -> pending.push(new Visit(field, 0)));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            List<Field> operands = visit.field().operands();
            if (operands.isEmpty() || !seen.add(visit)) {
                continue;
            }
            if (++operations > Limits.OPERATIONS) {
                throw Messages.error(statement, "limit.operations", Limits.OPERATIONS);
            }
            int inner = visit.space();
            if (visit.field().op() == Op.SUBSTITUTE) {
                int fresh = spaces.size() + 1;
                inner = spaces.computeIfAbsent(new Space(visit.space(), operands.subList(1, 4)), space -> fresh);
            }
            for (int i = 0; i < operands.size(); i++) {
                pending.push(new Visit(operands.get(i), i == 0 ? inner : visit.space()));
            }
        }
    }
}
