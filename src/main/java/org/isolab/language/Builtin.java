package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isolab.language.Term.Kind;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Paint;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** A name that every scene knows. {@link Builtins} has them all. */
public final class Builtin {
    private static final Texts HELP = Texts.of("builtins");

    /** Builds a field from a call's operands. */
    interface Shape {
        Field of(Operands operands);
    }

    /** Builds a colour from a call's operands. */
    interface Texture {
        Paint of(Operands operands);
    }

    private final String name;
    private final Group group;
    private final Role role;
    private final List<Signature> signatures;
    private final String example;
    private final Kind kind;
    private final @Nullable Shape shape;
    private final @Nullable Texture texture;

    /** @param declaration {@code name(parameters)}, with a bar between the parameters of one signature and the next */
    Builtin(
            Group group,
            Role role,
            String declaration,
            String example,
            Kind kind,
            @Nullable Shape shape,
            @Nullable Texture texture) {
        int open = declaration.indexOf('(');
        this.name = declaration.substring(0, open);
        List<Signature> declared = new ArrayList<>();
        for (String parameters :
                declaration.substring(open + 1, declaration.length() - 1).split("\\|", -1)) {
            declared.add(Signature.declared(name, parameters));
        }
        this.signatures = List.copyOf(declared);
        this.group = group;
        this.role = role;
        this.example = example;
        this.kind = kind;
        this.shape = shape;
        this.texture = texture;
    }

    /** In lower case. */
    public String name() {
        return name;
    }

    public Group group() {
        return group;
    }

    public Role role() {
        return role;
    }

    /** The ways to call it; most have one. */
    public List<Signature> signatures() {
        return signatures;
    }

    /** The first way to call it. */
    public Signature signature() {
        return signatures.get(0);
    }

    /** One line, in the user's language. */
    public String help() {
        return HELP.get(name);
    }

    /** A whole scene that shows it at work. */
    public String example() {
        return example;
    }

    /** Whether its bare name is a value, as {@code pi} and {@code heart} are. */
    boolean standsAlone() {
        return role != Role.SCENE && signature().required() == 0;
    }

    /** The kind of term that a call of it becomes. */
    Kind kind() {
        return kind;
    }

    List<Parameter> parametersFor(int count) {
        for (Signature signature : signatures) {
            if (signature.parameters().size() == count) {
                return signature.parameters();
            }
        }
        throw new IllegalArgumentException(name + " does not take " + count + " operands");
    }

    /** One field, or the three of a colour. */
    List<Field> build(Operands operands) {
        if (shape != null) {
            return List.of(shape.of(operands));
        }
        Paint paint = Objects.requireNonNull(texture, name).of(operands);
        return List.of(paint.red(), paint.green(), paint.blue());
    }

    @Override
    public String toString() {
        return name;
    }
}
