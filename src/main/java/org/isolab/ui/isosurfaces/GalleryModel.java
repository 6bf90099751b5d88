package org.isolab.ui.isosurfaces;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Worker;

/** The example scenes that {@code assets/gallery/index.txt} lists. */
final class GalleryModel implements AutoCloseable {
    /** An example, whose first line is a comment with its title. */
    record Example(String title, String text) {}

    private static final Texts COMMENTS = Texts.of("gallery");
    private static final String FOLDER = "assets/gallery/";
    private static final int THUMBNAIL_WIDTH = 200;
    private static final int THUMBNAIL_HEIGHT = 150;

    private final Executor ui;
    private final Worker painter = new Worker("thumbnails");
    private final List<Example> examples = new ArrayList<>();

    GalleryModel(Executor ui) {
        this.ui = ui;
        try {
            for (String line : TextFiles.resource(FOLDER + "index.txt").lines().toList()) {
                String name = line.strip();
                if (!name.isEmpty() && !name.startsWith("#")) {
                    String text = translated(name, TextFiles.resource(FOLDER + name));
                    examples.add(
                            new Example(text.lines().findFirst().orElse(name).replaceFirst("^#\\s*", ""), text));
                }
            }
        } catch (FileException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static String translated(String file, String text) {
        var translated = new StringBuilder();
        int comments = 0;
        for (String line : text.lines().toList()) {
            String key = line.startsWith("#") ? file.replace(".iso", ".") + ++comments : "";
            translated
                    .append(COMMENTS.has(key) ? "# " + COMMENTS.get(key) : line)
                    .append('\n');
        }
        return translated.toString();
    }

    /** The first is what a first start shows. */
    List<Example> examples() {
        return List.copyOf(examples);
    }

    /** Renders the thumbnails in order, on one core so that the picture keeps the others. */
    void paintThumbnails(BiConsumer<Example, Picture> receiver) {
        painter.submit(() -> {
            for (Example example : examples) {
                Renderer renderer = Program.parse(example.text()).renderer();
                Picture picture = renderer.render(Shot.of(renderer.camera(), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT)
                        .withSamples(2)
                        .withThreads(1));
                ui.execute(() -> receiver.accept(example, picture));
            }
        });
    }

    @Override
    public void close() {
        painter.close();
    }
}
