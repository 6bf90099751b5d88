package org.isolab.ui.insight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.language.Show;
import org.isolab.language.Term;
import org.isolab.language.Token;
import org.isolab.preview.Exhibit;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Renderer;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.shell.Workbench;

/** The named solid at the caret, by itself, in its place under the picture's camera. */
final class AloneModel implements AutoCloseable {
    private record Part(String caption, Exhibit exhibit) {}

    private final PictureModel picture;
    private final BooleanProperty enabled;
    private final Latest<Part> part;

    AloneModel(Workbench workbench, PictureModel leader) {
        picture = PictureModel.beside(leader, workbench);
        enabled = workbench.settings().flag("solid.alone", true);
        part = new Latest<>(workbench.ui(), "alone");
        part.value().addListener((property, old, now) -> {
            picture.clear();
            now.ifPresent(found -> picture.show(found.exhibit(), false));
        });
        enabled.addListener((property, old, on) -> part.clear());
    }

    PictureModel picture() {
        return picture;
    }

    BooleanProperty enabled() {
        return enabled;
    }

    /** Empty while no solid is shown. */
    ObservableValue<String> caption() {
        return part.value().map(found -> found.map(Part::caption).orElse(""));
    }

    void pointAt(Optional<Shown> scene, int caret) {
        if (scene.isEmpty() || caret < 0 || !enabled.get()) {
            part.clear();
        } else {
            part.restart(() -> partAt(scene.get(), caret));
        }
    }

    private static Optional<Part> partAt(Shown shown, int caret) {
        Program program = shown.program();
        return Token.scan(program.text()).stream()
                .filter(token -> token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.DEFINITION)
                .map(Token::span)
                .filter(span -> span.start() <= caret && caret <= span.end())
                .findFirst()
                .map(span -> span.in(program.text()))
                .flatMap(name -> solidNamed(program, name, caret).flatMap(term -> part(shown, name, term)));
    }

    /** For one of the scene's functions, its call at the caret, or else its first. */
    private static Optional<Term> solidNamed(Program program, String name, int caret) {
        return Optional.ofNullable(program.namedSolids().get(name))
                .or(() -> Term.postOrder(
                                program.shows().stream().map(Show::solid).toList())
                        .stream()
                        .filter(term -> name.equals(term.name()) && term.isField() && !term.isConstant())
                        .min(Comparator.comparing(term ->
                                term.span().start() > caret || term.span().end() < caret)));
    }

    /** A solid without end is cut a little beyond the scene, so that it can be seen from the scene's camera. */
    private static Optional<Part> part(Shown shown, String name, Term term) {
        try {
            Field field = shown.program().field(term);
            Box cut = shown.program().scene().solids().get(0).cut();
            Renderer renderer = Renderer.of(Scene.of(List.of(new Solid(field, Material.DEFAULT, cut))));
            List<Notice.Kind> notices =
                    renderer.notices().stream().map(Notice::kind).toList();
            String key = notices.contains(Notice.Kind.EMPTY) ? "alone.empty" : "alone";
            if (notices.contains(Notice.Kind.ENDLESS)) {
                Box bounds = shown.renderer().bounds();
                Box around = bounds.grown(0.05 * bounds.diagonal());
                renderer = Renderer.of(Scene.of(List.of(new Solid(field, Material.DEFAULT, around))));
                key = "alone.endless";
            }
            var exhibit = new Exhibit(renderer, shown.exhibit().home(), false);
            return Optional.of(new Part(Insight.TEXTS.get(key, name), exhibit));
        } catch (SceneException | FieldTooLargeException undrawable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        part.close();
        picture.close();
    }
}
