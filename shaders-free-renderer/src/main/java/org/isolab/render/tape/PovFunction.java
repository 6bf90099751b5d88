package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value tape as POV-Ray functions. Those have no variables, so a value that is used twice is passed as an
 * argument to a further function, in a chain of stages.
 */
public final class PovFunction {
    /** What the functions call. None of them can raise POV-Ray's floating-point exception. */
    public static final String HELPERS = """
            #declare Inverse = function(a, zero) { select(a, 1/a, zero, 1/a) }
            #declare Power = function(a, k) { select(a, 0, 0, pow(a, k)) }
            #declare Logarithm = function(a) { select(a, -1e100, -1e100, ln(a)) }
            #declare CubeRoot = function(a) { Power(a, 1/3) - Power(-a, 1/3) }
            #declare Angle = function(a, b) { select(-abs(a) - abs(b), atan2(a, b), 0) }
            #declare Direction = function(a, b, c) { a*Inverse(sqrt(a*a + b*b + c*c), 0) }
            #declare Joined = function(a, b, k, r) { select(a + b, 2*a*b/(a + b - r), (a + b + r)/(1 + k)) }
            #declare Union = function(a, b, k) { Joined(a, b, k, sqrt(abs(a*a + b*b - 2*k*a*b))) }
            #declare Noise = function { internal(76) }
            """;

    private static final int MAX_PARAMETERS = 56;
    private static final int MAX_NEW_PARAMETERS = 12;
    private static final int MAX_NESTING = 32;
    private static final int MAX_STAGES = 900;
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Tape tape;

    /** For each instruction that is an argument, the stage that computes it; else -1. */
    private final int[] stage;

    /** The last stage that reads each argument. */
    private final int[] lastRead;

    private int stages;

    private PovFunction(Tape tape, int recomputed) {
        this.tape = tape;
        stage = new int[tape.size()];
        lastRead = new int[tape.size()];
        chooseArguments(recomputed);
        lastRead[tape.size() - 1] = stages;
        for (int i = tape.size() - 1; i >= Tape.INPUTS; i--) {
            int evaluatedAt = stage[i] >= 0 ? stage[i] : lastRead[i];
            for (int node : operands(i)) {
                lastRead[node] = Math.max(lastRead[node], evaluatedAt);
            }
        }
    }

    /** Whether the tape holds noise, for which POV-Ray's own stands in. */
    public static boolean hasNoise(Tape tape) {
        return IntStream.range(0, tape.size()).anyMatch(i -> tape.get(i).oracle() == Smooth.NOISE);
    }

    /** Whether POV-Ray has the means to compute every instruction. */
    public static boolean isFormula(Tape tape) {
        return IntStream.range(0, tape.size())
                .allMatch(
                        i -> tape.get(i).code() != Code.CALL || call(tape.get(i).callee(), "", "", "") != null);
    }

    /** Declarations that end in {@code name(x, y, z)}, or null if the formula is past POV-Ray's limits. */
    public static @Nullable String declare(String name, Tape tape) {
        // Where shared values are too many to pass on, the simpler ones are computed again at each use.
        for (int recomputed : new int[] {1, 12, 100}) {
            PovFunction function = new PovFunction(tape, recomputed);
            if (function.stages <= MAX_STAGES
                    && IntStream.rangeClosed(0, function.stages)
                            .allMatch(at -> function.parameters(at).size() <= MAX_PARAMETERS)) {
                return function.declarations(name);
            }
        }
        return null;
    }

    public static String number(double value) {
        double finite = Math.max(-1e300, Math.min(value, 1e300));
        return finite == Math.rint(finite) && Math.abs(finite) < 1e15
                ? Long.toString((long) finite)
                : Double.toString(finite).toLowerCase(Locale.ROOT);
    }

