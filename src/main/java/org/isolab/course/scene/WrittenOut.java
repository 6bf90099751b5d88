package org.isolab.course.scene;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isolab.course.Reason;
import org.isolab.language.Builtin;
import org.isolab.language.Builtins;
import org.isolab.language.Group;
import org.isolab.language.Program;
import org.isolab.language.Show;
import org.isolab.language.Term;

/**
 * What is shown does without some built-ins, where writing them out is the lesson.
 *
 * @param barred names of built-ins, the signs of set operators, and chapters of the reference
 */
record WrittenOut(Set<String> barred) implements Criterion {
    private static final Map<Term.Kind, String> OPERATORS = Map.of(
            Term.Kind.UNION, "|", Term.Kind.INTERSECTION, "&", Term.Kind.DIFFERENCE, "\\", Term.Kind.COMPLEMENT, "~");

    static boolean canBar(String name) {
        Builtin builtin = Builtins.named(name);
        // These three are read as their operators, and are barred by them.
        boolean isCall =
                builtin != null && !Set.of("union", "intersect", "subtract").contains(builtin.name());
        return isCall
                || OPERATORS.containsValue(name)
                || Arrays.stream(Group.values())
                        .anyMatch(group -> chapter(group).equals(name));
    }

    @Override
    public List<Reason> faults(Pair pair) {
        Program program = pair.yours().program();
        Map<String, Reason> found = new LinkedHashMap<>();
        for (Term term :
                Term.postOrder(program.shows().stream().map(Show::solid).toList())) {
            Builtin builtin = term.builtin();
            String name = builtin != null ? builtin.name() : OPERATORS.get(term.kind());
            String chapter = chapter(builtin != null ? builtin.group() : Group.OPERATIONS);
            if (name != null && (barred.contains(name) || barred.contains(chapter))) {
                found.putIfAbsent(name, Words.note(term.span(), "by-hand.used", name));
            }
        }
        return List.copyOf(found.values());
    }

    private static String chapter(Group group) {
        return group.name().toLowerCase(Locale.ROOT);
    }
}
