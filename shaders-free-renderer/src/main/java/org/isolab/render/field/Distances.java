package org.isolab.render.field;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a solid whose true offset is a formula. Growing distributes over a union, shrinking over an
 * intersection, and both pass through a rigid motion; what is an exact distance then needs only the radius added.
 */
final class Distances {
    private static final int MOST_PARTS = 50_000;
    private static final int DEEPEST_LOOK = 10;

    /** A substitution, with those made after it, and the factor by which they together multiply lengths. */
    private record Placement(Point at, @Nullable Placement outer, double zoom) {}

    /** An operand of the union, or with {@code negated} its complement. */
    private record Part(
            Field field, boolean negated, @Nullable Placement placement) {
        Part of(Field operand) {
            return new Part(operand, negated, placement);
        }

        double zoom() {
            return placement == null ? 1 : placement.zoom;
        }

        Field placed() {
            Field placed = field.solid();
            for (Placement step = placement; step != null; step = step.outer) {
                placed = step.at.sample(placed);
            }
            return negated ? placed.negate() : placed;
        }
    }

    private final Deque<Part> pending = new ArrayDeque<>();
    private final List<Field> exact = new ArrayList<>();
    private final List<Field> others = new ArrayList<>();

    private Distances() {}

    /**
     * Marks a field as the exact signed distance to its own surface, if it is built from fixed, positive sizes. The mark
     * is a {@link Op#SAME_SIGN} of the field with itself, which changes nothing else.
     */
    static Field exact(Field distance, Field... sizes) {
        for (Field size : sizes) {
            if (!size.isConstant() || !(size.value() > 0)) {
                return distance;
            }
        }
        return Terms.sameSign(distance, distance);
    }

    /** A cheaper field with the signs of the extreme of f over the ball of radius r, or null if none is known. */
    static @Nullable Field offsetSigns(Field f, Field r) {
        if (!r.isConstant()) {
            Distances grown = split(f, false);
            boolean whole = grown.others.isEmpty()
                    && grown.exact.size() == 1
                    && split(f, true).others.isEmpty();
            return whole ? grown.exact.get(0).plus(r) : null;
        }
        boolean shrinks = r.value() < 0;
        Distances parts = split(f, shrinks);
        if (parts.exact.isEmpty()) {
            return shrinks ? shrunk(f, r) : null;
        }
        Field grown = Terms.join(parts.exact, Field::max).plus(r.abs());
        Field formula = shrinks ? grown.negate() : grown;
        if (parts.others.isEmpty()) {
            return formula;
        }
        Field rest = Terms.join(parts.others, Field::max);
        return shrinks ? formula.min(shrunk(rest.negate(), r)) : formula.max(Field.of(Op.BALL_EXTREME, rest, r));
    }

    /** The solid's own formula proves the space round it empty in far fewer steps than a distance does. */
    private static Field shrunk(Field f, Field r) {
        return f.solid().min(Field.of(Op.BALL_EXTREME, f, r));
    }

    /** Writes a solid, or its complement, as a union. */
    private static Distances split(Field f, boolean complement) {
        Distances parts = new Distances();
        parts.pending.push(new Part(f, complement, null));
        for (int visited = 0; !parts.pending.isEmpty(); visited++) {
            Part part = parts.pending.pop();
            if (visited > MOST_PARTS || !parts.open(part)) {
                parts.others.add(part.placed());
            }
        }
        return parts;
    }

    /** Says whether the part was taken apart or found to be exact. */
    private boolean open(Part part) {
        Field field = part.field;
        List<Field> operands = field.operands();
        double slope = slope(field);
        if (slope > 0 || (field.op() == Op.SAME_SIGN && operands.get(0).equals(operands.get(1)))) {
            return exact.add(Terms.product(part.placed(), Field.constant(1 / (part.zoom() * (slope > 0 ? slope : 1)))));
        }
        return switch (field.op()) {
            case SOLID -> pending.add(part.of(operands.get(0)));
            // Only a negation of a solid: that of a formula with no value has none either.
            case NEG ->
                isSolid(operands.get(0)) && pending.add(new Part(operands.get(0), !part.negated, part.placement));
            case R_UNION, MAX, MIN ->
                (field.op() == Op.MIN) == part.negated
                        && isSolid(operands.get(0))
                        && isSolid(operands.get(1))
                        && pending.add(part.of(operands.get(0)))
                        && pending.add(part.of(operands.get(1)));
            case MUL ->
                operands.get(0).isConstant() && operands.get(0).value() > 0 && pending.add(part.of(operands.get(1)));
            case SUBSTITUTE -> openMotion(part, new Point(operands.get(1), operands.get(2), operands.get(3)));
            default -> false;
        };
    }

    /** Whether the field plainly has a value everywhere. */
    private static boolean isSolid(Field field) {
        return isSolid(field, DEEPEST_LOOK);
    }

    private static boolean isSolid(Field field, int depth) {
        if (depth == 0) {
            return false;
        }
        List<Field> operands = field.operands();
        return switch (field.op()) {
            case SOLID -> true;
            case NEG, SUBSTITUTE -> isSolid(operands.get(0), depth - 1);
            case R_UNION, MAX, MIN -> isSolid(operands.get(0), depth - 1) && isSolid(operands.get(1), depth - 1);
            default -> false;
        };
    }

    private boolean openMotion(Part part, Point at) {
        double zoom = slope(at.x());
        for (int axis = 0; axis < 3; axis++) {
            if (!(Math.abs(slope(at.get(axis)) - zoom) < 1e-12 * zoom)) {
                return false;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            Field skew = Gradient.of(at.get(axis)).dot(Gradient.of(at.get((axis + 1) % 3)));
            if (Math.abs(skew.value()) > 1e-12 * zoom * zoom) {
                return false;
            }
        }
        Placement placement = new Placement(at, part.placement, zoom * part.zoom());
        return pending.add(new Part(part.field.operands().get(0), part.negated, placement));
    }

    /** The length of the gradient of a linear field; NaN for any other. */
    private static double slope(Field field) {
        return isLinear(field, DEEPEST_LOOK) ? Gradient.of(field).length().value() : Double.NaN;
    }

    private static boolean isLinear(Field field, int depth) {
        List<Field> operands = field.operands();
        boolean linear =
                switch (field.op()) {
                    case CONSTANT -> Double.isFinite(field.value());
                    case X, Y, Z, NEG, ADD, SUB -> true;
                    case MUL -> operands.get(0).isConstant() || operands.get(1).isConstant();
                    case DIV -> operands.get(1).isConstant() && operands.get(1).value() != 0;
                    default -> false;
                };
        return linear && depth > 0 && operands.stream().allMatch(operand -> isLinear(operand, depth - 1));
    }
}
