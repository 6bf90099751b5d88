package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isolab.course.budget.Budget;
import org.isolab.course.surface.Form.Kind;
import org.isolab.render.scene.Vec3;

/**
 * A fingerprint of what is left of a formula without its numbers. Each linear form of x, y and z stands as a nameless
 * variable, so shifts, turns and stretches written into the formula are gone too.
 */
final class Skeleton {
    /** With more directions than this, which is which is ignored: trying each order would take too long. */
    private static final int NAMED_DIRECTIONS = 4;

    /** What lies deeper than this is not looked at. */
    private static final int DEEPEST = 200;

    private static final int NODE_COST = 100;
    private static final int SIGN_DEPTH = 5;
    private static final Set<String> SYMMETRIC = Set.of("MIN", "MAX", "R_UNION");
    private static final Set<String> RISING = Set.of("EXP", "LOG", "ATAN");

    private final Form root;
    private final boolean keepsExponents;
    private final Budget budget;
    private final List<Vec3> directions = new ArrayList<>();
    private final Map<Form, Integer> directionOf = new HashMap<>();
    private final Map<Form, Long> hashes = new HashMap<>();
    private boolean hasWaves;
    private List<Integer> names = List.of();
    private int swappedWaves;

    private Skeleton(Form form, boolean keepsExponents, Budget budget) {
        this.root = core(form);
        this.keepsExponents = keepsExponents;
        this.budget = budget;
    }

    static long of(Form form, Budget budget) {
        return new Skeleton(form, false, budget).least();
    }

    /** A finer fingerprint, in which only the exponents remain of the numbers. */
    static long withExponents(Form form, Budget budget) {
        return new Skeleton(form, true, budget).least();
    }

    /** Strips what only picks a level of the rest: a constant, a rising function, a factor that is never negative. */
    private static Form core(Form whole) {
        Form form = whole;
        boolean atZero = true;
        while (!form.isLinear()) {
            if (form.isSingle(Kind.SUM) || (form.kind == Kind.CALL && RISING.contains(form.name))) {
                atZero &= form.kind == Kind.SUM && form.constant == 0;
                form = form.parts.get(0);
            } else if (form.isSingle(Kind.PRODUCT)
                    && (form.numbers.get(0) % 2 != 0 || form.parts.get(0).isNonNegative(SIGN_DEPTH))) {
                form = form.parts.get(0);
            } else {
                List<Form> signed = form.parts.stream()
                        .filter(part -> !part.isNonNegative(SIGN_DEPTH))
                        .toList();
                if (!atZero || form.kind != Kind.PRODUCT || signed.size() != 1) {
                    break;
                }
                form = signed.get(0);
            }
        }
        return form;
    }

    /** The least hash over every naming of the directions, and over shifts that turn a sine into a cosine. */
    private long least() {
        survey(root, new HashSet<>());
        int count = directions.size() <= NAMED_DIRECTIONS ? directions.size() : 0;
        long least = Long.MAX_VALUE;
        for (List<Integer> order : orders(count)) {
            names = order;
            for (swappedWaves = 0; swappedWaves < (hasWaves ? 1 << count : 1); swappedWaves++) {
                hashes.clear();
                least = Math.min(least, hash(root));
            }
        }
        return mix(least, rank());
    }

    private void survey(Form form, Set<Form> seen) {
        if (isTooDeep(form) || !seen.add(form)) {
            return;
        }
        hasWaves |= form.isCall("SIN") || form.isCall("COS");
        double[] slope = new double[3];
        if (form.kind == Kind.AXIS) {
            slope[(int) form.constant] = 1;
        }
        for (int i = 0; i < form.parts.size(); i++) {
            Form part = form.parts.get(i);
            if (form.kind == Kind.SUM && part.kind == Kind.AXIS) {
                slope[(int) part.constant] = form.numbers.get(i);
            } else {
                survey(part, seen);
            }
        }
        Vec3 direction = new Vec3(slope[0], slope[1], slope[2]).unit();
        if (direction.isFinite()) {
            directionOf.put(form, indexOf(direction));
        }
    }

    private boolean isTooDeep(Form form) {
        return root.depth - form.depth > DEEPEST;
    }

    private int indexOf(Vec3 direction) {
        budget.spend(directions.size() * 10L);
        for (int i = 0; i < directions.size(); i++) {
            if (directions.get(i).cross(direction).length() < 1e-6) {
                return i;
            }
        }
        directions.add(direction);
        return directions.size() - 1;
    }

    /** Tells a prism from a solid with as many terms. */
    private int rank() {
        if (directions.size() < 3) {
            return directions.size();
        }
        Vec3 across = directions.get(0).cross(directions.get(1)).unit();
        return directions.stream().anyMatch(direction -> Math.abs(direction.dot(across)) > 1e-6) ? 3 : 2;
    }

    private static List<List<Integer>> orders(int count) {
        if (count == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> orders = new ArrayList<>();
        for (List<Integer> shorter : orders(count - 1)) {
            for (int place = 0; place < count; place++) {
                List<Integer> order = new ArrayList<>(shorter);
                order.add(place, count);
                orders.add(order);
            }
        }
        return orders;
    }

    private long hash(Form form) {
        if (isTooDeep(form)) {
            return 0;
        }
        Long known = hashes.get(form);
        if (known == null) {
            budget.spend(NODE_COST);
            known = switch (form.kind) {
                case AXIS -> variable(form);
                case SUM -> form.isLinear() ? variable(form) : sum(form);
                case PRODUCT -> product(form);
                case CALL -> call(form);
            };
            hashes.put(form, known);
        }
        return known;
    }

    private long variable(Form form) {
        Integer direction = directionOf.get(form);
        return mix(1, direction == null || names.isEmpty() ? 0 : names.get(direction));
    }

    private long sum(Form form) {
        // The outermost constant picks a level; an inner one is a term, such as the radius that opens a torus.
        boolean hasConstant = form.constant != 0 && !form.equals(root);
        if (form.isSingle(Kind.SUM) && !hasConstant) {
            return hash(form.parts.get(0));
        }
        long terms = directionOf.containsKey(form) ? variable(form) : 0;
        for (Form part : form.parts) {
            terms += part.kind == Kind.AXIS ? 0 : hash(part);
        }
        return mix(hasConstant || form.isConstant() ? 2 : 3, terms);
    }

    private long product(Form form) {
        long factors = 0;
        for (int i = 0; i < form.parts.size(); i++) {
            Form base = form.parts.get(i);
            double exponent = form.numbers.get(i);
            // x^4 is |x|^4, so |x|^3 differs from it by an exponent alone.
            long bare = hash(base.isCall("ABS") && exponent != 1 ? base.parts.get(0) : base);
            factors += mix(bare, Double.hashCode(keepsExponents ? exponent : Math.signum(exponent)));
        }
        return mix(4, factors);
    }

    private long call(Form form) {
        String name = form.name;
        if ((form.isCall("SIN") || form.isCall("COS")) && form.parts.get(0).isLinear() && !names.isEmpty()) {
            int direction = directionOf.getOrDefault(form.parts.get(0), 0);
            name = form.isCall("SIN") == ((swappedWaves >> direction & 1) == 0) ? "SIN" : "COS";
        }
        long arguments = 0;
        for (Form part : form.parts) {
            arguments = SYMMETRIC.contains(name) ? arguments + hash(part) : mix(arguments, hash(part));
        }
        return mix(name.hashCode(), arguments);
    }

    private static long mix(long first, long second) {
        long mixed = (first * 0x9E3779B97F4A7C15L + 1) ^ second;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