    private void chooseArguments(int recomputed) {
        int[] uses = new int[tape.size()];
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            operands(i).forEach(node -> uses[node]++);
        }
        int[] nesting = new int[tape.size()];
        long[] written = new long[tape.size()];
        int[] readyAt = new int[tape.size()];
        int current = 0;
        int inStage = 0;
        for (int i = 0; i < tape.size(); i++) {
            written[i] = i < Tape.INPUTS ? 0 : 1;
            for (int node : operands(i)) {
                written[i] += written[node];
                nesting[i] = Math.max(nesting[i], nesting[node] + 1);
                readyAt[i] = Math.max(readyAt[i], readyAt[node]);
            }
            boolean cheap = written[i] <= recomputed && (readyAt[i] == 0 || recomputed > 1);
            stage[i] = -1;
            if (i < tape.size() - 1 && ((uses[i] > 1 && !cheap) || nesting[i] > MAX_NESTING)) {
                int next = Math.max(inStage < MAX_NEW_PARAMETERS ? current : current + 1, readyAt[i]);
                inStage = next == current ? inStage + 1 : 1;
                current = next;
                stage[i] = current;
                readyAt[i] = current + 1;
                nesting[i] = 0;
                written[i] = 0;
                stages = current + 1;
            }
        }
    }

    private List<Integer> operands(int index) {
        Instruction instruction = tape.get(index);
        return Stream.of(instruction.a(), instruction.b(), instruction.c())
                .filter(operand -> !operand.isConstant())
                .map(Operand::node)
                .toList();
    }

    private List<Integer> parameters(int at) {
        return IntStream.range(0, tape.size())
                .filter(i -> i < Tape.INPUTS || (stage[i] >= 0 && stage[i] < at && lastRead[i] >= at))
                .boxed()
                .toList();
    }

    private String declarations(String name) {
        StringBuilder text = new StringBuilder();
        for (int at = stages; at >= 0; at--) {
            List<String> arguments = new ArrayList<>();
            for (int node : at < stages ? parameters(at + 1) : List.<Integer>of()) {
                arguments.add(stage[node] == at ? expression(node) : read(node));
            }
            String body = at == stages
                    ? expression(tape.size() - 1)
                    : name + "_" + (at + 1) + "(" + String.join(", ", arguments) + ")";
            String parameters = parameters(at).stream().map(this::read).collect(Collectors.joining(", "));
            text.append("#declare " + name + (at == 0 ? "" : "_" + at) + " = function(" + parameters + ") {\n  ")
                    .append(body)
                    .append("\n}\n");
        }
        return text.toString();
    }

    private String read(int node) {
        return node < Tape.INPUTS ? AXES.get(node) : stage[node] >= 0 ? "S" + node : expression(node);
    }

    private String read(Operand operand) {
        if (operand.isConstant()) {
            return operand.shift() < 0 ? "(" + number(operand.shift()) + ")" : number(operand.shift());
        }
        Instruction source = tape.get(operand.node());
        if (stage[operand.node()] < 0 && source.code() == Code.COPY) {
            return read(operand.reading(source.a()));
        }
        if (stage[operand.node()] < 0 && source.code() == Code.MAX && operand.scale() == -1 && operand.shift() == 0) {
            return "min(" + read(source.a().negated()) + ", " + read(source.b().negated()) + ")";
        }
        String factor = operand.scale() == 1 ? "" : operand.scale() == -1 ? "-" : number(operand.scale()) + "*";
        String shift =
                operand.shift() == 0 ? "" : (operand.shift() < 0 ? " - " : " + ") + number(Math.abs(operand.shift()));
        return factor.isEmpty() && shift.isEmpty()
                ? read(operand.node())
                : "(" + factor + read(operand.node()) + shift + ")";
    }

    /** Safe as a factor: a sum comes in brackets. */
    private String expression(int node) {
        Instruction instruction = tape.get(node);
        String a = read(instruction.a());
        String b = read(instruction.b());
        String c = read(instruction.c());
        String k = read(Operand.constant(instruction.k()));
        return switch (instruction.code()) {
            case COPY -> a;
            case ADD -> "(" + a + " + " + b + ")";
            case MUL -> a + "*" + b;
            case SQUARE -> square(a);
            case ADD_SQUARE -> "(" + a + " + " + (instruction.k() == 1 ? "" : k + "*") + square(b) + ")";
            case ADD_PRODUCT -> "(" + a + " + " + b + "*" + c + ")";
            case ABS -> "abs(" + a + ")";
            case SQRT -> "sqrt(max(" + a + ", 0))";
            case SIN -> "sin(" + a + ")";
            case FLOOR -> "floor(" + a + ")";
            case MAX -> "max(" + a + ", " + b + ")";
            case UNION -> "Union(" + a + ", " + b + ", " + k + ")";
            case CALL -> Objects.requireNonNull(call(instruction.callee(), a, b, c));
            case INPUT, TEST, ALL, ANY -> throw new IllegalStateException(instruction.code() + " is not a value");
        };
    }

    private static String square(String base) {
        return base.length() <= 24 ? base + "*" + base : "pow(" + base + ", 2)";
    }

    private static @Nullable String call(Oracle oracle, String a, String b, String c) {
        if (oracle instanceof Curve.Reciprocal reciprocal) {
            return "Inverse(" + a + ", " + number(reciprocal.atZero()) + ")";
        }
        if (oracle instanceof Curve.Power power) {
            return "Power(" + a + ", " + number(power.exponent()) + ")";
        }
        if (oracle instanceof Curve.Fixed fixed) {
            return switch (fixed) {
                case CBRT -> "CubeRoot(" + a + ")";
                case EXP -> "exp(min(" + a + ", 700))";
                case LOG -> "Logarithm(" + a + ")";
                case ASIN -> "asin(max(-1, min(" + a + ", 1)))";
                case ATAN -> "atan(" + a + ")";
            };
        }
        if (oracle instanceof Smooth smooth) {
            return switch (smooth) {
                case ATAN2 -> "Angle(" + a + ", " + b + ")";
                case NOISE -> "(2*Noise(" + a + ", " + b + ", " + c + ") - 1)";
            };
        }
        if (oracle == Jumps.SELECT) {
            return "select(" + a + ", " + c + ", " + b + ")";
        }
        return oracle == Direction.INSTANCE ? "Direction(" + a + ", " + b + ", " + c + ")" : null;
    }
}
