package org.isolab.course.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isolab.course.budget.Budget;
import org.isolab.course.surface.Form.Kind;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;
import org.jspecify.annotations.Nullable;

/** Turns a field into a {@link Form}, in which the order of terms and the spelling of powers and roots are gone. */
final class Forms {
    /** Far above the time that a node takes, because the limit on work also has to bound the memory. */
    private static final int NODE_COST = 20_000;

    private static final Comparator<Form> BY_AGE = Comparator.comparingInt(form -> form.id);

    private final Map<Key, Form> made = new HashMap<>();
    private final Map<Placed, Form> read = new HashMap<>();
    private final Budget budget;

    private record Key(Kind kind, String name, List<Form> parts, List<Double> numbers, double constant) {}

    private record Placed(Field field, List<Form> coordinates) {}

    Forms(Budget budget) {
        this.budget = budget;
    }

    Form of(Field field) {
        List<Form> axes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            axes.add(make(Kind.AXIS, "", List.of(), List.of(), axis));
        }
        var root = new Placed(field, axes);
        // A long sum is thousands of fields deep, which recursion would not survive.
        Deque<Placed> stack = new ArrayDeque<>(List.of(root));
        while (!stack.isEmpty()) {
            budget.spend(NODE_COST);
            Placed top = stack.element();
            List<Form> in = new ArrayList<>();
            Placed lacking = firstLacking(top, in);
            if (lacking == null) {
                read.put(stack.pop(), convert(top.field(), top.coordinates(), in));
            } else {
                stack.push(lacking);
            }
        }
        return Objects.requireNonNull(read.get(root));
    }

    /** Collects the operands' forms, a substitution's body last, as far as they are known. */
    private @Nullable Placed firstLacking(Placed placed, List<Form> known) {
        Op op = placed.field().op();
        List<Field> operands = placed.field().operands();
        for (int i = 0; i < (op == Op.SAME_SIGN ? 1 : operands.size()); i++) {
            var operand = op == Op.SUBSTITUTE
                    ? new Placed(operands.get((i + 1) % 4), i == 3 ? List.copyOf(known) : placed.coordinates())
                    : new Placed(operands.get(i), placed.coordinates());
            Form form = read.get(operand);
            if (form == null) {
                return operand;
            }
            known.add(form);
        }
        return null;
    }

    private Form convert(Field field, List<Form> coordinates, List<Form> in) {
        Op op = field.op();
        return switch (op) {
            case CONSTANT -> constant(field.value());
            case X -> coordinates.get(0);
            case Y -> coordinates.get(1);
            case Z -> coordinates.get(2);
            case SUBSTITUTE -> in.get(3);
            case SOLID, SAME_SIGN -> in.get(0);
            case NEG -> sum(constant(0), -1, in.get(0));
            case ADD -> sum(in.get(0), 1, in.get(1));
            case SUB -> sum(in.get(0), -1, in.get(1));
            case MUL -> product(in.get(0), in.get(1));
            case DIV, DIV_OR_ZERO -> product(in.get(0), power(in.get(1), -1));
            case SQRT -> power(in.get(0), 0.5);
            case CBRT -> power(in.get(0), 1.0 / 3);
            case LENGTH -> power(in.stream().reduce(constant(0), (sum, side) -> sum(sum, 1, power(side, 2))), 0.5);
            case POW -> raised(in.get(0), in.get(1));
            default -> call(op.name(), in);
        };
    }

    private Form raised(Form base, Form exponent) {
        if (exponent.isConstant()) {
            return power(base, exponent.constant);
        }
        return base.isConstant() ? call("EXP", List.of(exponent)) : call("POW", List.of(base, exponent));
    }

    private Form call(String name, List<Form> arguments) {
        List<Form> parts = new ArrayList<>();
        boolean chains = name.equals("MIN") || name.equals("MAX");
        for (Form argument : arguments) {
            parts.addAll(chains && argument.isCall(name) ? argument.parts : List.of(argument));
        }
        budget.spend(parts.size() * 100L);
        return make(Kind.CALL, name, parts, List.of(), 0);
    }

    private Form constant(double value) {
        return make(Kind.SUM, "", List.of(), List.of(), value);
    }

    /** {@code first + factor * second}. */
    private Form sum(Form first, double factor, Form second) {
        SortedMap<Form, Double> terms = new TreeMap<>(BY_AGE);
        double constant = gather(Kind.SUM, first, 1, terms) + factor * gather(Kind.SUM, second, factor, terms);
        // A quarter turn leaves a cosine of 6e-17 behind.
        terms.entrySet().removeIf(term -> term.getValue() == 0 || isRounding(term, terms));
        return constant == 0 && isLone(terms) ? terms.firstKey() : make(Kind.SUM, terms, constant);
    }

    private static boolean isRounding(Map.Entry<Form, Double> term, SortedMap<Form, Double> terms) {
        return term.getKey().kind == Kind.AXIS && terms.size() > 1 && Math.abs(term.getValue()) < 1e-14;
    }

    private Form product(Form first, Form second) {
        if (first.isConstant() || second.isConstant()) {
            return first.isConstant()
                    ? sum(constant(0), first.constant, second)
                    : sum(constant(0), second.constant, first);
        }
        SortedMap<Form, Double> powers = new TreeMap<>(BY_AGE);
        gather(Kind.PRODUCT, unscaled(first), 1, powers);
        gather(Kind.PRODUCT, unscaled(second), 1, powers);
        return sum(constant(0), scale(first) * scale(second), product(powers));
    }

    private Form power(Form base, double exponent) {
        if (base.isConstant()) {
            return constant(StrictMath.pow(base.constant, exponent));
        }
        Form bare = unscaled(base);
        double scale = StrictMath.pow(exponent % 1 == 0 ? scale(base) : Math.abs(scale(base)), exponent);
        if (bare.isSingle(Kind.PRODUCT) && bare.numbers.get(0) % 2 == 0 && bare.numbers.get(0) * exponent == 1) {
            return sum(constant(0), scale, call("ABS", bare.parts));
        }
        SortedMap<Form, Double> powers = new TreeMap<>(BY_AGE);
        gather(Kind.PRODUCT, bare, exponent, powers);
        return sum(constant(0), scale, product(powers));
    }

    private Form product(SortedMap<Form, Double> powers) {
        powers.values().removeIf(exponent -> exponent == 0);
        if (powers.isEmpty()) {
            return constant(1);
        }
        return isLone(powers) ? powers.firstKey() : make(Kind.PRODUCT, powers, 0);
    }

    private static boolean isLone(SortedMap<Form, Double> parts) {
        return parts.size() == 1 && parts.containsValue(1.0);
    }

    /** Adds a form's parts to those of a sum or a product, and returns its constant. */
    private double gather(Kind kind, Form form, double factor, SortedMap<Form, Double> parts) {
        if (form.kind != kind) {
            parts.merge(form, factor, Double::sum);
            return 0;
        }
        budget.spend(form.parts.size() * 100L);
        for (int i = 0; i < form.parts.size(); i++) {
            parts.merge(form.parts.get(i), factor * form.numbers.get(i), Double::sum);
        }
        return form.constant;
    }

    private static boolean isScaled(Form form) {
        return form.isSingle(Kind.SUM) && form.constant == 0;
    }

    private static Form unscaled(Form form) {
        return isScaled(form) ? form.parts.get(0) : form;
    }

    private static double scale(Form form) {
        return isScaled(form) ? form.numbers.get(0) : 1;
    }

    private Form make(Kind kind, SortedMap<Form, Double> parts, double constant) {
        return make(kind, "", List.copyOf(parts.keySet()), List.copyOf(parts.values()), constant);
    }

    private Form make(Kind kind, String name, List<Form> parts, List<Double> numbers, double constant) {
        // Adding 0 turns -0 into 0, which a record would tell apart.
        var key = new Key(kind, name, parts, numbers, constant + 0.0);
        int id = made.size();
        return made.computeIfAbsent(key, unused -> new Form(id, kind, name, parts, numbers, key.constant()));
    }
}
