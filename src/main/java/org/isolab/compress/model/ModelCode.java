package org.isolab.compress.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.model.Shape.Kind;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The body of an .isoq file. One walk serves both ways, so they cannot drift apart: each method writes what it is given,
 * or is given null and reads. Numbers that make no model throw IllegalArgumentException.
 */
final class ModelCode {
    private static final long FARTHEST = 1L << 52;

    private final NumberCoder coder;
    private int functions;
    private int sides;
    private int newestPart = -1;
    private List<Integer> lastCell = List.of(0, 0, -1);

    private ModelCode(NumberCoder coder) {
        this.coder = coder;
    }

    static byte[] write(Compressed compressed) {
        var writer = new NumberCoder.Writer();
        var code = new ModelCode(writer);
        code.vector(compressed.frame().centre());
        code.vector(compressed.frame().half());
        code.model(compressed.model());
        return writer.finish();
    }

    static Compressed read(float unit, ByteBuffer body) {
        var code = new ModelCode(new NumberCoder.Reader(body));
        Vec3 centre = code.vector(Vec3.ORIGIN);
        Vec3 half = code.vector(Vec3.ORIGIN);
        require(unit > 0 && Float.isFinite(unit) && Math.min(half.x(), Math.min(half.y(), half.z())) > 0, "frame");
        return new Compressed(new Frame(unit, centre, half), code.model(Model.EMPTY));
    }

    private Vec3 vector(Vec3 given) {
        long[] read = new long[3];
        for (int axis = 0; axis < 3; axis++) {
            read[axis] = coder.signed("frame", (long) given.get(axis));
            require(Math.abs(read[axis]) < FARTHEST, "frame");
        }
        return new Vec3((double) read[0], (double) read[1], (double) read[2]);
    }

    private Model model(Model given) {
        List<Part> parts = new ArrayList<>();
        for (int left = count("count", given.parts().size()); left > 0; left--) {
            parts.add(part(item(given.parts(), parts.size())));
        }
        List<Term> terms = new ArrayList<>();
        for (int left = count("count", given.terms().size()); left > 0; left--) {
            terms.add(term(item(given.terms(), terms.size())));
        }
        return new Model(parts, terms);
    }

    private Part part(@Nullable Part given) {
        Shape base = shape("base", given == null ? null : given.base());
        int softness = count("softness", given == null ? 0 : given.softness());
        List<Perturbation> known = given == null ? List.of() : given.perturbations();
        List<Perturbation> all = new ArrayList<>();
        for (int left = count("perturbations", known.size()); left > 0; left--) {
            Perturbation next = item(known, all.size());
            Shape shape = shape("perturbation", next == null ? null : next.shape());
            String context = shape.kind() == Kind.CELL ? "weight " + shape.level() / 2 : "weight";
            all.add(new Perturbation(shape, whole(context, next == null ? 0 : next.weight())));
        }
        return new Part(base, softness, all);
    }

    private Shape shape(String role, @Nullable Shape given) {
        require(++functions <= Model.LIMIT, "too many functions");
        List<Kind> kinds = List.of(Kind.values());
        int index = count(role, given == null ? 0 : kinds.indexOf(given.kind()));
        require(index < kinds.size(), "kind " + index);
        Kind kind = kinds.get(index);
        if (kind == Kind.CELL) {
            return new Shape(kind, cell(given == null ? lastCell : given.numbers()));
        }
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < kind.size; i++) {
            numbers.add(
                    whole(context(kind, i), given == null ? 0 : given.numbers().get(i)));
        }
        return new Shape(kind, numbers);
    }

    private static String context(Kind kind, int index) {
        if (kind == Kind.ELLIPSOID && index >= 3) {
            return index == 3 || index == 5 || index == 8 ? "semi-axis" : "shear";
        }
        return kind + (index < 3 ? " vector" : index == 3 ? " size" : " coefficient");
    }

    /** Cells come level by level in the order of their paths, so a cell is mostly a short gap after the last. */
    private List<Integer> cell(List<Integer> given) {
        int side = lastCell.get(0);
        int level = lastCell.get(1);
        int before = lastCell.get(2);
        if (coder.flag("new level", given.get(0) != side || given.get(1) != level || given.get(2) <= before)) {
            side += whole("level", given.get(0) - side);
            level += whole("level", given.get(1) - level);
            before = -1;
        }
        long gap = coder.natural("gap " + level / 2, Math.max(0, given.get(2) - before - 1));
        require(gap < 1 << 30, "cell");
        lastCell = List.of(side, level, before + 1 + (int) gap);
        return lastCell;
    }

    private Term term(@Nullable Term given) {
        boolean adds = coder.flag("adds", given != null && given.adds());
        List<Term.Side> known = given == null ? List.of() : given.sides();
        List<Term.Side> all = new ArrayList<>();
        for (int left = count("sides", known.size()); left > 0; left--) {
            require(++sides <= Model.LIMIT, "too many sides");
            Term.Side next = item(known, all.size());
            int part = newestPart + 1 - whole("part", next == null ? 0 : newestPart + 1 - next.part());
            newestPart = Math.max(newestPart, part);
            all.add(new Term.Side(part, coder.flag("inside", next != null && next.inside())));
        }
        return new Term(adds, all);
    }

    private int count(String context, int given) {
        long count = coder.natural(context, given);
        require(count <= Model.LIMIT, context + " " + count);
        return (int) count;
    }

    private int whole(String context, int given) {
        long number = coder.signed(context, given);
        require(number == (int) number, context + " " + number);
        return (int) number;
    }

    private static <T> @Nullable T item(List<T> list, int index) {
        return index < list.size() ? list.get(index) : null;
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException(what);
        }
    }
}
