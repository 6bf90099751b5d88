package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isolab.language.Term.Kind;
import org.isolab.render.field.Alpha;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.field.Sets;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.jspecify.annotations.Nullable;

/** Turns terms into fields, each term once. A colour, a vector or a list becomes several fields in a row. */
final class Lowering {
    /** A gradient is about so many times as large as its field. */
    private static final long GRADIENT_GROWTH = 10;

    private final Map<Term, List<Field>> earlier;
    private final Map<Term, Term> replacements;
    private final Map<Term, List<Field>> lowered = new HashMap<>();
    private final ExpandedSize expanded = new ExpandedSize();
    private @Nullable List<Field> sceneAlpha;
    private long operations;

    private Lowering(Map<Term, List<Field>> earlier, Map<Term, Term> replacements, @Nullable List<Field> sceneAlpha) {
        this.earlier = earlier;
        this.replacements = replacements;
        this.sceneAlpha = sceneAlpha;
    }

    /** @param alpha the argument of the scene's {@code alpha}, if it has one */
    static Lowering of(@Nullable Term alpha) {
        Lowering lowering = new Lowering(Map.of(), Map.of(), null);
        lowering.sceneAlpha = alpha == null ? List.of(Field.ZERO) : checkedAlpha(lowering.lower(alpha), alpha);
        return lowering;
    }

    /** A new lowering that shares this one's fields wherever no replacement lies under them, and leaves it unchanged. */
    Lowering with(Map<Term, Term> replaced) {
        return new Lowering(lowered, replaced, sceneAlpha);
    }

    Field field(Term term) {
        if (!term.isField()) {
            throw new IllegalArgumentException("not a field: " + term);
        }
        return lower(term).get(0);
    }

