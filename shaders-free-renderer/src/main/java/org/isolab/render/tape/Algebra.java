package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isolab.render.field.Interval;

/** Writes instructions: shares equal ones, folds and fuses where it can, and knows each one's range over all space. */
final class Algebra {
    private static final int MAX_TERMS = 7;
    private static final int MAX_MULTIPLIED_POWER = 12;

    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Instruction, Integer> known = new HashMap<>();
    private Interval[] ranges = new Interval[64];

    Algebra() {
        for (int axis = 0; axis < Tape.INPUTS; axis++) {
            instructions.add(Instruction.INPUT);
            ranges[axis] = Interval.ALL;
        }
    }

    Tape finish(int result) {
        return Tape.of(instructions.toArray(new Instruction[0]), result);
    }

    Interval range(Sum sum) {
        double low = sum.constant();
        double high = low;
        for (Sum.Term term : sum.terms()) {
            Interval part = new Operand(term.node(), term.weight(), 0).range(ranges[term.node()]);
            low += part.low();
            high += part.high();
        }
        return new Interval(low, high);
    }

    Sum add(Sum a, Sum b) {
        Sum total = a.plus(b);
        return total.terms().size() <= MAX_TERMS ? total : collapsed(a).plus(collapsed(b));
    }

    Sum multiply(Sum a, Sum b) {
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? b.times(a.constant()) : a.times(b.constant());
        }
        Operand first = operand(a);
        Operand second = operand(b);
        double scale = first.scale() * second.scale();
        Operand left = unscaled(first.node() <= second.node() ? first : second);
        Operand right = unscaled(first.node() <= second.node() ? second : first);
        return (left.equals(right)
                        ? value(Instruction.of(Code.SQUARE, left))
                        : value(Instruction.of(Code.MUL, left, right, 0)))
                .times(scale);
    }

    Sum square(Sum a) {
        return multiply(a, a);
    }

    Sum reciprocal(Sum a) {
        return reciprocal(a, Tape.HUGE);
    }

    Sum reciprocal(Sum a, double atZero) {
        Curve curve = new Curve.Reciprocal(range(a), atZero);
        return a.isConstant() ? Sum.of(curve.at(a.constant())) : call(curve, a);
    }

    Sum power(Sum base, double exponent) {
        if (exponent < 0) {
            return reciprocal(power(base, -exponent));
        }
        if (exponent != Math.rint(exponent)) {
            return exponent == 0.5 ? unary(Code.SQRT, base) : call(new Curve.Power(exponent), base);
        }
        if (exponent <= 1) {
            return exponent == 0 ? Sum.of(1) : base;
        }
        if (exponent % 2 == 1) {
            return multiply(base, power(base, exponent - 1));
        }
        return exponent > MAX_MULTIPLIED_POWER
                ? call(new Curve.Power(exponent / 2), square(base))
                : square(power(base, exponent / 2));
    }

    Sum abs(Sum a) {
        return range(a).low() >= 0 ? a : unary(Code.ABS, a);
    }

    Sum max(Sum a, Sum b) {
        if (a.equals(b) || range(a).low() >= range(b).high()) {
            return a;
        }
        return range(b).low() >= range(a).high() ? b : value(Instruction.of(Code.MAX, operand(a), operand(b), 0));
    }

    Sum min(Sum a, Sum b) {
        return max(a.negate(), b.negate()).negate();
    }

    Sum union(Sum a, Sum b, double alpha) {
        return alpha < 1
                ? value(Instruction.of(Code.UNION, operand(a), operand(b), Math.max(alpha, -1 + 1e-9)))
                : max(a, b);
    }

    Sum select(Sum condition, Sum ifAtLeastZero, Sum otherwise) {
        Interval range = range(condition);
        if (range.low() >= 0 || ifAtLeastZero.equals(otherwise)) {
            return ifAtLeastZero;
        }
        return range.high() < 0 ? otherwise : call(Jumps.SELECT, condition, ifAtLeastZero, otherwise);
    }

    Sum unary(Code code, Sum a) {
        return value(Instruction.of(code, operand(a)));
    }

    Sum call(Oracle oracle, Sum... arguments) {
        Operand[] plain = {Operand.NONE, Operand.NONE, Operand.NONE};
        for (int i = 0; i < arguments.length; i++) {
            Operand given = operand(arguments[i]);
            plain[i] = given.scale() == 1 && given.shift() == 0 ? given : Operand.of(copy(arguments[i]));
        }
        return value(new Instruction(Code.CALL, plain[0], plain[1], plain[2], 0, oracle));
    }

    /** An instruction that holds the whole sum. */
    int copy(Sum sum) {
        return emit(Instruction.of(Code.COPY, operand(sum)));
    }

    /** Adds up the terms, leaving the constant and a single weight to the instruction that reads the result. */
    Operand operand(Sum sum) {
        if (sum.isConstant()) {
            return Operand.constant(sum.constant());
        }
        // The first term cannot be fused into an addition, so start with one that would not be anyway.
        Sum.Term first = sum.terms().get(0);
        for (Sum.Term term : sum.terms()) {
            Code code = instructions.get(term.node()).code();
            if (code != Code.SQUARE && code != Code.MUL) {
                first = term;
                break;
            }
        }
        // A sum and its negation share their instructions.
        double sign = Math.signum(first.weight());
        Operand total = new Operand(first.node(), first.weight() * sign, 0);
        for (Sum.Term term : sum.terms()) {
            if (term.node() != first.node()) {
                total = Operand.of(emit(addition(total, term.node(), term.weight() * sign)));
            }
        }
        return new Operand(total.node(), total.scale() * sign, sum.constant());
    }

    int emit(Instruction instruction) {
        int index = instructions.size();
        Integer earlier = known.putIfAbsent(instruction, index);
        if (earlier != null) {
            return earlier;
        }
        if (index == ranges.length) {
            ranges = Arrays.copyOf(ranges, 2 * index);
        }
        instructions.add(instruction);
        ranges[index] = instruction.range(ranges);
        return index;
    }

    private Instruction addition(Operand total, int node, double weight) {
        Instruction term = instructions.get(node);
        return switch (term.code()) {
            case SQUARE -> Instruction.of(Code.ADD_SQUARE, total, term.a(), weight);
            case MUL ->
                new Instruction(
                        Code.ADD_PRODUCT, total, new Operand(0, weight, 0).reading(term.a()), term.b(), 0, null);
            default -> Instruction.of(Code.ADD, total, new Operand(node, weight, 0), 0);
        };
    }

    private Sum value(Instruction instruction) {
        int node = emit(instruction);
        double low = ranges[node].low();
        return low == ranges[node].high() ? Sum.of(Math.max(-Tape.HUGE, Math.min(low, Tape.HUGE))) : Sum.ofNode(node);
    }

    private Sum collapsed(Sum sum) {
        Operand single = operand(sum);
        return Sum.ofNode(single.node()).times(single.scale()).plus(single.shift());
    }

    private static Operand unscaled(Operand operand) {
        return new Operand(operand.node(), 1, operand.shift() / operand.scale() + 0.0);
    }
}
