package org.isolab.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.isolab.course.Checklist;
import org.isolab.course.Lab;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.preview.Orbit;
import org.isolab.preview.Preview;
import org.isolab.preview.Preview.Frame;
import org.isolab.preview.Preview.Request;
import org.isolab.preview.PreviewPolicy.Size;
import org.isolab.render.scene.Camera;
import org.isolab.render.trace.Renderer;

/** What a student waits for, measured on the window's own preview and checklist, without the window. */
final class WindowBenchmarks {
    /** About the picture's size in a 1366x768 window. */
    private static final Size PICTURE = new Size(760, 400);

    private static final int WARM_UP = 40;
    private static final int KEYSTROKES = 15;
    private static final int FRAMES = 90;

    private WindowBenchmarks() {}

    static void keystroke(Report report) throws IOException, InterruptedException {
        Map<String, String> scenes = speedScenes();
        scenes.put("everything", Workshop.text("everything.iso"));
        scenes.put("minimum", Workshop.text("minimum.iso"));
        String first = TextFiles.resource("assets/gallery/index.txt")
                .lines()
                .findFirst()
                .orElseThrow();
        scenes.put("first example", TextFiles.resource("assets/gallery/" + first));
        for (Map.Entry<String, String> scene : scenes.entrySet()) {
            try (Viewer viewer = new Viewer()) {
                double[] times = new double[WARM_UP + KEYSTROKES];
                for (int key = 0; key < times.length; key++) {
                    long start = System.nanoTime();
                    Renderer renderer = Program.parse(scene.getValue()).renderer();
                    viewer.firstPicture(renderer, renderer.camera(), false);
                    times[key] = Timing.millisSince(start);
                }
                double typical = Timing.median(Arrays.copyOfRange(times, WARM_UP, times.length));
                report.atMost(scene.getKey() + ", text to first picture", typical, "ms", 100);
            }
        }
    }

    static void orbit(Report report) throws IOException, InterruptedException {
        for (Map.Entry<String, String> scene : speedScenes().entrySet()) {
            Renderer renderer = Program.parse(scene.getValue()).renderer();
            double[] scales = new double[FRAMES];
            long start = 0;
            try (Viewer viewer = new Viewer()) {
                for (int frame = -WARM_UP; frame < FRAMES; frame++) {
                    start = frame == 0 ? System.nanoTime() : start;
                    Camera camera = Orbit.turned(renderer.camera(), 360.0 * frame / FRAMES, 0);
                    int width = viewer.firstPicture(renderer, camera, true)
                            .picture()
                            .width();
                    scales[Math.max(frame, 0)] = (double) width / PICTURE.width();
                }
            }
            report.atLeast(
                    scene.getKey() + ", one full turn", 1000 * FRAMES / Timing.millisSince(start), "frames/s", 30);
            if (scene.getKey().equals("glass")) {
                report.figure(scene.getKey() + ", resolution", Timing.median(scales), "of full");
            } else {
                report.atLeast(scene.getKey() + ", resolution", Timing.median(scales), "of full", 0.5);
            }
        }
    }

    static void checklist(Report report) throws IOException {
        Lab lab = Lab.builtIn("lab3");
        String everything = Workshop.text("everything.iso");
        String minimum = Workshop.text("minimum.iso");
        report.atMost("everything.iso", Timing.warmMillis(() -> Checklist.mark(lab, everything)), "ms", 1000);
        report.atMost("minimum.iso", Timing.warmMillis(() -> Checklist.mark(lab, minimum)), "ms", 300);
    }

    private static Map<String, String> speedScenes() throws IOException {
        Map<String, String> scenes = new LinkedHashMap<>();
        for (String name : Workshop.SPEED_SCENES) {
            scenes.put(name, Workshop.text(name + ".iso"));
        }
        return scenes;
    }

    /** Stands where the window's picture does. */
    private static final class Viewer implements Preview.Listener, AutoCloseable {
        private final BlockingQueue<Frame> frames = new LinkedBlockingQueue<>();
        private final Preview preview = new Preview(this);

        Frame firstPicture(Renderer renderer, Camera camera, boolean dragging)
                throws IOException, InterruptedException {
            Request request = new Request(renderer, camera, PICTURE, dragging, Preview.Pass.SOFT);
            preview.request(request);
            while (true) {
                Frame frame = frames.poll(1, TimeUnit.MINUTES);
                if (frame == null) {
                    throw new IOException("the preview drew nothing for a minute");
                }
                if (frame.request().equals(request)) {
                    return frame;
                }
            }
        }

        @Override
        public void drawn(Frame frame) {
            frames.add(frame);
        }

        @Override
        public void refining(Request request, double share) {}

        @Override
        public void failed(Request request, Throwable cause) {
            throw new IllegalStateException(cause);
        }

        @Override
        public void close() {
            preview.close();
        }
    }
}
