package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isolab.language.Expr.Form;
import org.isolab.language.Value.Directive;

/** One pass through a scene's statements: defines its names, and collects what it tells the stage to do. */
final class Reading {
    final Names names;
    final Sliders sliders = new Sliders();
    final List<Directive> directives = new ArrayList<>();
    final List<Diagnostic> notices = new ArrayList<>();

    private final String text;
    private final Evaluator evaluator;

    Reading(String text, List<Lexeme> lexemes, List<Statement> statements) {
        this.text = text;
        names = new Names(statements);
        evaluator = new Evaluator(text, names, sliders);
        for (Statement statement : statements) {
            read(statement);
        }
        if (directives.stream()
                .noneMatch(directive -> directive.builtin().name().equals("show"))) {
            throw Slips.explainSyntax(nothingShown(statements), lexemes);
        }
        noteIdleSettings(statements);
        noteDecimalCommas(lexemes);
    }

    private void read(Statement statement) {
        Expr name = statement.name();
        Expr body = statement.body();
        if (name == null) {
            carryOut(body);
            return;
        }
        names.requireNew(name);
        sliders.within(body.span(), name.text());
        if (statement.parameters() != null) {
            names.define(name, new Value.Own(names.function(name.text(), statement.parameters(), body)));
            return;
        }

        Value value = evaluator.evaluate(body);
        if (value instanceof Directive directive) {
            throw Messages.error(
                    body.span(), "use.statement", directive.builtin().name());
        }
        if (value instanceof Value.Data data) {
            evaluator.name(data.term(), name.text());
        }
        names.define(name, value);
    }

    private void carryOut(Expr call) {
        sliders.within(call.span(), call.form() == Form.CALL ? call.first().text() : "");
        Value value = evaluator.evaluate(call);
        if (value instanceof Directive directive) {
            directives.add(directive);
            return;
        }
        Term unused = new Argument(null, value, call.span()).term();
        SceneException idle = unused.isField() && !unused.isConstant()
                ? Messages.mendable(call.span(), "show(" + call.span().in(text) + ")", "scene.idleSolid")
                : Messages.error(call.span(), "scene.idle");
        if (call.form() != Form.CALL) {
            throw idle;
        }
        notices.add(idle.diagnostic());
    }

    private SceneException nothingShown(List<Statement> statements) {
        Span hiding = names.definitionOf("show");
        if (hiding != null) {
            return Messages.error(hiding, "name.hides", "show", hiding.line());
        }
        for (Diagnostic idle : notices) {
            if (idle.suggestion() != null) {
                return Messages.mendable(idle.span(), idle.suggestion(), "scene.noShow");
            }
        }
        Map<String, Term> solids = names.solids();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Expr name = statements.get(i).name();
            if (name != null && solids.containsKey(name.text())) {
                return Messages.error(name.span(), "scene.noShow", "show(" + name.text() + ")");
            }
        }
        return Messages.error(Span.BEGINNING, "scene.noShow", "show(sphere(1))");
    }

    /** {@code alpha = 1} is valid, but only defines a name. */
    private void noteIdleSettings(List<Statement> statements) {
        for (Statement statement : statements) {
            Expr name = statement.name();
            if (name != null && Stage.standsOnce(name.text()) && !names.isUsed(name.text())) {
                notices.add(Messages.notice(name.span(), "scene.idleSetting", name.text()));
            }
        }
    }

    private void noteDecimalCommas(List<Lexeme> lexemes) {
        for (int i = 0; i < lexemes.size(); i++) {
            Diagnostic advice = Slips.zeroSize(lexemes, i);
            Builtin builtin =
                    advice == null ? null : Builtins.named(lexemes.get(i).text());
            boolean sized = builtin != null
                    && List.of(Role.TRIVIAL_SOLID, Role.SURFACE, Role.PLANE_FIGURE)
                            .contains(builtin.role())
                    && !builtin.name().equals("quadric");
            if (advice != null && sized && names.definitionOf(lexemes.get(i).text()) == null) {
                notices.add(advice);
            }
        }
    }
}
