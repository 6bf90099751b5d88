package org.isolab.render.tape;

import java.util.Random;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;

/** Random expressions over every pointwise operation, with poles, jumps and gaps in their domains. */
public final class RandomFields {
    private static final Op[] UNARY = {
        Op.NEG, Op.ABS, Op.SQRT, Op.CBRT, Op.EXP, Op.LOG, Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.FLOOR
    };
    private static final Op[] BINARY = {Op.ADD, Op.ADD, Op.SUB, Op.SUB, Op.MUL, Op.MUL, Op.DIV, Op.ATAN2, Op.MIN, Op.MAX
    };
    private static final double[] EXPONENTS = {2, 2, 3, 4, 5, 14, -1, -2, 0.5, 1.5, 0.3};

    private final Random random;

    public RandomFields(long seed) {
        random = new Random(seed);
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Set operations on formulas. They stand at the top only, since no two ways of writing infinity agree below. */
    public Field solid(int depth) {
        if (depth <= 2 || random.nextInt(3) == 0) {
            return formula(depth).plus(number());
        }
        Field a = solid(depth - 1).solid();
        Field b = solid(depth - 1).solid();
        Field alpha = Field.constant(new double[] {0, 1, 0.5, -0.5}[random.nextInt(4)]);
        return switch (random.nextInt(3)) {
            case 0 -> Field.of(Op.R_UNION, a, b, alpha);
            case 1 -> Field.of(Op.R_UNION, a.negate(), b.negate(), alpha).negate();
            default -> Field.of(Op.R_UNION, a.negate(), b, alpha).negate();
        };
    }

    public Field formula(int depth) {
        if (depth == 0) {
            Field axis = new Field[] {Field.X, Field.Y, Field.Z}[random.nextInt(3)];
            return axis.times(number()).plus(number().times(0.4));
        }
        Field a = formula(depth - 1);
        return switch (random.nextInt(14)) {
            case 0, 1, 2 -> Field.of(UNARY[random.nextInt(UNARY.length)], a);
            case 3, 4 -> a.pow(EXPONENTS[random.nextInt(EXPONENTS.length)]);
            case 5 -> a.plus(number());
            case 6 -> a.at(formula(1), Field.Z, Field.X.plus(Field.Y));
            case 7 -> rare(a, formula(random.nextInt(depth)), formula(0));
            default -> Field.of(BINARY[random.nextInt(BINARY.length)], a, formula(random.nextInt(depth)));
        };
    }

    private Field rare(Field a, Field b, Field c) {
        return switch (random.nextInt(8)) {
            case 0 -> Field.length(a, b, c);
            case 1 -> Field.of(Op.DIRECTION, a, b, c);
            case 2 -> Field.of(Op.NOISE, a, b, c);
            case 3 -> Field.of(Op.SELECT, c, a, b);
            case 4 -> a.mod(Field.constant(between(0.3, 1)));
            case 5 -> a.pow(c);
            case 6 -> a.minus(b).plus(a.square().plus(b.square()).sqrt());
            default -> Field.of(Op.R_UNION, a, b, Field.constant(between(-0.9, 0.9)));
        };
    }

    private Field number() {
        return Field.constant(between(0.2, 1.8) * (random.nextBoolean() ? 1 : -1));
    }
}
