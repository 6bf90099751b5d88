package org.isolab.render.trace;

import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Solid;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/** A solid made ready for tracing. */
final class Body {
    private final int index;
    private final Solid solid;
    private final Tape whole;
    private final Extent extent;
    private final Tape cut;
    private final @Nullable Region region;

    private boolean surveyed;
    private @Nullable Box seen;

    Body(Solid solid, int index) {
        this.index = index;
        this.solid = solid;
        whole = Tape.ofSigns(solid.field());
        Box given = solid.cut();
        extent = given == null ? Extent.of(whole) : new Extent(given, false);
        cut = whole.cutTo(extent.box());
        region = Region.of(cut, extent.box(), index);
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

    void addNotices(List<Notice> notices) {
        Box found = seen();
        if (found == null) {
            notices.add(new Notice(Notice.Kind.EMPTY, index));
        } else if (Extent.isInsideOut(whole, extent.box())) {
            notices.add(new Notice(Notice.Kind.INSIDE_OUT, index));
        }
        if (extent.endless()) {
            notices.add(new Notice(Notice.Kind.ENDLESS, index));
        }
        Box around = solid.cut() == null ? extent.box().grown(0.1 * extent.box().diagonal()) : extent.box();
        Tape undefined = Tape.ofUndefined(solid.field());
        if (Witness.find(undefined, around, 0.02 * around.diagonal()) != null) {
            notices.add(new Notice(Notice.Kind.NO_VALUE, index));
        }
    }
}
