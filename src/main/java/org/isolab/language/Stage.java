package org.isolab.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isolab.language.Term.Kind;
import org.isolab.language.Value.Directive;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Carries out a scene's statements. */
final class Stage {
    /** Solids without a colour take these in turn: amber, blue, coral, green, violet, teal. */
    private static final int[] PALETTE = {0xE8A33D, 0x4C8FD6, 0xE0644F, 0x62B06B, 0x9673C9, 0x3BB0B0};

    private static final int WHITE = 0xFFFFFF;
    private static final int FLOOR_GREY = 0xC4C8CE;

    final Lowering lowering;
    final List<Show> shows = new ArrayList<>();
    final List<Show> grounds = new ArrayList<>();
    final List<Span> lights = new ArrayList<>();
    final List<Diagnostic> notices = new ArrayList<>();
    final Scene scene;

    private final Map<String, Directive> single = new HashMap<>();
    private int colorsTaken;

    Stage(List<Directive> directives) {
        Map<String, Integer> counts = new HashMap<>();
        for (Directive directive : directives) {
            String name = directive.builtin().name();
            int most = name.equals("show") ? Limits.SHOWS : Limits.LIGHTS;
            if (counts.merge(name, 1, Integer::sum) > most) {
                throw Messages.error(directive.span(), "limit.statements", name, most);
            }
            Directive first = standsOnce(name) ? single.putIfAbsent(name, directive) : null;
            if (first != null) {
                throw Messages.error(
                        directive.span(), "scene.twice", name, first.span().line());
            }
        }
        Directive alpha = single.get("alpha");
        lowering = Lowering.of(alpha == null ? null : argument(alpha, "a").term());
        scene = build(directives);
    }

    static boolean standsOnce(String statement) {
        return List.of("alpha", "bounds", "camera", "background").contains(statement);
    }

    /** Where a statement that stands at most once is written. */
    @Nullable
    Span spanOf(String statement) {
        Directive directive = single.get(statement);
        return directive == null ? null : directive.span();
    }

    private Scene build(List<Directive> directives) {
        Directive bounds = single.get("bounds");
        Box cut = bounds == null ? null : bounds(bounds);
        List<Solid> solids = new ArrayList<>();
        List<Light> lamps = new ArrayList<>();
        List<Ground> planes = new ArrayList<>();
        Camera camera = null;
        Color background = null;
        for (Directive directive : directives) {
            switch (directive.builtin().name()) {
                case "show" -> solids.add(solid(directive, cut));
                case "light" -> lamps.add(light(directive));
                case "ground" -> planes.add(ground(directive));
                case "camera" -> camera = camera(directive);
                case "background" -> background = background(directive);
                default -> {}
            }
        }
        return Scene.of(solids)
                .withLights(lamps)
                .withGrounds(planes)
                .withCamera(camera)
                .withBackground(background);
    }

    private Solid solid(Directive show, @Nullable Box cut) {
        double transparency = share(show, "transparency");
        boolean takesTurn = transparency == 0 && !show.arguments().containsKey("color");
        Term color = color(show, takesTurn ? PALETTE[colorsTaken++ % PALETTE.length] : WHITE);
        Material material = Material.of(paint(color, show))
                .withReflect(share(show, "reflect"))
                .withTransparency(transparency)
                .withIor(positive(show, "ior"))
                .withShine(share(show, "shine"))
                .withGlow(share(show, "glow"));
        Term solid = argument(show, "f").term();
        shows.add(new Show(solid, color, material, show.span(), spans(show)));
        return new Solid(lowering.shown(solid, show.span()).get(0), material, cut);
    }

    private Ground ground(Directive ground) {
        Span span = ground.span();
        double z = number(ground, "z");
        Term color = color(ground, FLOOR_GREY);
        Material material = Material.of(paint(color, ground)).withReflect(share(ground, "reflect"));
        Term below = Term.of(Kind.SUBTRACT, span, Term.number(z, span), Term.of(Kind.Z, span));
        grounds.add(new Show(below, color, material, span, spans(ground)));
        return new Ground(z, material);
    }

