package org.isolab.language;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
    /** One reading of x, y and z, with the fields met under it and the readings that they lead to. */
    private static final class Space {
        final Set<Field> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        final Map<List<Field>, Space> inner = new HashMap<>(2);
    }

    private record Visit(Field field, Space space) {}

    private int operations;

    /** Adds one solid, or the channels of one colour. */
    void add(List<Field> fields, Span statement) {
        Deque<Visit> pending = new ArrayDeque<>();
        Space world = new Space();
        for (Field field : fields) {
            pending.push(new Visit(field, world));
        }
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Space space = visit.space();
            List<Field> operands = visit.field().operands();
            if (operands.isEmpty() || !space.seen.add(visit.field())) {
                continue;
            }
            if (++operations > Limits.OPERATIONS) {
                throw Messages.error(statement, "limit.operations", Limits.OPERATIONS);
            }
            Space first = visit.field().op() == Op.SUBSTITUTE
                    ? space.inner.computeIfAbsent(operands.subList(1, 4), coordinates -> new Space())
                    : space;
            for (int i = 0; i < operands.size(); i++) {
                pending.push(new Visit(operands.get(i), i == 0 ? first : space));
            }
        }
    }
}
