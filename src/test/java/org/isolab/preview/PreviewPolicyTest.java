package org.isolab.preview;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isolab.preview.PreviewPolicy.Size;
import org.junit.jupiter.api.Test;

class PreviewPolicyTest {
    private static final Size FULL = new Size(640, 480);

    /** Drags a scene whose whole picture takes that long, on a pretended clock. */
    private static Size settled(double fullSeconds) {
        var policy = new PreviewPolicy();
        for (int frame = 0; frame < 12; frame++) {
            Size size = policy.whileDragging(FULL);
            policy.record(size, fullSeconds * size.pixels() / FULL.pixels());
        }
        return policy.whileDragging(FULL);
    }

    @Property(tries = 200, seed = "5")
    void aDragSettlesAtThirtyFramesASecond(@ForAll @IntRange(min = 1, max = 2000) int fullMillis) {
        Size size = settled(fullMillis / 1000.0);
        assertThat(fullMillis * (double) size.pixels() / FULL.pixels()).isLessThanOrEqualTo(1000.0 / 30);
    }

    @Property(tries = 100, seed = "6")
    void keepsHalfResolutionWhereThatFitsInAFrame(@ForAll @IntRange(min = 1, max = 125) int fullMillis) {
        assertThat(settled(fullMillis / 1000.0).width()).isGreaterThanOrEqualTo(320);
    }

    @Test
    void aVeryHeavySceneStaysLegibleDownToTenFramesASecond() {
        assertThat(settled(6)).isEqualTo(new Size(80, 60));
        assertThat(settled(8)).isEqualTo(new Size(40, 30));
    }

    @Test
    void aCheapSceneIsDraggedAtFullResolution() {
        assertThat(settled(0.015)).isEqualTo(FULL);
    }

    @Test
    void givesUpASlowQuickPictureForACoarserOneUntilNoneIsCoarser() {
        var policy = new PreviewPolicy();
        Size first = policy.afterEdit(FULL);
        assertThat(PreviewPolicy.isHopeless(FULL, first, 0.2, 0.01)).isTrue();
        policy.recordHopeless(first, 0.2, 0.01);
        assertThat(policy.afterEdit(FULL)).isEqualTo(new Size(40, 30));
        assertThat(PreviewPolicy.isHopeless(FULL, new Size(40, 30), 9, 0)).isFalse();
    }
}
