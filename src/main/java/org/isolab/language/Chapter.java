package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import org.isolab.language.Term.Kind;

/** Declares the built-ins of one group. An example that has no {@code show} of its own is put inside one. */
final class Chapter {
    private final Group group;
    private final List<Builtin> builtins = new ArrayList<>();

    Chapter(Group group) {
        this.group = group;
    }

    Chapter field(Role role, String declaration, String example, Builtin.Shape shape) {
        builtins.add(new Builtin(group, role, declaration, scene(example), Kind.CALL, shape, null));
        return this;
    }

    /** Another spelling of a coordinate, a number or an operator. */
    Chapter spelling(Role role, String declaration, String example, Kind kind) {
        builtins.add(new Builtin(group, role, declaration, scene(example), kind, null, null));
        return this;
    }

    Chapter texture(String declaration, String example, Builtin.Texture texture) {
        builtins.add(new Builtin(group, Role.TEXTURE, declaration, example, Kind.CALL, null, texture));
        return this;
    }

    Chapter statement(String declaration, String example) {
        builtins.add(new Builtin(group, Role.SCENE, declaration, example, Kind.CALL, null, null));
        return this;
    }

    List<Builtin> builtins() {
        return builtins;
    }

    private static String scene(String example) {
        return example.contains("show(") ? example : "show(".concat(example).concat(")");
    }
}
