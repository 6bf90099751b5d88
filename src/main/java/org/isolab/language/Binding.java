package org.isolab.language;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.isolab.language.Term.Kind;
import org.jspecify.annotations.Nullable;

/** A call's arguments, matched to the parameters of the signature that fits them. */
final class Binding {
    private final Signature signature;
    private final @Nullable Argument[] slots;
    private final List<Argument> further = new ArrayList<>();

    private Binding(Signature signature) {
        this.signature = signature;
        this.slots = new Argument[signature.parameters().size()];
    }

    /** @param anyCase whether the names of parameters match in any letter case, as those of built-ins do */
    static Binding of(List<Signature> signatures, List<Argument> written, Span call, boolean anyCase) {
        List<Argument> arguments = signatures.get(0).variadic() ? spread(written, Kind.LIST) : written;
        Signature chosen = fitting(signatures, arguments, anyCase);
        if (chosen == null) {
            List<Argument> spread = spread(written, Kind.VECTOR);
            chosen = fitting(signatures, spread, anyCase);
            arguments = chosen == null ? arguments : spread;
        }
        Binding binding = new Binding(chosen == null ? signatures.get(signatures.size() - 1) : chosen);
        binding.fill(arguments, signatures, call, anyCase);
        return binding;
    }

    Signature signature() {
        return signature;
    }

    /** Null for an optional parameter that is left out. */
    @Nullable
    Argument get(int parameter) {
        return slots[parameter];
    }

    /** The arguments after a variadic signature's first two. */
    List<Argument> further() {
        return further;
    }

    private void fill(List<Argument> arguments, List<Signature> signatures, Span call, boolean anyCase) {
        int positional = signature.variadic() ? 2 : slots.length;
        int free = 0;
        for (Argument argument : arguments) {
            String label = argument.label();
            if (label != null) {
                int index = indexOf(signature, label, anyCase);
                if (index < 0) {
                    throw unknownLabel(label, argument.span(), signatures);
                }
                if (slots[index] != null) {
                    throw Messages.error(argument.span(), "call.twice", label, usage(signatures))
                            .orDecimalCommaIn(call);
                }
                slots[index] = argument;
                continue;
            }
            while (free < positional && slots[free] != null) {
                free++;
            }
            if (free < positional) {
                slots[free] = argument;
            } else if (signature.variadic()) {
                further.add(argument);
            } else {
                throw Messages.error(argument.span(), "call.tooMany", signature.name(), usage(signatures))
                        .orDecimalCommaIn(call);
            }
        }
        for (int i = 0; i < slots.length; i++) {
            Parameter parameter = signature.parameters().get(i);
            if (slots[i] == null && !parameter.optional()) {
                throw Messages.error(call, "call.missing", signature.name(), parameter.name(), usage(signatures))
                        .orDecimalCommaIn(signatures.size() > 1 ? call : Span.BEGINNING);
            }
        }
    }

    private SceneException unknownLabel(String label, Span argument, List<Signature> signatures) {
        List<String> names = new ArrayList<>();
        for (Signature each : signatures) {
            each.parameters().forEach(parameter -> names.add(parameter.name()));
        }
        Span span = new Span(argument.start(), argument.start() + label.length(), argument.line(), argument.column());
        span = argument.holds(span) ? span : argument;
        String meant = names.contains(label) ? null : NearMiss.among(label, names);
        return meant == null
                ? Messages.error(span, "call.label", signature.name(), label, usage(signatures))
                : Messages.mendable(span, meant, "call.labelMeant", signature.name(), label);
    }

    private static @Nullable Signature fitting(List<Signature> signatures, List<Argument> arguments, boolean anyCase) {
        for (Signature signature : signatures) {
            boolean fits = arguments.size() >= signature.required()
                    && (signature.variadic()
                            || arguments.size() <= signature.parameters().size());
            for (int i = 0; fits && i < arguments.size(); i++) {
                String label = arguments.get(i).label();
                fits = label == null || indexOf(signature, label, anyCase) >= 0;
            }
            if (fits) {
                return signature;
            }
        }
        return null;
    }

    /** Lets a list stand for its items, as in {@code union([a, b])}, or a vector, as in {@code move(f, p)}. */
    private static List<Argument> spread(List<Argument> arguments, Kind kind) {
        List<Argument> spread = new ArrayList<>();
        for (Argument argument : arguments) {
            if (argument.label() == null
                    && argument.is(kind)
                    && (kind == Kind.LIST || argument.term().operands().size() == 3)) {
                if (spread.size() + argument.term().operands().size() > Limits.STEPS) {
                    throw Messages.error(argument.span(), "limit.steps", Limits.STEPS);
                }
                for (Term item : argument.term().operands()) {
                    spread.add(Argument.of(item, argument.span()));
                }
            } else {
                spread.add(argument);
            }
        }
        return spread;
    }

    private static int indexOf(Signature signature, String label, boolean anyCase) {
        for (int i = 0; i < signature.parameters().size(); i++) {
            String name = signature.parameters().get(i).name();
            if (anyCase ? name.equalsIgnoreCase(label) : name.equals(label)) {
                return i;
            }
        }
        return -1;
    }

    private static String usage(List<Signature> signatures) {
        StringJoiner all = new StringJoiner(" " + Messages.TEXTS.get("call.or") + " ");
        signatures.forEach(signature -> all.add(signature.toString()));
        return all.toString();
    }
}
