package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isolab.language.Expr.Form;
import org.jspecify.annotations.Nullable;

/** A scene's own names, over the built-in ones. A horizon is the number of own names that a text can see. */
final class Names {
    private static final Set<String> GLSL_NAMES = Set.of("vec2", "vec3", "vec4", "mat2", "mat3", "iTime", "fragCoord");

    private record Entry(int index, Value value, Span span) {}

    private final List<Statement> statements;
    private final Map<String, Entry> own = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Names(List<Statement> statements) {
        this.statements = statements;
    }

    int horizon() {
        return own.size();
    }

    void requireNew(Expr name) {
        Span earlier = definitionOf(name.text());
        if (earlier != null) {
            throw Messages.error(name.span(), "name.twice", name.text(), earlier.line());
        }
    }

    void define(Expr name, Value value) {
        own.put(name.text(), new Entry(own.size(), value, name.span()));
    }

    @Nullable
    Span definitionOf(String name) {
        Entry entry = own.get(name);
        return entry == null ? null : entry.span();
    }

    boolean isUsed(String name) {
        return used.contains(name);
    }

    /** The named values that are fields and not mere numbers, in the scene's order. */
    Map<String, Term> solids() {
        Map<String, Term> solids = new LinkedHashMap<>();
        for (Map.Entry<String, Entry> entry : own.entrySet()) {
            if (entry.getValue().value() instanceof Value.Data data
                    && data.term().isField()
                    && !data.term().isConstant()) {
                solids.put(entry.getKey(), data.term());
            }
        }
        return solids;
    }

    /** @param parameters the names of the parameters round the name, which serve as suggestions */
    Value find(Expr name, int horizon, Collection<String> parameters) {
        Entry entry = own.get(name.text());
        if (entry != null && entry.index() < horizon) {
            used.add(name.text());
            return entry.value();
        }
        Builtin builtin = Builtins.named(name.text());
        if (builtin == null) {
            throw unknown(name, parameters);
        }
        return new Value.Library(builtin);
    }

    /** Checks the names in a function's text, so that a slip shows before the function is first called. */
    OwnFunction function(String name, List<Expr> parameters, Expr body) {
        Map<String, Integer> places = new HashMap<>();
        List<Parameter> declared = new ArrayList<>();
        for (Expr parameter : parameters) {
            places.put(parameter.text(), declared.size());
            declared.add(new Parameter(parameter.text(), Parameter.Type.ANY, false, null));
        }
        boolean formula = true;
        Deque<Expr> pending = new ArrayDeque<>(List.of(body));
        while (!pending.isEmpty()) {
            Expr next = pending.pop();
            boolean calls = next.form() == Form.CALL;
            Expr head = calls ? next.first() : next;
            boolean global = head.form() == Form.NAME && !places.containsKey(head.text());
            formula &= global ? isFormula(find(head, horizon(), places.keySet()), calls) : !calls;
            for (int i = next.parts().size() - 1; i >= (calls && global ? 1 : 0); i--) {
                pending.push(next.parts().get(i));
            }
        }
        return new OwnFunction(new Signature(name, declared, false), places, body, horizon(), formula);
    }

    private static boolean isFormula(Value value, boolean called) {
        if (value instanceof Value.Library library) {
            Builtin builtin = library.builtin();
            return builtin.group() == Group.MATHS
                    && (!builtin.standsAlone() || builtin.name().equals("pi"));
        }
        if (value instanceof Value.Own function) {
            return called && function.function().isFormula();
        }
        return value instanceof Value.Data data && data.term().isConstant();
    }

    private SceneException unknown(Expr name, Collection<String> parameters) {
        String word = name.text();
        Span span = name.span();
        for (Statement statement : statements) {
            Expr defined = statement.name();
            if (defined != null && defined.text().equals(word)) {
                return statement.body().span().holds(span)
                        ? Messages.error(span, "name.recursion", word)
                        : Messages.error(
                                span, "name.later", word, defined.span().line());
            }
        }
        Set<String> visible = new LinkedHashSet<>(parameters);
        visible.addAll(own.keySet());
        Builtins.all().forEach(builtin -> visible.add(builtin.name()));
        String latin = NearMiss.inLatin(word);
        for (String candidate : visible) {
            boolean anyCase = !own.containsKey(candidate) && !parameters.contains(candidate);
            if (anyCase
                    ? candidate.equalsIgnoreCase(latin)
                    : NearMiss.inLatin(candidate).equals(latin)) {
                return Messages.mendable(span, candidate, "name.cyrillic", word);
            }
        }
        if (GLSL_NAMES.contains(word)) {
            return Messages.error(span, "foreign.glsl");
        }
        if (CssColors.names().contains(word.toLowerCase(Locale.ROOT))) {
            return Messages.mendable(span, '"' + word + '"', "color.quotes");
        }
        String meant = word.equals("e") ? "exp(1)" : runTogether(word, visible);
        meant = meant == null ? NearMiss.among(word, visible) : meant;
        return meant == null
                ? Messages.error(span, "name.unknown", word)
                : Messages.mendable(span, meant, "name.meant", word);
    }

    /** Reads {@code xy} as {@code x*y}, and {@code x2} as {@code x^2}. */
    private static @Nullable String runTogether(String word, Set<String> visible) {
        if (word.matches("[xyz][2-9]")) {
            return word.charAt(0) + "^" + word.charAt(1);
        }
        if (word.length() > 3) {
            return null;
        }
        List<String> letters = word.chars().mapToObj(Character::toString).toList();
        boolean known = letters.stream().allMatch(letter -> visible.contains(letter) || letter.equals("π"));
        return known && letters.size() > 1 ? String.join("*", letters) : null;
    }
}
