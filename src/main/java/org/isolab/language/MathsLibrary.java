package org.isolab.language;

import static org.isolab.language.Role.INTERSECTION;
import static org.isolab.language.Role.MATHS;
import static org.isolab.language.Role.UNION;

import org.isolab.language.Term.Kind;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;

/** Declares the coordinates and the functions of numbers. */
final class MathsLibrary {
    private MathsLibrary() {}

    static Chapter algebra() {
        return new Chapter(Group.MATHS)
                .spelling(MATHS, "x()", "x & sphere(1)", Kind.X)
                .spelling(MATHS, "y()", "y & sphere(1)", Kind.Y)
                .spelling(MATHS, "z()", "-z & sphere(1)", Kind.Z)
                .spelling(MATHS, "pi()", "sphere(1) + 0.1*cos(4*pi*z)", Kind.NUMBER)
                .field(MATHS, "sqrt(a)", "1 - sqrt(x^2 + y^2 + z^2)", a -> Field.of(Op.SQRT, a.get(0)))
                .field(MATHS, "cbrt(a)", "1 - cbrt(x^2) - cbrt(y^2) - cbrt(z^2)", a -> Field.of(Op.CBRT, a.get(0)))
                .field(MATHS, "abs(a)", "1 - abs(x) - abs(y) - abs(z)", a -> Field.of(Op.ABS, a.get(0)))
                .field(
                        INTERSECTION,
                        "min(a:solid, b:solid, ...)",
                        "min(box(1.5, 1.5, 1.5), sphere(0.95))",
                        a -> a.get(0).solid().min(a.get(1).solid()))
                .field(
                        UNION,
                        "max(a:solid, b:solid, ...)",
                        "max(box(1.5, 1.5, 1.5), sphere(0.95))",
                        a -> a.get(0).solid().max(a.get(1).solid()))
                .spelling(MATHS, "pow(a, b)", "1 - pow(x, 4) - pow(y, 4) - pow(z, 4)", Kind.POWER)
                .field(
                        MATHS,
                        "exp(a)",
                        "0.6*exp(-6*(x^2 + y^2)) - z & box(1.4, 1.4, 1.4)",
                        a -> Field.of(Op.EXP, a.get(0)))
                .field(
                        MATHS,
                        "log(a)",
                        "0.2*log(x^2 + y^2 + 0.05) - z & box(1.4, 1.4, 1.4)",
                        a -> Field.of(Op.LOG, a.get(0)));
    }

    static Chapter trigonometry() {
        return new Chapter(Group.MATHS)
                .field(MATHS, "sin(a)", "sphere(1) + 0.05*sin(12*z)", a -> Field.of(Op.SIN, a.get(0)))
                .field(
                        MATHS,
                        "cos(a)",
                        "0.15*cos(8*x)*cos(8*y) - z & box(1.4, 1.4, 1.4)",
                        a -> Field.of(Op.COS, a.get(0)))
                .field(MATHS, "tan(a)", "0.3*tan(1.5*x) - z & box(1.4, 1.4, 1.4)", a -> Field.of(Op.TAN, a.get(0)))
                .field(
                        MATHS,
                        "asin(a)",
                        "0.1*asin(sin(8*x)) - z & box(1.4, 1.4, 1.4)",
                        a -> Field.of(Op.ASIN, a.get(0)))
                .field(
                        MATHS,
                        "acos(a)",
                        "0.1*acos(cos(8*x)) - z & box(1.4, 1.4, 1.4)",
                        a -> Field.of(Op.ACOS, a.get(0)))
                .field(MATHS, "atan(a)", "0.3*atan(8*x) - z & box(1.4, 1.4, 1.4)", a -> Field.of(Op.ATAN, a.get(0)))
                .field(
                        MATHS,
                        "atan2(y, x)",
                        "cylinder(1 + 0.1*cos(8*atan2(y, x)), 0.5)",
                        a -> Field.of(Op.ATAN2, a.get(0), a.get(1)));
    }

    static Chapter shaping() {
        return new Chapter(Group.MATHS)
                .field(MATHS, "floor(a)", "floor(-4*x)/5 - z & box(1.4, 1.4, 1.4)", a -> Field.of(Op.FLOOR, a.get(0)))
                .field(
                        MATHS,
                        "mod(a, b)",
                        "0.2 - mod(z, 0.4) & sphere(1)",
                        a -> a.get(0).mod(a.get(1)))
                .field(
                        MATHS,
                        "clamp(a, low, high)",
                        "sphere(0.5)(x - clamp(x, -0.6, 0.6), y, z)",
                        a -> a.get(0).max(a.get(1)).min(a.get(2)))
                .field(
                        MATHS,
                        "mix(a, b, t)",
                        "cylinder(mix(0.9, 0.3, z + 0.5), 1)",
                        a -> mix(a.get(0), a.get(1), a.get(2)))
                .field(
                        MATHS,
                        "noise(x, y=0, z=0)",
                        "sphere(1) + 0.1*noise(4*x, 4*y, 4*z)",
                        a -> Field.of(Op.NOISE, a.get(0), a.get(1), a.get(2)))
                .spelling(MATHS, "slider(value, low, high)", "torus(1, slider(0.3, 0.1, 0.8))", Kind.NUMBER);
    }

    private static Field mix(Field from, Field to, Field share) {
        return from.times(Field.ONE.minus(share)).plus(to.times(share));
    }
}
