package org.isolab.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isolab.text.Texts;

/** A lab's texts, by dotted key. Each file of texts replaces those that it gives and leaves the rest. */
final class Wording {
    private final Map<String, String> texts = new HashMap<>();

    /** Takes the standard reasons, which also fix what reasons there are. */
    Wording(Yaml standard) throws LabException {
        take("reasons", standard.get("reasons"), standard.get("reasons"));
    }

    void addReasons(Yaml file, Yaml standard) throws LabException {
        take("reasons", file.get("reasons"), standard.get("reasons"));
    }

    void add(Yaml file, Yaml standard) throws LabException {
        file.allowing(List.of("title", "task", "steps", "items", "reasons"));
        for (var entry : file.entries().entrySet()) {
            Yaml value = entry.getValue();
            if (entry.getKey().equals("items")) {
                for (var title : value.entries().entrySet()) {
                    texts.put("items." + title.getKey(), title.getValue().text());
                }
            } else if (!entry.getKey().equals("steps")) {
                take(entry.getKey(), value, standard.get(entry.getKey()));
            }
        }
    }

    private void take(String key, Yaml value, Yaml standard) throws LabException {
        if (!standard.isMap()) {
            texts.put(key, value.text());
            return;
        }
        for (var entry : value.allowing(standard.entries().keySet()).entries().entrySet()) {
            take(key + "." + entry.getKey(), entry.getValue(), standard.get(entry.getKey()));
        }
    }

    String get(String key, Object... arguments) {
        return Texts.fill(Objects.requireNonNull(texts.get(key), key), arguments);
    }

    String reason(String key, Object... arguments) {
        return get("reasons." + key, arguments);
    }

    boolean has(String key) {
        return texts.containsKey(key);
    }

    String withLines(Reason reason) {
        List<String> lines = reason.spans().stream()
                .map(span -> String.valueOf(span.line()))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? reason.text()
                : reason(lines.size() == 1 ? "line" : "lines", reason.text(), String.join(", ", lines));
    }
}
