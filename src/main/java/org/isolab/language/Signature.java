package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * One way to call a function.
 *
 * @param variadic whether any number of further arguments may follow the first two; other parameters then go by name
 */
public record Signature(String name, List<Parameter> parameters, boolean variadic) {
    public Signature {
        parameters = List.copyOf(parameters);
    }

    /** Reads parameters that commas part, as {@link Parameter#declared} has them, and {@code ...}. */
    static Signature declared(String name, String declaration) {
        List<Parameter> parameters = new ArrayList<>();
        for (String word : declaration.split(",", -1)) {
            if (!word.isBlank() && !word.endsWith("...")) {
                parameters.add(Parameter.declared(word.strip()));
            }
        }
        return new Signature(name, parameters, declaration.contains("..."));
    }

    int required() {
        int count = 0;
        for (Parameter parameter : parameters) {
            count += parameter.optional() ? 0 : 1;
        }
        return count;
    }

    /** As the reference shows it: {@code torus(major, minor)}. */
    @Override
    public String toString() {
        StringJoiner all = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
        for (int i = 0; i < parameters.size(); i++) {
            all.add(parameters.get(i).toString());
            if (variadic && i == 1) {
                all.add("...");
            }
        }
        return all.toString();
    }
}
