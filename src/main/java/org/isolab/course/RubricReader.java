package org.isolab.course;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isolab.course.effect.Feature;
import org.isolab.course.effect.Readings;
import org.isolab.course.surface.Likeness;
import org.isolab.course.surface.Trivial;
import org.isolab.language.Builtin;
import org.isolab.language.Builtins;
import org.isolab.language.Program;
import org.isolab.language.Role;
import org.isolab.language.SceneException;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Vec3;

/** Reads the rubric and the readings of a lab's file. */
final class RubricReader {
    private static final double MOST_POINTS = 10_000;
    private static final int MOST_THINGS = 100;
    private static final List<Feature> FEATURES = List.of(Feature.values());
    private static final List<String> READINGS = List.of(
            "views",
            "picture-height",
            "colour-change",
            "trivial-within",
            "same-within",
            "trivial",
            "textbook",
            "revolved-is-new",
            "operations-by-hand",
            "transform-of-trivial",
            "ground-texture",
            "work-limit");

    private RubricReader() {}

    static Rubric read(Yaml lab, List<Step> steps, Yaml standardReadings) throws LabException {
        Optional<Yaml> own = lab.find("readings");
        Readings readings = readings(own.isPresent() ? own.get().over(standardReadings) : standardReadings);
        boolean hasFree = steps.stream().anyMatch(Step::free);
        if (lab.find("rubric").isEmpty() && !hasFree) {
            List<Item> aPointEach = steps.stream()
                    .map(step -> new Item(step.id(), 1, null, new Item.Steps(List.of(step.id()))))
                    .toList();
            return new Rubric(steps.size(), aPointEach, readings);
        }
        Yaml rubric = lab.get("rubric").allowing(List.of("cap", "items"));
        List<Item> items = new ArrayList<>();
        for (Yaml item : rubric.get("items").items()) {
            items.add(item(item, items.stream().map(Item::id).toList(), steps));
        }
        if (hasFree && items.stream().allMatch(item -> item.rule() instanceof Item.Steps)) {
            throw rubric.get("items").mistake("item.none.for.free");
        }
        boolean bounded = items.stream().noneMatch(item -> item.rule() instanceof Item.Each);
        double cap = bounded && rubric.find("cap").isEmpty()
                ? items.stream().mapToDouble(Item::points).sum()
                : rubric.get("cap").number(0, MOST_POINTS);
        return new Rubric(cap, items, readings);
    }

    private static Item item(Yaml item, List<String> earlier, List<Step> steps) throws LabException {
        item.allowing(List.of("id", "points", "after", "steps", "needs", "each", "past"));
        String id = item.get("id").text();
        if (earlier.contains(id)) {
            throw item.get("id").mistake("item.twice", id);
        }
        String after = item.find("after").isPresent() ? item.get("after").text() : null;
        if (after != null && !earlier.contains(after)) {
            throw item.get("after").mistake("item.after", after);
        }
        return new Item(id, item.get("points").number(0, MOST_POINTS), after, rule(item, steps));
    }

    private static Item.Rule rule(Yaml item, List<Step> steps) throws LabException {
        List<String> kinds = item.entries().keySet().stream()
                .filter(List.of("steps", "needs", "each")::contains)
                .toList();
        if (kinds.size() != 1) {
            throw item.mistake("item.rule");
        }
        if (item.find("past").isPresent() && !kinds.contains("each")) {
            throw item.get("past").mistake("item.past");
        }
        if (kinds.contains("steps")) {
            return steps(item.get("steps"), steps);
        }
        if (steps.stream().noneMatch(Step::free)) {
            throw item.get(kinds.get(0)).mistake("item.no.free", kinds.get(0));
        }
        return kinds.contains("needs") ? all(item) : each(item);
    }

