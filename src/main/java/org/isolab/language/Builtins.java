package org.isolab.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every built-in of the language. */
public final class Builtins {
    private static final Map<String, Builtin> BY_NAME = index(
            MathsLibrary.algebra(),
            MathsLibrary.trigonometry(),
            MathsLibrary.shaping(),
            SolidLibrary.solids(),
            SolidLibrary.gallery(),
            SolidLibrary.figures(),
            OperationLibrary.sets(),
            OperationLibrary.blends(),
            OperationLibrary.offsets(),
            SolidLibrary.sweeps(),
            OperationLibrary.transforms(),
            SceneLibrary.textures(),
            SceneLibrary.statements());
    private static final List<Builtin> ALL = List.copyOf(BY_NAME.values());

    private Builtins() {}

    /** In the order of the reference. */
    public static List<Builtin> all() {
        return ALL;
    }

    public static List<Builtin> in(Group group) {
        return ALL.stream().filter(builtin -> builtin.group() == group).toList();
    }

    /** The built-in of that name, in any letter case. */
    public static @Nullable Builtin named(String name) {
        return BY_NAME.get(name.equals("π") ? "pi" : name.toLowerCase(Locale.ROOT));
    }

    private static Map<String, Builtin> index(Chapter... chapters) {
        Map<String, Builtin> byName = new LinkedHashMap<>();
        for (Chapter chapter : chapters) {
            for (Builtin builtin : chapter.builtins()) {
                if (byName.put(builtin.name(), builtin) != null) {
                    throw new IllegalStateException("declared twice: " + builtin);
                }
            }
        }
        return Collections.unmodifiableMap(byName);
    }
}
