package org.isolab.ui.picture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.isolab.files.AtomicFiles;
import org.isolab.files.Pictures;
import org.isolab.preview.Exhibit;
import org.isolab.preview.FrameMeter;
import org.isolab.preview.Orbit;
import org.isolab.preview.Preview;
import org.isolab.preview.Preview.Frame;
import org.isolab.preview.Preview.Pass;
import org.isolab.preview.Preview.Request;
import org.isolab.preview.PreviewPolicy.Size;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Mailbox;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The live picture: which scene, from where, how large, and the newest frame of it. */
public final class PictureModel implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("picture");
    private static final boolean TELLS_FRAME_RATE = Boolean.getBoolean("isolab.frames");
    private static final Size SLIDE = new Size(1920, 1080);

    /** Solids this much larger than another scene's are still seen well enough in its frame. */
    private static final double OVERFLOW = 1.05;

    /** The width, in heights, that a framed scene needs. */
    private static final double NARROWEST = 1.02;

    /** How far the user has taken the view from the one that the scene gives. */
    private enum Steering {
        NONE,
        TURNED,
        MOVED
    }

    private final Dialogs dialogs;
    private final Preview preview;
    private final FrameMeter meter = new FrameMeter();
    private final BooleanProperty axes;
    private final BooleanProperty softLight;
    private final BooleanProperty hasSteered;
    private final ReadOnlyObjectWrapper<Optional<Frame>> frame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper refined = new ReadOnlyDoubleWrapper(1);
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final Set<PictureModel> followers = new LinkedHashSet<>();
    private Size size = new Size(640, 480);
    private Steering steering = Steering.NONE;
    private @Nullable Exhibit scene;
    private @Nullable Camera camera;
    private @Nullable Camera otherFraming;
    private @Nullable PictureModel leader;

    public PictureModel(Workbench workbench) {
        dialogs = workbench.dialogs();
        axes = workbench.settings().flag("axes", false);
        softLight = workbench.settings().flag("soft.light", true);
        hasSteered = workbench.settings().flag("has.steered", false);
        var frames = new Mailbox<Frame>(workbench.ui(), this::receive);
        var shares = new Mailbox<Double>(workbench.ui(), refined::set);
        preview = new Preview(new Preview.Listener() {
            @Override
            public void drawn(Frame drawn) {
                frames.post(drawn);
                shares.post(1.0);
            }

            @Override
            public void refining(Request request, double share) {
                shares.post(share);
            }

            @Override
            public void failed(Request request, Throwable cause) {
                shares.post(1.0);
                workbench.ui().execute(() -> failure.set(TEXTS.get("failed", cause)));
            }
        });
        softLight.addListener((property, old, soft) -> redraw(false));
    }

    /** A second picture, which {@linkplain #follow follows} another and takes its axes and soft light from it. */
    public static PictureModel beside(PictureModel first, Workbench workbench) {
        var second = new PictureModel(workbench);
        second.axes.bind(first.axes);
        second.softLight.bind(first.softLight);
        second.follow(first);
        return second;
    }

    public ReadOnlyObjectProperty<Optional<Frame>> frame() {
        return frame.getReadOnlyProperty();
    }

    /** The share done of the pass that is being refined, or 1. */
    public ReadOnlyDoubleProperty refined() {
        return refined.getReadOnlyProperty();
    }

    /** Why the last picture could not be drawn, or nothing. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    public BooleanProperty axes() {
        return axes;
    }

    public BooleanProperty softLight() {
        return softLight;
    }

    /** Whether to tell how the view is steered, which holds until the user has first done it. */
    public ObservableValue<Boolean> offersHelp() {
        return Bindings.createBooleanBinding(() -> frame.get().isPresent() && !hasSteered.get(), frame, hasSteered);
    }

    public Optional<Camera> camera() {
        return Optional.ofNullable(camera);
    }

    /**
     * Shows another version of the scene. The view follows a camera that the text changes. Otherwise it keeps the
     * user's side, and frames the solids anew unless the user has panned or zoomed.
     *
     * @param sliding whether a slider made the change; the view then stays, so that a change of size can be seen
     */
    public void show(Exhibit next, boolean sliding) {
        Exhibit before = scene;
        boolean cameraEdited = before == null
                || before.hasOwnCamera() != next.hasOwnCamera()
                || (next.hasOwnCamera() && !before.home().equals(next.home()));
        if (leader != null && leader.camera != null) {
            camera = leader.camera;
        } else if (camera == null || cameraEdited) {
            steering = Steering.NONE;
            camera = home(next);
        } else if (!next.hasOwnCamera() && !sliding && steering != Steering.MOVED) {
            camera = steering == Steering.NONE
                    ? home(next)
                    : Orbit.fromSide(home(next), camera.forward().times(-1));
        }
        scene = next;
        redraw(sliding);
    }

    /** Shares another picture's camera from now on: steering either moves both. Null sets this one free. */
    public void follow(@Nullable PictureModel other) {
        if (leader != null) {
            leader.followers.remove(this);
        }
        leader = other;
        if (other != null) {
            other.followers.add(this);
        }
    }

    /** Frames a scene that has no camera as another scene is framed, unless its own solids need more room. */
    public void frameAlso(@Nullable Camera framing) {
        otherFraming = framing;
        if (scene != null) {
            show(scene, false);
        }
    }

    /** Puts the soft light off while other work has better use for the cores. */
    public void holdSoftLight(boolean hold) {
        preview.holdSoftLight(hold);
    }

    /** Shows nothing, and forgets the view. */
    public void clear() {
        scene = null;
        camera = null;
        preview.request(null);
        frame.set(Optional.empty());
        failure.set("");
        refined.set(1);
    }

    /** Sets the picture's size in the screen's pixels. */
    public void resize(int width, int height) {
        var wanted = new Size(width, height);
        if (width > 0 && height > 0 && !wanted.equals(size)) {
            double change = narrowness(wanted) / narrowness(size);
            size = wanted;
            boolean isLed = leader != null && leader.camera != null;
            if (change != 1 && !isLed && camera != null && scene != null && !scene.hasOwnCamera()) {
                camera = Orbit.zoomed(camera, change);
            }
            redraw(true);
        }
    }

    /** As {@link Orbit#turned}. */
    public void turn(double around, double upwards) {
        steer(Steering.TURNED, view -> Orbit.turned(view, around, upwards));
    }

    /** As {@link Orbit#panned}. */
    public void pan(double right, double down) {
        steer(Steering.MOVED, view -> Orbit.panned(view, right, down));
    }

    /** As {@link Orbit#zoomed}. */
    public void zoom(double factor) {
        steer(Steering.MOVED, view -> Orbit.zoomed(view, factor));
    }

    /** Looks at what the scene's own view does, from another side. */
    public void lookFrom(Vec3 side) {
        if (scene != null) {
            steering = Steering.TURNED;
            camera = Orbit.fromSide(home(scene), side);
            redraw(false);
        }
    }

    /** Goes back to the scene's own view. */
    public void resetView() {
        if (leader != null && leader.camera != null) {
            leader.resetView();
        } else if (scene != null) {
            steering = Steering.NONE;
            camera = home(scene);
            redraw(false);
        }
    }

    /** Asks for a size and a file, and renders the present view into it. */
    public void savePicture(String suggestedName) {
        if (scene == null || camera == null) {
            return;
        }
        Renderer renderer = scene.renderer();
        Camera view = camera;
        OptionalInt answer = dialogs.ask(
                TEXTS.get("size.question"),
                TEXTS.get("size.detail", size.width(), size.height(), SLIDE.width(), SLIDE.height()),
                List.of(TEXTS.get("size.screen"), TEXTS.get("size.slide")));
        if (answer.isEmpty()) {
            return;
        }
        Size chosen = answer.getAsInt() == 0 ? size : SLIDE;
        Shot shot = Shot.of(view, chosen.width(), chosen.height())
                .withSamples(softLight.get() ? 32 : 16)
                .withSoftLight(softLight.get());
        dialogs.fileToSave(new Dialogs.FileKind(TEXTS.get("png"), "png"), suggestedName)
                .ifPresent(file -> dialogs.run(TEXTS.get("saving", file.getFileName()), progress -> {
                    Picture picture = renderer.render(shot.withProgress(progress));
                    AtomicFiles.write(file, Pictures.png(picture.width(), picture.height(), picture.argb()));
                }));
    }

    @Override
    public void close() {
        preview.close();
    }

    /** A framing fills the picture's height, so a narrow picture has to stand further back. */
    private Camera home(Exhibit shown) {
        if (shown.hasOwnCamera()) {
            return shown.home();
        }
        Camera framing = otherFraming == null ? shown.home() : holdingBoth(otherFraming, shown.home());
        double fit = narrowness(size);
        return fit < 1 ? Orbit.zoomed(framing, fit) : framing;
    }

    private static double narrowness(Size size) {
        return Math.min(1, size.width() / (NARROWEST * size.height()));
    }

    /** Keeps to the first framing as long as it will do, so that the view does not jump with each edit. */
    private static Camera holdingBoth(Camera first, Camera second) {
        double room = Orbit.viewHeight(first);
        Vec3 apart = second.to().minus(first.to());
        double needed = Orbit.viewHeight(second) + 2 * apart.length();
        if (needed <= OVERFLOW * room) {
            return first;
        }
        double height = Math.max(Orbit.viewHeight(second), (room + needed) / 2);
        double share = Math.min(1, (height - room) / (2 * apart.length()));
        Vec3 shift = apart.times(share);
        return Orbit.zoomed(new Camera(first.from().plus(shift), first.to().plus(shift), first.fov()), room / height);
    }

    private void steer(Steering kind, UnaryOperator<Camera> move) {
        if (leader != null && leader.camera != null) {
            leader.steer(kind, move);
        } else if (camera != null) {
            steering = steering == Steering.MOVED ? steering : kind;
            hasSteered.set(true);
            camera = move.apply(camera);
            redraw(true);
        }
    }

    private void redraw(boolean dragging) {
        if (scene != null && camera != null) {
            Pass finest = softLight.get() ? Pass.SOFT : Pass.ANTIALIASED;
            preview.request(new Request(scene.renderer(), camera, size, dragging, finest));
            for (PictureModel follower : followers) {
                if (!camera.equals(follower.camera)) {
                    follower.camera = camera;
                    follower.redraw(dragging);
                }
            }
        }
    }

    private void receive(Frame drawn) {
        if (scene != null) {
            failure.set("");
            frame.set(Optional.of(drawn));
        }
        if (TELLS_FRAME_RATE) {
            meter.shown(drawn, System.nanoTime())
                    .ifPresent(drag -> System.err.println(TEXTS.get(
                            "drag",
                            drag.frames(),
                            Math.round(drag.framesPerSecond()),
                            Math.round(100 * drag.scale()))));
        }
    }
}
