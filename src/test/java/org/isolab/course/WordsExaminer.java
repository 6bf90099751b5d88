package org.isolab.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.isolab.files.TextFiles;

/** A subject for the engine's own tests: a step passes when its work holds each listed word. */
public final class WordsExaminer implements Examiner {
    /** Copies the lab that uses it into a folder. */
    public static Path copyLab(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : List.of("lab.yaml", "texts.yaml", "double.txt")) {
            Files.writeString(folder.resolve(name), TextFiles.resource("course/words/" + name));
        }
        return folder;
    }

    @Override
    public String subject() {
        return "words";
    }

    @Override
    public Check read(StepSource step) throws LabException {
        Map<String, String> advice = new LinkedHashMap<>();
        for (Yaml word : step.yaml().get("checks").items()) {
            advice.put(word.text(), step.say(word.text()).orElse("It is missing."));
        }
        return (work, cancelled) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (work.contains("crash")) {
                throw new IllegalStateException("crashed");
            }
            return Verdict.of(advice.entrySet().stream()
                    .map(word -> work.contains(word.getKey())
                            ? Verdict.Line.met(word.getKey())
                            : Verdict.Line.missing(word.getKey(), word.getValue()))
                    .toList());
        };
    }

    @Override
    public Optional<byte[]> picture(Step step, String work) {
        return Optional.empty();
    }
}