    /** The value of an argument that has to be one finite number. */
    double number(Argument argument, String parameter) {
        Field field = field(argument.field());
        if (!field.isConstant() && !argument.term().isConstant()) {
            throw Messages.error(argument.span(), "number.varies", parameter);
        }
        double value = valueAt(field, Vec3.ORIGIN, argument.span());
        if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
            throw Messages.error(argument.span(), "number.infinite", parameter, Limits.MAGNITUDE);
        }
        return value;
    }

    /** For what a statement needs as a number but is not folded to one, such as {@code f(0, 0, 1)}. */
    double valueAt(Field field, Vec3 point, Span span) {
        if (field.isConstant()) {
            return field.value();
        }
        expanded.add(List.of(field), span);
        try {
            return Sampler.of(field).valueAt(point.x(), point.y(), point.z());
        } catch (FieldTooLargeException tooLarge) {
            throw Messages.error(span, "limit.solid", tooLarge.limit());
        }
    }

    /** Lowers what a statement shows, and counts it against the scene's limit. */
    List<Field> shown(Term term, Span statement) {
        List<Field> fields = lower(term);
        expanded.add(fields, statement);
        return fields;
    }

    List<Field> lower(Term root) {
        Deque<Term> stack = new ArrayDeque<>(List.of(root));
        Set<Term> beingReplaced = new HashSet<>();
        while (!stack.isEmpty()) {
            Term term = stack.element();
            if (lowered.containsKey(term)) {
                stack.pop();
                continue;
            }
            Term replacement = replacements.getOrDefault(term, term);
            List<Field> ready = replacements.isEmpty()
                    ? earlier.get(term)
                    : replacement.equals(term) ? null : lowered.get(replacement);
            if (ready != null) {
                lowered.put(term, ready);
            } else if (replacement.equals(term)) {
                advance(term, stack);
            } else if (beingReplaced.add(term)) {
                stack.push(replacement);
            } else {
                throw new IllegalArgumentException("the replacement of " + term + " holds that term itself");
            }
        }
        return Objects.requireNonNull(lowered.get(root));
    }

    /** Lowers the term if its operands are ready, and otherwise puts them first. */
    private void advance(Term term, Deque<Term> stack) {
        List<List<Field>> values = new ArrayList<>(term.operands().size());
        boolean unchanged = true;
        for (Term operand : term.operands()) {
            List<Field> value = lowered.get(operand);
            if (value == null) {
                stack.push(operand);
            } else {
                values.add(value);
                unchanged = unchanged && value.equals(earlier.get(operand));
            }
        }
        if (values.size() == term.operands().size()) {
            List<Field> known = unchanged ? earlier.get(term) : null;
            lowered.put(term, known != null ? known : build(term, values));
        }
    }

    private List<Field> build(Term term, List<List<Field>> values) {
        spend(1, term);
        switch (term.kind()) {
            case CALL -> {
                return call(term, values);
            }
            case COLOR -> {
                Color color = Color.ofSrgb((int) term.value());
                return List.of(
                        Field.constant(color.red()), Field.constant(color.green()), Field.constant(color.blue()));
            }
            case VECTOR, LIST, FUNCTION -> {
                List<Field> flat = new ArrayList<>();
                values.forEach(flat::addAll);
                spend(flat.size(), term);
                return flat;
            }
            default -> {
                return List.of(operation(term, values));
            }
        }
    }

    private Field operation(Term term, List<List<Field>> values) {
        Field a = values.isEmpty() ? Field.ZERO : values.get(0).get(0);
        Field b = values.size() < 2 ? Field.ZERO : values.get(1).get(0);
        return switch (term.kind()) {
            case NUMBER -> Field.constant(term.value());
            case X -> Field.X;
            case Y -> Field.Y;
            case Z -> Field.Z;
            // Any new field that is not a constant serves to mark the operand's place.
            case OPERAND -> Field.X.negate();
            case NEGATE -> a.negate();
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> a.pow(b);
            case UNION -> Sets.union(a, b, alpha(term, values));
            case INTERSECTION -> Sets.intersect(a, b, alpha(term, values));
            case DIFFERENCE -> Sets.subtract(a, b, alpha(term, values));
            case COMPLEMENT -> Sets.complement(a);
            case SUBSTITUTION -> a.at(b, values.get(2).get(0), values.get(3).get(0));
            case CALL, COLOR, VECTOR, LIST, FUNCTION -> throw new IllegalArgumentException("not an operation: " + term);
        };
    }

    private List<Field> call(Term term, List<List<Field>> values) {
        Builtin builtin = Objects.requireNonNull(term.builtin());
        Operands operands = new Operands(term, values, () -> alpha(term, List.of()));
        if (builtin.role() == Role.OFFSET_NORMAL) {
            spend(GRADIENT_GROWTH * postOrder(values.get(0), Set.of()).size(), term);
            return builtin.build(operands);
        }
        List<Field> result;
        try {
            result = builtin.build(operands);
        } catch (IllegalArgumentException refused) {
            throw Messages.error(
                    term.span(), builtin.role() == Role.SWEEP ? "call.spline" : "call.refused", builtin.name());
        }
        if (builtin.group() != Group.MATHS) {
            Set<Field> given = new HashSet<>();
            values.forEach(given::addAll);
            spend(postOrder(result, given).size(), term);
        }
        return result;
    }

    /** The operation's own alpha, which is its third operand, or else the scene's. */
    private Alpha alpha(Term term, List<List<Field>> values) {
        List<Field> alpha = values.size() == 3 ? checkedAlpha(values.get(2), term.operand(2)) : sceneAlpha;
        if (alpha == null) {
            throw Messages.error(term.span(), "alpha.circular");
        }
        return alpha.size() == 1 ? Alpha.of(alpha.get(0)) : (a, b) -> applied(alpha, a, b, term);
    }

    private static List<Field> checkedAlpha(List<Field> alpha, Term written) {
        Field value = alpha.get(0);
        if (written.kind() != Kind.FUNCTION && value.isConstant() && !(value.value() > -1 && value.value() <= 1)) {
            throw Messages.error(written.span(), "alpha.range", value.value());
        }
        return alpha;
    }

    /** Writes a function's formula out with these values in the places of its two operands. */
    private Field applied(List<Field> function, Field a, Field b, Term term) {
        Map<Field, Field> copies = new HashMap<>(Map.of(function.get(1), a, function.get(2), b));
        List<Field> formula = postOrder(function.subList(0, 1), copies.keySet());
        spend(formula.size(), term);
        for (Field field : formula) {
            List<Field> operands = field.operands().stream()
                    .map(operand -> copies.getOrDefault(operand, operand))
                    .toList();
            if (!operands.equals(field.operands())) {
                copies.put(field, Field.of(field.op(), operands.toArray(new Field[0])));
            }
        }
        return copies.getOrDefault(function.get(0), function.get(0));
    }

    /** The operations under the roots and above the known fields, each after its operands. */
    private static List<Field> postOrder(Collection<Field> roots, Set<Field> known) {
        List<Field> order = new ArrayList<>();
        Map<Field, Boolean> listed = new HashMap<>();
        Deque<Field> stack = new ArrayDeque<>(roots);
        while (!stack.isEmpty()) {
            Field field = stack.element();
            if (field.op().arity() == 0 || known.contains(field)) {
                stack.pop();
            } else if (listed.putIfAbsent(field, false) == null) {
                for (Field operand : field.operands()) {
                    stack.push(operand);
                }
            } else if (listed.replace(stack.pop(), false, true)) {
                order.add(field);
            }
        }
        return order;
    }

    private void spend(long count, Term term) {
        operations += count;
        if (operations > Limits.OPERATIONS) {
            throw Messages.error(term.span(), "limit.operations", Limits.OPERATIONS);
        }
    }
}
