package org.isolab.ui.isosurfaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.isolab.render.trace.Picture;
import org.isolab.ui.isosurfaces.GalleryModel.Example;
import org.junit.jupiter.api.Test;

class GalleryModelTest {
    @Test
    void examplesHaveTitlesOfTheirOwnAndGetThumbnails() throws Exception {
        try (var gallery = new GalleryModel(Runnable::run)) {
            assertThat(gallery.examples())
                    .hasSizeGreaterThan(5)
                    .allMatch(example -> example.text().startsWith("# " + example.title() + "\n"))
                    .extracting(Example::title)
                    .doesNotHaveDuplicates();
            var first = new CompletableFuture<Picture>();
            gallery.paintThumbnails((example, picture) -> first.complete(picture));
            assertThat(Arrays.stream(first.get(60, TimeUnit.SECONDS).argb()).distinct())
                    .hasSizeGreaterThan(100);
        }
    }
}
