package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of a scene's expression graph, with names resolved and the scene's own functions written out. A named value is
 * one shared term; a function called twice gives distinct terms. Terms are equal only when they are the same object,
 * and never change once {@link Program#parse} has returned. A graph may be thousands of terms deep: walk it with {@link
 * #postOrder}, not by recursion.
 */
public final class Term {
    /** What a term is, and what its operands are. */
    public enum Kind {
        /** {@link #value}. {@code pi}, a slider and a number with a minus sign are numbers too. */
        NUMBER,
        X,
        Y,
        Z,
        /** {@code -a}. */
        NEGATE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        /** {@code a^b} or {@code pow(a, b)}. */
        POWER,
        /** {@code a | b}, or one step of {@code union(...)}. A third operand, if any, is its own alpha. */
        UNION,
        /** {@code a & b}; otherwise as {@link #UNION}. */
        INTERSECTION,
        /** {@code a \ b}; otherwise as {@link #UNION}. */
        DIFFERENCE,
        /** {@code ~a}. */
        COMPLEMENT,
        /** {@code f(X, Y, Z)}, of f, X, Y and Z. */
        SUBSTITUTION,
        /** A {@link #builtin}, with an operand for each of its {@link #parameters}. {@code min} and {@code max} have two. */
        CALL,
        VECTOR,
        LIST,
        /** A plain colour, whose {@link #value} is 0xRRGGBB. */
        COLOR,
        /** An alpha that depends on the two values: of its formula, then the two {@link #OPERAND}s in it. */
        FUNCTION,
        OPERAND
    }

    private final Kind kind;
    private final List<Term> operands;
    private final double value;
    private final @Nullable Builtin builtin;
    private final boolean constant;
    private Span span;
    private @Nullable String name;

    private Term(Kind kind, List<Term> operands, double value, @Nullable Builtin builtin, Span span) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
        this.value = value;
        this.builtin = builtin;
        this.span = span;
        this.constant = switch (kind) {
            case X, Y, Z, OPERAND -> false;
            case SUBSTITUTION -> operands.get(0).constant || allConstant(operands.subList(1, 4));
            case CALL -> builtin != null && builtin.group() == Group.MATHS && allConstant(operands);
            default -> allConstant(operands);
        };
    }

    public static Term number(double value, Span span) {
        return new Term(Kind.NUMBER, List.of(), value, null, span);
    }

    /** A plain colour, from 0xRRGGBB. */
    public static Term color(int rgb, Span span) {
        return new Term(Kind.COLOR, List.of(), rgb, null, span);
    }

    /** A term of any kind but a number, a colour or a call. */
    public static Term of(Kind kind, Span span, Term... operands) {
        if (kind == Kind.NUMBER || kind == Kind.COLOR || kind == Kind.CALL) {
            throw new IllegalArgumentException(kind + " needs more than operands");
        }
        return new Term(kind, List.of(operands), Double.NaN, null, span);
    }

    static Term call(Builtin builtin, List<Term> operands, Span span) {
        return new Term(Kind.CALL, operands, Double.NaN, builtin, span);
    }

    /** The roots and all terms under them, each once and after its operands. */
    public static List<Term> postOrder(Collection<Term> roots) {
        List<Term> order = new ArrayList<>();
        Set<Term> opened = new HashSet<>();
        Set<Term> listed = new HashSet<>();
        Deque<Term> stack = new ArrayDeque<>(roots);
        while (!stack.isEmpty()) {
            Term term = stack.element();
            if (opened.add(term)) {
                for (int i = term.operands.size() - 1; i >= 0; i--) {
                    stack.push(term.operands.get(i));
                }
            } else if (listed.add(stack.pop())) {
                order.add(term);
            }
        }
        return order;
    }

    public Kind kind() {
        return kind;
    }

    public List<Term> operands() {
        return operands;
    }

    public Term operand(int index) {
        return operands.get(index);
    }

    /** Of a number or a colour; otherwise NaN. */
    public double value() {
        return value;
    }

    /** Of a call; otherwise null. */
    public @Nullable Builtin builtin() {
        return builtin;
    }

    /** Of a call, one for each operand; otherwise none. */
    public List<Parameter> parameters() {
        return builtin == null ? List.of() : builtin.parametersFor(operands.size());
    }

    public Role role() {
        return switch (kind) {
            case UNION -> Role.UNION;
            case INTERSECTION -> Role.INTERSECTION;
            case DIFFERENCE -> Role.SUBTRACTION;
            case COMPLEMENT -> Role.NEGATION;
            case SUBSTITUTION -> Role.TRANSFORM;
            case CALL ->
                isPlainRgb() ? Role.DATA : Objects.requireNonNull(builtin).role();
            case VECTOR, LIST, COLOR, FUNCTION -> Role.DATA;
            default -> Role.MATHS;
        };
    }

    /** The operands that are the solids operated on; they always come first. None for a formula or a library solid. */
    public List<Term> solids() {
        int count =
                switch (kind) {
                    case UNION, INTERSECTION, DIFFERENCE -> 2;
                    case COMPLEMENT, SUBSTITUTION -> 1;
                    default -> 0;
                };
        for (Parameter parameter : parameters()) {
            count += parameter.type() == Parameter.Type.SOLID ? 1 : 0;
        }
        return operands.subList(0, count);
    }

    /** Whether it is written without dependence on the point. */
    public boolean isConstant() {
        return constant;
    }

    /** Whether it is a number or a field, and so lowers to one {@code Field}. */
    public boolean isField() {
        return role() != Role.DATA && role() != Role.TEXTURE;
    }

    boolean isColor() {
        return kind == Kind.COLOR || (builtin != null && builtin.role() == Role.TEXTURE);
    }

    private boolean isPlainRgb() {
        return builtin != null && builtin.name().equals("rgb") && allConstant(operands);
    }

    /** Where it is written. For the result of a scene's own function, that is the call. */
    public Span span() {
        return span;
    }

    /** The first name that the scene gave it, or else that of the scene's own function which made it. */
    public @Nullable String name() {
        return name;
    }

    /** A new term like this one, of other operands. */
    public Term withOperands(List<Term> others) {
        Term copy = new Term(kind, others, value, builtin, span);
        copy.name = name;
        return copy;
    }

    void label(String newName, Span newSpan) {
        name = newName;
        span = newSpan;
    }

    private static boolean allConstant(List<Term> terms) {
        for (Term term : terms) {
            if (!term.constant) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        String what = builtin != null ? builtin.name() : kind == Kind.NUMBER ? String.valueOf(value) : kind.name();
        return (name == null ? "" : name + " = ") + what + " at " + span.line() + ":" + span.column();
    }
}
