package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isolab.render.field.Alpha;
import org.isolab.render.field.Field;
import org.isolab.render.field.Point;
import org.isolab.render.scene.Paint;

/** The lowered operands of a call, as a built-in reads them. Each is a flat list: a colour or a vector is three fields. */
final class Operands {
    private final Term call;
    private final List<List<Field>> values;
    private final Supplier<Alpha> alpha;

    Operands(Term call, List<List<Field>> values, Supplier<Alpha> alpha) {
        this.call = call;
        this.values = values;
        this.alpha = alpha;
    }

    static Paint paint(List<Field> channels) {
        return new Paint(channels.get(0), channels.get(1), channels.get(2));
    }

    int count() {
        return values.size();
    }

    Field get(int index) {
        return values.get(index).get(0);
    }

    List<Field> all() {
        return values.stream().map(value -> value.get(0)).toList();
    }

    /** The scene's. */
    Alpha alpha() {
        return alpha.get();
    }

    /** A point from three operands in a row. */
    Point pointFrom(int first) {
        return new Point(get(first), get(first + 1), get(first + 2));
    }

    Point vector(int index) {
        List<Field> v = values.get(index);
        return new Point(v.get(0), v.get(1), v.get(2));
    }

    List<Point> points(int index, int least) {
        List<Field> v = values.get(index);
        int size = call.parameters().get(index).type() == Parameter.Type.POINTS2 ? 2 : 3;
        requireAtLeast(index, v.size() / size, least);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < v.size(); i += size) {
            points.add(new Point(v.get(i), v.get(i + 1), size == 2 ? Field.ZERO : v.get(i + 2)));
        }
        return points;
    }

    Paint paint(int index) {
        return paint(values.get(index));
    }

    List<Paint> paints(int index, int least) {
        List<Field> v = values.get(index);
        requireAtLeast(index, v.size() / 3, least);
        List<Paint> paints = new ArrayList<>();
        for (int i = 0; i < v.size(); i += 3) {
            paints.add(paint(v.subList(i, i + 3)));
        }
        return paints;
    }

    /** An operand that, where it is a plain number, has to lie from 0 to 1. */
    Field share(int index) {
        Field share = get(index);
        if (share.isConstant() && !(share.value() >= 0 && share.value() <= 1)) {
            String name = call.parameters().get(index).name();
            throw Messages.error(call.operand(index).span(), "number.range", name, 0, 1, share.value());
        }
        return share;
    }

    private void requireAtLeast(int index, int count, int least) {
        if (count < least) {
            throw Messages.error(
                    call.operand(index).span(), "call.shortList", String.valueOf(call.builtin()), least, count);
        }
    }
}