    private static Item.Rule steps(Yaml named, List<Step> steps) throws LabException {
        List<String> ids = new ArrayList<>();
        for (Yaml id : named.items()) {
            ids.add(id.choose(id.text(), steps, Step::id).id());
        }
        if (ids.isEmpty()) {
            throw named.mistake("item.rule");
        }
        return new Item.Steps(ids);
    }

    private static Item.Rule all(Yaml item) throws LabException {
        List<Item.Need> needs = new ArrayList<>();
        for (var entry : item.get("needs").entries().entrySet()) {
            Feature feature = entry.getValue().choose(entry.getKey(), FEATURES, Feature::key);
            needs.add(new Item.Need(feature, entry.getValue().whole(1, feature.isCounted() ? MOST_THINGS : 1)));
        }
        if (needs.isEmpty()) {
            throw item.get("needs").mistake("item.rule");
        }
        return new Item.All(needs);
    }

    private static Item.Rule each(Yaml item) throws LabException {
        List<Feature> features = new ArrayList<>();
        for (Yaml name : item.get("each").items()) {
            Feature feature = name.choose(name.text(), FEATURES, Feature::key);
            if (features.contains(feature)) {
                throw name.mistake("item.repeated", name.text());
            }
            features.add(feature);
        }
        if (features.isEmpty()) {
            throw item.get("each").mistake("item.rule");
        }
        Optional<Yaml> past = item.find("past");
        return new Item.Each(features, past.isPresent() ? past.get().whole(0, MOST_THINGS) : 0);
    }

    private static Readings readings(Yaml readings) throws LabException {
        readings.allowing(READINGS);
        List<Vec3> views = new ArrayList<>();
        for (Yaml view : readings.get("views").items()) {
            views.add(direction(view));
        }
        Set<Trivial> trivial = EnumSet.noneOf(Trivial.class);
        for (Yaml name : readings.get("trivial").items()) {
            trivial.add(name.choose(
                    name.text(), List.of(Trivial.values()), kind -> kind.name().toLowerCase(Locale.ROOT)));
        }
        return new Readings(
                views,
                readings.get("picture-height").whole(120, 2160),
                readings.get("colour-change").whole(1, 255),
                new Likeness(
                        readings.get("trivial-within").number(1e-6, 0.1),
                        readings.get("same-within").number(1e-5, 0.1)),
                trivial,
                textbook(readings.get("textbook")),
                readings.get("revolved-is-new").flag(),
                readings.get("operations-by-hand").flag(),
                readings.get("transform-of-trivial").flag(),
                readings.get("ground-texture").flag(),
                (long) (readings.get("work-limit").number(0.001, 1e9) * 1e6));
    }

    private static Map<String, List<Field>> textbook(Yaml textbook) throws LabException {
        List<Builtin> surfaces = Builtins.all().stream()
                .filter(builtin -> builtin.role() == Role.SURFACE)
                .toList();
        Map<String, List<Field>> formulas = new HashMap<>();
        for (var entry : textbook.entries().entrySet()) {
            List<Field> fields = new ArrayList<>();
            for (Yaml formula : entry.getValue().items()) {
                try {
                    Program program = Program.parse("show(" + formula.text() + ")");
                    fields.add(program.scene().solids().get(0).field());
                } catch (SceneException error) {
                    throw formula.mistake("formula", error.diagnostic().cause());
                }
            }
            formulas.put(
                    entry.getValue()
                            .choose(entry.getKey(), surfaces, Builtin::name)
                            .name(),
                    List.copyOf(fields));
        }
        return formulas;
    }

    private static Vec3 direction(Yaml view) throws LabException {
        List<Yaml> angles = view.items();
        if (angles.size() != 2) {
            throw view.mistake("view.pair");
        }
        double round = StrictMath.toRadians(angles.get(0).number(-360, 360));
        double up = StrictMath.toRadians(angles.get(1).number(-90, 90));
        return new Vec3(
                StrictMath.cos(round) * StrictMath.cos(up),
                StrictMath.sin(round) * StrictMath.cos(up),
                StrictMath.sin(up));
    }
}
