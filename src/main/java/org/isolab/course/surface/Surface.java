package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isolab.course.budget.Budget;
import org.isolab.course.surface.Congruence.Body;
import org.isolab.render.field.Field;
import org.jspecify.annotations.Nullable;

/** One surface, studied alone and in its own coordinates. For one thread. */
public final class Surface {
    private final Likeness likeness;
    private final @Nullable Trivial trivial;
    private final @Nullable Body body;
    private final Set<String> families = new HashSet<>();
    private final boolean torus;

    /** How two surfaces are the same. */
    public enum Sameness {
        /** One formula, or one library solid, with other numbers. */
        NUMBERS,
        /** One solid, written in two ways. */
        SOLID
    }

    /**
     * How a surface is written.
     *
     * @param formulas fields whose form, without its numbers, is the surface's family
     * @param library the library solid that it is, if it is one
     */
    public record Spelling(List<Field> formulas, @Nullable String library) {}

    /** @param reach the size of the scene, which is all that an endless surface has to be measured by */
    public Surface(Field field, Spelling spelling, double reach, Likeness likeness, Budget budget) {
        this.likeness = likeness;
        var probe = new Probe(field, budget);
        List<Skin> skins = new ArrayList<>();
        Optional<Trivial> kind = Optional.of(Trivial.PLANE);
        for (Window window : Window.of(field, probe, reach, budget)) {
            Skin skin = Skin.of(probe, window);
            if (kind.isPresent() && skin.spots().size() >= Skin.ENOUGH) {
                skins.add(skin);
                kind = Triviality.of(skin, likeness.trivialWithin());
            }
        }
        Skin skin = skins.isEmpty() ? null : skins.get(skins.size() - 1);
        trivial = skin == null ? kindByDegree(field, budget) : kind.orElse(null);
        body = skin == null ? null : new Body(probe, skin, Bulk.of(probe, skin.window()));
        boolean fitsTorus = skin != null && trivial == null && TorusFit.fits(skin, likeness.sameWithin());
        boolean spellsTorus = false;
        if (spelling.library() != null) {
            families.add(spelling.library());
        }
        // The library's torus has no exponents to differ in: a ring of another section is another surface.
        if (spelling.library() == null || !fitsTorus) {
            for (Field formula : spelling.formulas()) {
                Form form = new Forms(budget).of(formula);
                families.add(Long.toString(Skeleton.of(form, budget)));
                spellsTorus |= Skeleton.withExponents(form, budget) == torusSkeleton(budget);
            }
        }
        torus = fitsTorus || spellsTorus;
    }

    /** Empty if it is none of the trivial kinds. */
    public Optional<Trivial> trivial() {
        return Optional.ofNullable(trivial);
    }

    public boolean isTorus() {
        return torus;
    }

    public Optional<Sameness> sameAs(Surface other) {
        if (!Collections.disjoint(families, other.families)) {
            return Optional.of(Sameness.NUMBERS);
        }
        boolean same = torus && other.torus;
        if (!same && body != null && other.body != null) {
            same = Congruence.holds(body, other.body, likeness.sameWithin());
        }
        return same ? Optional.of(Sameness.SOLID) : Optional.empty();
    }

    /** For a surface too thin or too far off to sample, which a transform may still bring into view. */
    private static @Nullable Trivial kindByDegree(Field field, Budget budget) {
        double degree = new Forms(budget).of(field).degree;
        return degree <= 1 ? Trivial.PLANE : degree <= 2 ? Trivial.QUADRIC : null;
    }

    private static long torusSkeleton(Budget budget) {
        Field ring = Field.length(Field.X, Field.Y).minus(2).square();
        return Skeleton.withExponents(new Forms(budget).of(Field.ONE.minus(ring).minus(Field.Z.square())), budget);
    }
}
