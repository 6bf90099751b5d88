package org.isolab.language;

import java.util.List;
import org.isolab.language.Term.Kind;

/** Makes the terms of operators, on fields and on vectors. */
final class Operators {
    private Operators() {}

    static Term unary(String sign, Argument operand, Span span) {
        if (sign.equals("-") && isVector(operand)) {
            List<Term> items = operand.term().operands();
            Term[] negated = new Term[items.size()];
            for (int i = 0; i < negated.length; i++) {
                negated[i] = Term.of(Kind.NEGATE, span, items.get(i));
            }
            return Term.of(Kind.VECTOR, span, negated);
        }
        Term field = operand.field();
        return sign.equals("+") ? field : Term.of(sign.equals("-") ? Kind.NEGATE : Kind.COMPLEMENT, span, field);
    }

    static Term binary(String symbol, Argument left, Argument right, Span span) {
        Kind kind =
                switch (symbol) {
                    case "+" -> Kind.ADD;
                    case "-" -> Kind.SUBTRACT;
                    case "*" -> Kind.MULTIPLY;
                    case "/" -> Kind.DIVIDE;
                    case "^" -> Kind.POWER;
                    case "|" -> Kind.UNION;
                    case "&" -> Kind.INTERSECTION;
                    case "\\" -> Kind.DIFFERENCE;
                    default -> throw new IllegalArgumentException("not an operator: " + symbol);
                };
        if (!isVectorOperation(kind, left, right)) {
            return Term.of(kind, span, left.field(), right.field());
        }
        Term[] items =
                new Term[(isVector(left) ? left : right).term().operands().size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = Term.of(kind, span, item(left, i), item(right, i));
        }
        return Term.of(Kind.VECTOR, span, items);
    }

    private static boolean isVectorOperation(Kind kind, Argument left, Argument right) {
        return switch (kind) {
            case ADD, SUBTRACT ->
                isVector(left)
                        && isVector(right)
                        && left.term().operands().size()
                                == right.term().operands().size();
            case MULTIPLY -> (isVector(left) && right.isField()) || (left.isField() && isVector(right));
            case DIVIDE -> isVector(left) && right.isField();
            default -> false;
        };
    }

    private static boolean isVector(Argument argument) {
        return argument.is(Kind.VECTOR)
                && argument.term().operands().size() <= 3
                && argument.term().operands().stream().allMatch(Term::isField);
    }

    private static Term item(Argument argument, int index) {
        return argument.isField() ? argument.term() : argument.term().operand(index);
    }
}
