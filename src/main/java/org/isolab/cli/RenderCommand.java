package org.isolab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.compress.model.Isoq;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.Pictures;
import org.isolab.language.Program;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Progress;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "render", description = "Render a scene to a PNG picture.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class RenderCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("cli");
    private static final Pattern SIZE = Pattern.compile("(\\d{1,18})[xX×хХ*](\\d{1,18})");
    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_MEGAPIXELS = 64;
    private static final int MOST_SAMPLES = 4096;
    private static final int MOST_THREADS = 1024;
    private static final int MOST_REPEATS = 10_000;
    private static final int USUAL_SAMPLES = 16;
    private static final int USUAL_SOFT_SAMPLES = 64;

    private record Size(int width, int height) {}

    private record Result(Program program, Renderer renderer, Picture picture) {}

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "The scene's file.")
    private Path scene;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png",
            description = "The picture's file.")
    private Path output;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            defaultValue = "640x480",
            description = "In pixels; 640x480 if not given.")
    private String size;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Rays a pixel: 16, or 64 with --soft. With 1, one through each pixel's centre.")
    private @Nullable Integer samples;

    @Option(names = "--soft", description = "Soft shadows and ambient occlusion.")
    private boolean soft;

    @Option(names = "--depth", paramLabel = "OUT.pfm", description = "Also write each pixel's distance to a surface.")
    private @Nullable Path depth;

    @Option(names = "--threads", paramLabel = "N", description = "One for each core if not given.")
    private @Nullable Integer threads;

    @Option(names = "--repeat", paramLabel = "N", defaultValue = "1", description = "Render N times, from the text.")
    private int repeats;

    @Option(names = "--json", description = "Print the seconds that each repeat took.")
    private boolean json;

    @Override
    public Integer call() throws FileException {
        Size pixels = pixels();
        checkRange("--samples", samples, MOST_SAMPLES);
        checkRange("--threads", threads, MOST_THREADS);
        checkRange("--repeat", repeats, MOST_REPEATS);
        SceneFile file = SceneFile.read(scene);
        checkOutputs();
        PrintWriter err = spec.commandLine().getErr();
        List<Double> seconds = new ArrayList<>();
        Result result;
        try (var bar = new ProgressBar(err, TEXTS.get("progress"))) {
            do {
                int done = seconds.size();
                long start = System.nanoTime();
                result = file.use(program -> render(program, pixels, share -> bar.proceed((done + share) / repeats)));
                seconds.add((System.nanoTime() - start) / 1e9);
            } while (seconds.size() < repeats);
        }
        Picture picture = result.picture();
        List<Notice> notices = new ArrayList<>(result.renderer().notices());
        notices.addAll(picture.notices());
        file.tell(result.program().warnings(), err);
        file.tell(result.program().diagnostics(notices), err);
        AtomicFiles.write(output, Pictures.png(picture.width(), picture.height(), picture.argb()));
        if (depth != null) {
            AtomicFiles.write(depth, Pictures.pfm(picture.width(), picture.height(), picture.depth()));
        }
        if (json) {
            spec.commandLine().getOut().println("{\"seconds\": " + seconds + "}");
        }
        return 0;
    }

    private Result render(Program program, Size pixels, Progress progress) {
        Renderer renderer = program.renderer();
        Shot shot = Shot.of(renderer.camera(), pixels.width(), pixels.height())
                .withSamples(Objects.requireNonNullElse(samples, soft ? USUAL_SOFT_SAMPLES : USUAL_SAMPLES))
                .withSoftLight(soft)
                .withDepth(depth != null)
                .withProgress(progress);
        return new Result(program, renderer, renderer.render(threads == null ? shot : shot.withThreads(threads)));
    }

    private Size pixels() {
        Matcher sides = SIZE.matcher(size.strip());
        long width = sides.matches() ? Long.parseLong(sides.group(1)) : 0;
        long height = sides.matches() ? Long.parseLong(sides.group(2)) : 0;
        if (width == 0 || height == 0) {
            throw BadInput.inArguments("size", size);
        }
        if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_MEGAPIXELS * 1_000_000L) {
            throw BadInput.inArguments("size.limit", size, LONGEST_SIDE, MOST_MEGAPIXELS);
        }
        return new Size((int) width, (int) height);
    }

    private static void checkRange(String option, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw BadInput.inArguments("range", option, 1, most, value);
        }
    }

    /** Before the work, so that a slip costs neither the wait nor the scene's own file. */
    private void checkOutputs() throws FileException {
        Set<Path> named = new HashSet<>(Set.of(scene.toAbsolutePath().normalize()));
        for (Path file : depth == null ? List.of(output) : List.of(output, depth)) {
            if (!named.add(file.toAbsolutePath().normalize())) {
                throw BadInput.inArguments("same.file", file);
            }
            if (file.toString().endsWith(".iso") || Isoq.isNameOf(file)) {
                throw BadInput.inArguments("scene.as.output", file);
            }
            AtomicFiles.checkWritable(file);
        }
    }
}
