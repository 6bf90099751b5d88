package org.isolab.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.isolab.files.TextFiles;
import org.isolab.language.Builtins;
import org.isolab.language.Completion;
import org.isolab.language.Diagnostic;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.language.Token;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.isolab.render.trace.Shot;

/** A scene's file as the editor and the commands read it, and perhaps a tiny picture of it. */
record SceneTarget(boolean draws) implements Target {
    private static final int DRAWN_OPERATIONS = 300;

    @Override
    public boolean read(byte[] input) {
        String text = TextFiles.decode(input);
        Token.scan(text);
        Completion.at(text, text.length() / 2);
        Completion.builtinAt(text, text.length() / 2);
        try {
            Program program = Program.parse(text);
            program.warnings().forEach(notice -> check(notice, text));
            List<Sampler> fields = program.samplers();
            fields.forEach(field -> field.valueAt(0.3, -0.7, 1.1));
            if (draws && fields.stream().mapToLong(Sampler::size).sum() < DRAWN_OPERATIONS) {
                Renderer renderer = program.renderer();
                program.diagnostics(renderer.notices()).forEach(notice -> check(notice, text));
                renderer.render(Shot.of(renderer.camera(), 3, 2).withSamples(1).withThreads(1));
            }
            return true;
        } catch (SceneException refusal) {
            check(refusal.diagnostic(), text);
            return false;
        }
    }

    private static void check(Diagnostic told, String text) {
        Target.require(
                told.line() >= 1 && told.column() >= 1 && told.span().end() <= text.length(), "a place in the text");
        Target.require(
                !told.cause().isBlank() && (text.contains("{") || !told.cause().contains("{0}")), "a whole cause");
    }

    @Override
    public List<byte[]> seeds() {
        List<String> scenes = new ArrayList<>(List.of(
                "f(a, b) = a² − b·π\nshow(f(x, y) & sphere(slider(1, 0, 2)), color = “red”)",
                "alpha(0.5); p = (1, 2, 3)/4; show(union([move(box(1, 1, 1), p), ~cylinder(2)(y, z, x)]))",
                "bounds((-1, -1, -1), (1, 1, 1))\ncamera(from = (3, 0, 0))\nground(-1)\nshow(-z)"));
        Builtins.all().forEach(builtin -> scenes.add(builtin.example()));
        return scenes.stream()
                .map(scene -> scene.getBytes(StandardCharsets.UTF_8))
                .toList();
    }
}
