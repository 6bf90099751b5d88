package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LanguagePropertiesTest {
    private static final int ATOM = 7;
    private static final List<String> PIECES =
            List.of(("( ( ) ) ) [ ] , , = = + - * / ^ | & \\ ~ ; \n \n # \" \"red\" ² √ π"
                            + " { < 0 1 0,5 1e999 x y z a a f f a= f(a)= f(x,y,z)= f(a,x)= show( show( alpha= color= (1,2,3) [] [(0,0),(1,2),(2,0)] 𝑥 \0")
                    .split(" "));

    /** A formula with no more brackets than it needs, how tightly it holds together, and its value. */
    private record Formula(String text, int tightness, double value) {
        String within(int needed) {
            return tightness >= needed ? text : "(" + text + ")";
        }
    }

    /** Writes a random formula and works out its value at the point, without the language's own code. */
    private record Writer(Random random, double alpha, double x, double y, double z) {
        Formula formula(int depth) {
            if (depth == 0) {
                int choice = random.nextInt(4);
                double number = (random.nextInt(300) + 1) / 97.0;
                return new Formula(
                        List.of("x", "Y", "z", "" + number).get(choice),
                        ATOM,
                        List.of(x, y, z, number).get(choice));
            }
            Formula a = formula(random.nextInt(depth));
            Formula b = formula(depth - 1);
            return switch (random.nextInt(13)) {
                case 0 -> infix(a, "|", 1, b, (f, g) -> Scenes.union(f, g, alpha));
                case 1 -> infix(a, "&", 2, b, (f, g) -> Scenes.intersection(f, g, alpha));
                case 2 -> infix(a, "\\", 2, b, (f, g) -> Scenes.intersection(f, -g, alpha));
                case 3 -> infix(a, "+", 3, b, Double::sum);
                case 4 -> infix(a, "-", 3, b, (f, g) -> f - g);
                case 5 -> infix(a, "*", 4, b, (f, g) -> f * g);
                case 6 ->
                    infix(
                            a,
                            "/",
                            4,
                            new Formula("2^sin(" + b.text + ")", 6, Math.pow(2, Math.sin(b.value))),
                            (f, g) -> f / g);
                case 7 -> new Formula((random.nextBoolean() ? "-" : "~") + b.within(5), 5, -b.value);
                case 8 -> new Formula(a.within(ATOM) + (random.nextBoolean() ? "^2" : "²"), 6, a.value * a.value);
                case 9 -> new Formula("MIN(" + a.text + ",\n" + b.text + ")", ATOM, Math.min(a.value, b.value));
                case 10 -> new Formula("own(y = " + a.text + ", x = " + b.text + ")", ATOM, b.value - 2 * a.value + z);
                case 11 -> new Formula("solid(" + a.text + ", z, " + b.text + ")", ATOM, a.value * z - b.value);
                default -> {
                    Formula inner = new Writer(random, alpha, a.value, b.value, x).formula(depth - 1);
                    yield new Formula(inner.within(ATOM) + "(" + a.text + ", " + b.text + ", x)", ATOM, inner.value);
                }
            };
        }

        private Formula infix(Formula a, String symbol, int tightness, Formula b, DoubleBinaryOperator meaning) {
            String operator =
                    List.of(symbol, " " + symbol + "\n", " # note\n" + symbol).get(random.nextInt(3));
            return new Formula(
                    a.within(tightness) + operator + b.within(tightness + 1),
                    tightness,
                    meaning.applyAsDouble(a.value, b.value));
        }
    }

    @Property(tries = 500, seed = "1")
    void formulasMatchAnIndependentEvaluator(@ForAll long seed) {
        Random random = new Random(seed);
        Writer writer = new Writer(
                random,
                random.nextDouble(-0.5, 0.9),
                random.nextGaussian(),
                random.nextGaussian(),
                random.nextGaussian());
        Formula formula = writer.formula(5);
        String scene = "own(x, y) = x - 2*y + z\nsolid(x, y, z) = x*y - z\nf = " + formula.text + "\nshow(f)\nalpha("
                + writer.alpha + ")";

        assertThat(Scenes.valueAt(scene, writer.x, writer.y, writer.z))
                .as(scene)
                .isCloseTo(formula.value, within(1e-8 * (1 + Math.abs(formula.value))));
    }

    @Property(tries = 3000, seed = "2")
    void garbageGivesAProgramOrADiagnostic(@ForAll("garbage") String text) {
        try {
            assertThat(Program.parse(text).scene().solids()).isNotEmpty();
        } catch (SceneException error) {
            Diagnostic diagnostic = error.diagnostic();
            assertThat(diagnostic.span().end()).isBetween(diagnostic.span().start(), text.length());
            assertThat(diagnostic.line()).isPositive();
            assertThat(diagnostic.cause()).isNotBlank().doesNotContain("\n");
        }
    }

    @Property(tries = 500, seed = "3")
    void theEditorsToolsTakeAnyText(@ForAll("garbage") String text, @ForAll int place) {
        int caret = Math.floorMod(place, text.length() + 1);
        int end = 0;
        for (Token token : Token.scan(text)) {
            assertThat(token.span().start()).isGreaterThanOrEqualTo(end);
            end = token.span().end();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
        assertThat(Completion.at(text, caret))
                .allMatch(each -> each.start() <= caret && caret <= each.end() && each.end() <= text.length());
        Builtin builtin = Completion.builtinAt(text, caret);
        assertThat(builtin == null || Builtins.all().contains(builtin)).isTrue();
    }

    /** Random characters, random words, damaged examples, and calls with arguments of every kind. */
    @Provide
    Arbitrary<String> garbage() {
        Arbitrary<String> piece = Arbitraries.of(PIECES);
        Arbitrary<Builtin> builtin = Arbitraries.of(Builtins.all());
        Arbitrary<String> words = Arbitraries.oneOf(piece, piece, builtin.map(each -> each.name() + "("))
                .list()
                .ofMaxSize(25)
                .map(list -> String.join("", list));
        Arbitrary<String> damaged =
                builtin.flatMap(each -> Arbitraries.longs().map(seed -> damaged(each.example(), new Random(seed))));
        Arbitrary<String> calls =
                builtin.flatMap(each -> Arbitraries.longs().map(seed -> call(each, new Random(seed))));
        return Arbitraries.oneOf(Arbitraries.strings().ofMaxLength(40), words, damaged, calls);
    }

    private static String damaged(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(4));
        return text.substring(0, from) + PIECES.get(random.nextInt(PIECES.size())) + text.substring(to);
    }

    private static String call(Builtin builtin, Random random) {
        Signature signature =
                builtin.signatures().get(random.nextInt(builtin.signatures().size()));
        List<String> numbers = List.of("0", "1", "-1", "0.5", "0/0", "1e999", "1e-320", "1e20", "x", "heart");
        List<String> others = List.of(
                "sin",
                "max",
                "\"red\"",
                "wood",
                "[]",
                "[\"red\", wood]",
                "show(x)",
                "(@, @, @)",
                "[(@, @), (@, @), (@, @)]",
                "[(@, @, @), (@, @, @)]");
        StringBuilder call = new StringBuilder(builtin.name() + "(");
        for (Parameter parameter : signature.parameters()) {
            boolean field = parameter.type() == Parameter.Type.NUMBER || parameter.type() == Parameter.Type.SOLID;
            call.append(field && random.nextInt(20) > 0 ? "@" : others.get(random.nextInt(others.size())))
                    .append(",");
        }
        for (int at = call.indexOf("@"); at >= 0; at = call.indexOf("@")) {
            call.replace(at, at + 1, numbers.get(random.nextInt(numbers.size())));
        }
        return switch (builtin.role()) {
            case SCENE -> call + ")\nshow(x | y)";
            case TEXTURE -> "show(x, " + call + "))";
            default -> "show(" + call + "))";
        };
    }
}