    private Light light(Directive light) {
        double power = number(light, "power");
        if (power < 0 || power > 1000) {
            throw Messages.error(argument(light, "power").span(), "number.range", "power", 0, 1000, power);
        }
        lights.add(light.span());
        Vec3 at = vector(light, "at");
        return new Light(at, colorAt(light, at).times(power));
    }

    private Camera camera(Directive camera) {
        Vec3 from = vector(camera, "from");
        Vec3 to = camera.arguments().containsKey("to") ? vector(camera, "to") : Vec3.ORIGIN;
        double fov = number(camera, "fov");
        if (!(fov > 0 && fov < 180)) {
            throw Messages.error(argument(camera, "fov").span(), "scene.fov", fov);
        }
        if (!(to.minus(from).length() > 0)) {
            throw Messages.error(camera.span(), "scene.camera");
        }
        return new Camera(from, to, fov);
    }

    private Box bounds(Directive bounds) {
        if (bounds.arguments().containsKey("b")) {
            return Box.cube(positive(bounds, "b"));
        }
        Vec3 a = vector(bounds, "low");
        Vec3 b = vector(bounds, "high");
        Box box = new Box(a, a).hull(new Box(b, b));
        Vec3 size = box.size();
        if (size.x() == 0 || size.y() == 0 || size.z() == 0) {
            throw Messages.error(bounds.span(), "scene.bounds");
        }
        return box;
    }

    private Paint paint(Term color, Directive directive) {
        return Operands.paint(lowering.shown(color, directive.span()));
    }

    private static Term color(Directive directive, int fallback) {
        Argument color = directive.arguments().get("color");
        return color == null ? Term.color(fallback, directive.span()) : color.term();
    }

    private Color background(Directive background) {
        Argument color = argument(background, "color");
        if (!Operands.paint(lowering.lower(color.term())).isUniform()) {
            notices.add(Messages.notice(color.span(), "color.plain"));
        }
        return colorAt(background, Vec3.ORIGIN);
    }

    /** One colour, where a texture cannot be drawn: the one that it has at the point. */
    private Color colorAt(Directive directive, Vec3 point) {
        List<Field> channels = lowering.lower(color(directive, WHITE));
        double[] shares = new double[3];
        for (int i = 0; i < 3; i++) {
            double share = lowering.valueAt(channels.get(i), point, directive.span());
            shares[i] = share > 0 ? Math.min(share, 1) : 0;
        }
        return new Color(shares[0], shares[1], shares[2]);
    }

    private Vec3 vector(Directive directive, String parameter) {
        Term vector = argument(directive, parameter).term();
        double[] values = new double[3];
        for (int i = 0; i < 3; i++) {
            Term item = vector.operand(i);
            values[i] = lowering.number(Argument.of(item, item.span()), parameter);
        }
        return new Vec3(values[0], values[1], values[2]);
    }

    private double share(Directive directive, String parameter) {
        double value = number(directive, parameter);
        if (value < 0 || value > 1) {
            throw Messages.error(argument(directive, parameter).span(), "number.range", parameter, 0, 1, value)
                    .orDecimalCommaIn(directive.span());
        }
        return value;
    }

    private double positive(Directive directive, String parameter) {
        double value = number(directive, parameter);
        if (value <= 0) {
            throw Messages.error(argument(directive, parameter).span(), "number.positive", parameter, value)
                    .orDecimalCommaIn(directive.span());
        }
        return value;
    }

    /** The argument's value, or the one that the declaration gives it. */
    private double number(Directive directive, String parameter) {
        Argument argument = directive.arguments().get(parameter);
        if (argument != null) {
            return lowering.number(argument, parameter);
        }
        for (Parameter declared : directive.builtin().signature().parameters()) {
            if (declared.name().equals(parameter)) {
                return Double.parseDouble(Objects.requireNonNull(declared.fallback()));
            }
        }
        throw new IllegalArgumentException(directive.builtin() + " has no " + parameter);
    }

    private static Argument argument(Directive directive, String parameter) {
        return Objects.requireNonNull(directive.arguments().get(parameter));
    }

    private static Map<String, Span> spans(Directive directive) {
        Map<String, Span> spans = new HashMap<>();
        directive.arguments().forEach((name, argument) -> spans.put(name, argument.span()));
        return spans;
    }
}
