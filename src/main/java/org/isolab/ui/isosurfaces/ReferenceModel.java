package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.isolab.language.Builtin;
import org.isolab.language.Builtins;
import org.isolab.language.Signature;
import org.isolab.text.Texts;

/** The language's reference: its few rules, then every built-in as it is declared. */
final class ReferenceModel {
    /**
     * One thing to look up.
     *
     * @param example a whole scene that shows it
     */
    record Entry(String chapter, String name, String usage, String help, String example) {
        boolean mentions(String word) {
            return (chapter + " " + usage + " " + help).toLowerCase(Locale.ROOT).contains(word);
        }
    }

    private static final Texts TEXTS = Texts.of("reference");
    private static final List<String> BASICS =
            List.of("formula", "name", "function", "union", "intersection", "subtraction", "negation", "substitution");

    private final List<Entry> entries = new ArrayList<>();

    ReferenceModel() {
        for (String key : BASICS) {
            String usage = TEXTS.get(key + ".usage");
            entries.add(new Entry(
                    TEXTS.get("basics"), usage, usage, TEXTS.get(key + ".help"), TEXTS.get(key + ".example")));
        }
        for (Builtin builtin : Builtins.all()) {
            List<String> usages =
                    builtin.signatures().stream().map(Signature::toString).toList();
            entries.add(new Entry(
                    builtin.group().title(),
                    builtin.name(),
                    String.join("\n", usages),
                    builtin.help(),
                    builtin.example()));
        }
    }

    /** The entries that mention every word, the best match of the name first. With no words, all in their order. */
    List<Entry> search(String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        String[] words = wanted.split("\\s+");
        return entries.stream()
                .filter(entry -> Arrays.stream(words).allMatch(entry::mentions))
                .sorted(Comparator.comparing((Entry entry) -> !entry.name().equals(wanted))
                        .thenComparing(entry -> !entry.name().contains(wanted)))
                .toList();
    }
}
