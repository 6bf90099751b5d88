package org.isolab.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.PovScene;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.jspecify.annotations.Nullable;

/** A scene's text, understood. Immutable, and safe to share between threads. */
public final class Program {
    private final String text;
    private final Stage stage;
    private final Map<String, Term> namedSolids;
    private final List<Slider> sliders;
    private final List<Diagnostic> warnings;

    private Program(String text, Reading reading) {
        this.text = text;
        this.stage = new Stage(reading.directives);
        this.namedSolids = Collections.unmodifiableMap(reading.names.solids());
        this.sliders = reading.sliders.all(stage.lowering);
        List<Diagnostic> notices = new ArrayList<>(reading.notices);
        notices.addAll(stage.notices);
        notices.sort(Comparator.comparingInt(notice -> notice.span().start()));
        this.warnings = List.copyOf(notices);
    }

    /**
     * Reads a scene; quick enough to run on each keystroke.
     *
     * @throws SceneException at the text's first error, or where it passes one of the {@link Limits}
     */
    public static Program parse(String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw Messages.error(Span.BEGINNING, "limit.text", Limits.TEXT_LENGTH);
        }
        List<Lexeme> lexemes = Lexer.scan(text);
        checkSteps(lexemes);
        List<Statement> statements;
        try {
            statements = Parser.parse(text, lexemes);
        } catch (SceneException error) {
            throw Slips.explainSyntax(error, lexemes);
        }
        try {
            return new Program(text, new Reading(text, lexemes, statements));
        } catch (SceneException error) {
            throw Slips.explain(error, lexemes);
        }
    }

    /** The tree of a text that is past this limit as it stands would not fit in a small heap. */
    private static void checkSteps(List<Lexeme> lexemes) {
        int steps = 0;
        for (Lexeme lexeme : lexemes) {
            if ("()[],=;".indexOf(lexeme.symbol()) < 0 && ++steps > Limits.STEPS) {
                throw Messages.error(lexeme.span(), "limit.steps", Limits.STEPS);
            }
        }
    }

    public String text() {
        return text;
    }

    /** The scene as it is written. Its solids, grounds and lights are in the order of the text. */
    public Scene scene() {
        return stage.scene;
    }

    /**
     * The scene with terms replaced wherever they are used: a field by a field, a colour by a colour. Replacements apply
     * inside replacements too, so one may be made of its term's operands, but not of that term itself; to keep the term,
     * use a {@linkplain Term#withOperands copy}. A solid that no replacement touches stays the same object.
     */
    public Scene scene(Map<Term, Term> replacements) {
        Lowering lowering = stage.lowering.with(replacements);
        List<Solid> solids = new ArrayList<>();
        for (Show show : stage.shows) {
            Solid solid = scene().solids().get(solids.size());
            Solid changed = new Solid(lowering.field(show.solid()), material(show, lowering), solid.cut());
            solids.add(changed.equals(solid) ? solid : changed);
        }
        List<Ground> grounds = new ArrayList<>();
        for (Show ground : stage.grounds) {
            grounds.add(new Ground(scene().grounds().get(grounds.size()).z(), material(ground, lowering)));
        }
        return scene().withSolids(solids).withGrounds(grounds);
    }

    /**
     * The field of one of this program's terms, or of a new term made from them, with this scene's alpha.
     *
     * @throws SceneException if the term is not shown and has an error that only lowering finds
     */
    public Field field(Term term) {
        return field(term, Map.of());
    }

    /** As {@link #field(Term)}, with terms replaced as in {@link #scene(Map)}. */
    public Field field(Term term, Map<Term, Term> replacements) {
        return stage.lowering.with(replacements).field(term);
    }

    /** The paint of a colour or a texture. */
    public Paint paint(Term color) {
        if (!color.isColor()) {
            throw new IllegalArgumentException("not a colour: " + color);
        }
        return Operands.paint(stage.lowering.with(Map.of()).lower(color));
    }

    /**
     * The scene, ready to draw. This is slow next to parsing, so keep the result.
     *
     * @throws SceneException if a solid is too large for the renderer
     */
    public Renderer renderer() {
        try {
            return Renderer.of(scene());
        } catch (FieldTooLargeException tooLarge) {
            // The renderer does not say which solid it was, but that solid's sampler fails as well.
            List<Sampler> fitting = samplers();
            throw tooLarge(tooLarge, fitting.size() - 1);
        }
    }

    /**
     * New samplers of the shown solids' fields, which are not cut by the bounds.
     *
     * @throws SceneException if a solid is too large for the renderer
     */
    public List<Sampler> samplers() {
        List<Sampler> samplers = new ArrayList<>();
        try {
            scene().solids().forEach(solid -> samplers.add(Sampler.of(solid.field())));
        } catch (FieldTooLargeException tooLarge) {
            throw tooLarge(tooLarge, samplers.size());
        }
        return samplers;
    }

    /** What POV-Ray could not take of this scene, in words. */
    public List<Diagnostic> diagnostics(PovScene exported) {
        return exported.losses().stream()
                .map(loss -> Messages.notice(
                        (loss.kind() == PovScene.Kind.GROUND_NOISE ? grounds() : shows())
                                .get(loss.index())
                                .span(),
                        "export." + loss.kind().name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** The renderer's notices about this scene in words, each once and at its solid's {@code show}. */
    public List<Diagnostic> diagnostics(List<Notice> notices) {
        return notices.stream()
                .distinct()
                .map(notice -> Messages.notice(
                        stage.shows.get(notice.solid()).span(),
                        "notice." + notice.kind().name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** One for each of the scene's solids; there is at least one. */
    public List<Show> shows() {
        return Collections.unmodifiableList(stage.shows);
    }

    /** One for each of the scene's grounds. */
    public List<Show> grounds() {
        return Collections.unmodifiableList(stage.grounds);
    }

    /** Where each of the scene's lights is written. */
    public List<Span> lightSpans() {
        return Collections.unmodifiableList(stage.lights);
    }

    /** Where the {@code camera} statement is written, if there is one. */
    public @Nullable Span cameraSpan() {
        return stage.spanOf("camera");
    }

    /** The scene's own names for fields that depend on the point, shown or not, in the order of the text. */
    public Map<String, Term> namedSolids() {
        return namedSolids;
    }

    /** In the order of the text. */
    public List<Slider> sliders() {
        return sliders;
    }

    /** Notices about the text itself: what is valid but probably not meant, such as a call whose result is unused. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    private SceneException tooLarge(FieldTooLargeException cause, int solid) {
        return Messages.error(stage.shows.get(solid).span(), "limit.solid", cause.limit());
    }

    private static Material material(Show show, Lowering lowering) {
        Paint paint = Operands.paint(lowering.lower(show.color()));
        return paint.equals(show.material().paint())
                ? show.material()
                : show.material().withPaint(paint);
    }
}
