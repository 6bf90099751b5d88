package org.isolab.render.tape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isolab.render.field.Op;
import org.isolab.render.tape.Expansion.Step;
import org.jspecify.annotations.Nullable;

/**
 * An R-function that a student wrote out: {@code ±a ± b ± sqrt(a² + b² - 2αab)}. Far from the solids its terms all but
 * cancel, which defeats ranges and even doubles, so it is worth recognising.
 */
record WrittenRFunction(int first, boolean firstNegated, int second, boolean secondNegated, boolean isUnion) {
    private static final int MAX_DEPTH = 4;
    private static final int ONE = -1;

    static @Nullable WrittenRFunction find(Expansion expansion, int index) {
        Map<Integer, Double> whole = terms(expansion, index, 1, MAX_DEPTH, new LinkedHashMap<>());
        for (Map.Entry<Integer, Double> term : whole.entrySet()) {
            if (term.getKey() != ONE
                    && expansion.get(term.getKey()).op() == Op.SQRT
                    && Math.abs(term.getValue()) == 1) {
                WrittenRFunction found = around(expansion, index, term.getKey(), term.getValue());
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static @Nullable WrittenRFunction around(Expansion expansion, int index, int root, double rootSign) {
        Map<Integer, Double> radicand = terms(expansion, expansion.get(root).a(), 1, MAX_DEPTH, new LinkedHashMap<>());
        List<Integer> squares = radicand.entrySet().stream()
                .filter(term -> term.getValue() == 1 && base(expansion, term.getKey()) >= 0)
                .map(Map.Entry::getKey)
                .toList();
        if (squares.size() != 2) {
            return null;
        }
        int a = base(expansion, squares.get(0));
        int b = base(expansion, squares.get(1));
        squares.forEach(radicand::remove);
        double mixed = 0;
        for (Map.Entry<Integer, Double> term : radicand.entrySet()) {
            mixed += term.getValue() * multipleOfProduct(expansion, term.getKey(), a, b);
        }
        for (int signs = 0; signs < 4; signs++) {
            double signA = signs % 2 == 0 ? 1 : -1;
            double signB = signs < 2 ? 1 : -1;
            double alpha = -mixed * signA * signB / 2;
            Map<Integer, Double> rest = terms(expansion, index, 1, MAX_DEPTH, new LinkedHashMap<>(), a, b);
            rest.merge(root, -rootSign, Double::sum);
            rest.merge(a, -signA, Double::sum);
            rest.merge(b, -signB, Double::sum);
            if (alpha > -1 && alpha <= 1 && rest.values().stream().allMatch(weight -> weight == 0)) {
                return new WrittenRFunction(a, signA < 0, b, signB < 0, rootSign > 0);
            }
        }
        return null;
    }

    /** Opens sums into weighted terms, to a depth, but keeps the given steps whole. */
    private static Map<Integer, Double> terms(
            Expansion expansion, int index, double weight, int depth, Map<Integer, Double> into, int... whole) {
        Step step = expansion.get(index);
        boolean opens = depth > 0 && (whole.length == 0 || (index != whole[0] && index != whole[1]));
        if (opens && (step.op() == Op.ADD || step.op() == Op.SUB)) {
            terms(expansion, step.a(), weight, depth - 1, into, whole);
            terms(expansion, step.b(), step.op() == Op.ADD ? weight : -weight, depth - 1, into, whole);
        } else if (opens && step.op() == Op.NEG) {
            terms(expansion, step.a(), -weight, depth - 1, into, whole);
        } else if (opens && step.op() == Op.CONSTANT) {
            into.merge(ONE, weight * step.value(), Double::sum);
        } else {
            into.merge(index, weight, Double::sum);
        }
        return into;
    }

    /** What the step is the square of, or -1. */
    private static int base(Expansion expansion, int index) {
        if (index == ONE) {
            return -1;
        }
        Step step = expansion.get(index);
        boolean squared = step.op() == Op.POW
                && expansion.get(step.b()).op() == Op.CONSTANT
                && expansion.get(step.b()).value() == 2;
        return squared || (step.op() == Op.MUL && step.a() == step.b()) ? step.a() : -1;
    }

    /** The k for which the step is {@code k*a*b}, or NaN. */
    private static double multipleOfProduct(Expansion expansion, int index, int a, int b) {
        int[] counts = new int[2];
        double factor = index == ONE ? Double.NaN : factors(expansion, index, a, b, counts, MAX_DEPTH);
        return counts[0] == 1 && counts[1] == 1 ? factor : Double.NaN;
    }

    private static double factors(Expansion expansion, int index, int a, int b, int[] counts, int depth) {
        Step step = expansion.get(index);
        if (index == a || index == b) {
            counts[index == a ? 0 : 1]++;
            return 1;
        }
        if (step.op() == Op.MUL && depth > 0) {
            return factors(expansion, step.a(), a, b, counts, depth - 1)
                    * factors(expansion, step.b(), a, b, counts, depth - 1);
        }
        return step.op() == Op.CONSTANT ? step.value() : Double.NaN;
    }
}
