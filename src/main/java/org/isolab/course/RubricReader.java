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

    static Rubric read(Yaml lab) throws LabException {
        Yaml rubric = lab.get("rubric").allowing(List.of("cap", "items"));
        List<Item> items = new ArrayList<>();
        for (Yaml item : rubric.get("items").items()) {
            items.add(item(item, items.stream().map(Item::id).toList()));
        }
        return new Rubric(rubric.get("cap").number(0, MOST_POINTS), items, readings(lab.get("readings")));
    }

    private static Item item(Yaml item, List<String> earlier) throws LabException {
        item.allowing(List.of("id", "points", "after", "needs", "each", "past"));
        String id = item.get("id").text();
        if (earlier.contains(id)) {
            throw item.get("id").mistake("item.twice", id);
        }
        String after = item.find("after").isPresent() ? item.get("after").text() : null;
        if (after != null && !earlier.contains(after)) {
            throw item.get("after").mistake("item.after", after);
        }
        if (item.find("needs").isPresent() == item.find("each").isPresent()) {
            throw item.mistake("item.rule");
        }
        Item.Rule rule = item.find("needs").isPresent() ? all(item) : each(item);
        return new Item(id, item.get("points").number(0, MOST_POINTS), after, rule);
    }

    private static Item.Rule all(Yaml item) throws LabException {
        if (item.find("past").isPresent()) {
            throw item.get("past").mistake("item.past");
        }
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
