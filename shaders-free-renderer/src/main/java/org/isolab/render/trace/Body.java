package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Solid;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/** A solid's shape made ready for tracing. */
final class Body {
    private final Field field;
    private final @Nullable Box given;
    private final Tape whole;
    private final Extent extent;
    private final Tape cut;
    private final @Nullable Region region;

    private boolean surveyed;
    private @Nullable Box seen;
    private volatile @Nullable List<Notice.Kind> notices;

    Body(Solid solid) {
        field = solid.field();
        given = solid.cut();
        whole = Tape.ofSigns(field);
        extent = given == null ? Extent.of(whole) : new Extent(given, false);
        cut = whole.cutTo(extent.box());
        region = Region.of(cut, extent.box());
    }

    /** Whether this serves for a solid, whatever its material. */
    boolean hasShapeOf(Solid solid) {
        return field.equals(solid.field())
                && (Objects.equals(given, solid.cut()) || extent.box().equals(solid.cut()));
    }

    Box cutBox() {
        return extent.box();
    }

    Tape signs() {
        return cut;
    }

    @Nullable
    Region region() {
        return region;
    }

    /** A tight box round the solid, or null if none of it is found. Drawing does not need it, so it is found late. */
    synchronized @Nullable Box seen() {
        if (!surveyed && region != null) {
            seen = Extent.seen(cut, region.box());
        }
        surveyed = true;
        return seen;
    }

    /** Not locked, so that framing need not wait for it; threads that race find the same. */
    List<Notice.Kind> notices() {
        List<Notice.Kind> known = notices;
        if (known == null) {
            known = findNotices();
            notices = known;
        }
        return known;
    }

    private List<Notice.Kind> findNotices() {
        List<Notice.Kind> kinds = new ArrayList<>();
        Box found = seen();
        if (found == null) {
            kinds.add(Notice.Kind.EMPTY);
        } else if (whole.over(Interval.ALL, Interval.ALL, Interval.ALL).isInside()) {
            kinds.add(Notice.Kind.NO_SURFACE);
        } else if (Extent.isInsideOut(whole, extent.box())) {
            kinds.add(Notice.Kind.INSIDE_OUT);
        }
        if (Fineness.isEndless(cut, extent.box())) {
            kinds.add(Notice.Kind.UNPROVEN);
        }
        if (extent.endless()) {
            kinds.add(Notice.Kind.ENDLESS);
        }
        Box around = given == null ? extent.box().grown(0.1 * extent.box().diagonal()) : extent.box();
        Tape undefined = Tape.ofUndefined(field);
        if (Witness.find(undefined, around, 0.02 * around.diagonal()) != null) {
            kinds.add(Notice.Kind.NO_VALUE);
        }
        return List.copyOf(kinds);
    }
}
