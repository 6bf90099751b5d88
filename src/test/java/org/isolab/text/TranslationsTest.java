package org.isolab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isolab.cli.Cli;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class TranslationsTest {
    private static final Path FOLDER = Path.of("main/resources/texts");
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");

    /** Their English stands in the commands' annotations and in the example scenes. */
    private static final Set<String> WITHOUT_ENGLISH = Set.of("usage", "gallery");

    private static Properties read(String name) throws IOException {
        var texts = new Properties();
        Path file = FOLDER.resolve(name + ".properties");
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                texts.load(in);
            }
        }
        return texts;
    }

    private static List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("[_.].*", ""))
                    .filter(name -> !WITHOUT_ENGLISH.contains(name))
                    .distinct()
                    .toList();
        }
    }

    private static List<String> arguments(String text) {
        return ARGUMENT.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> faults(Properties english, Properties translated) {
        Set<String> keys = new TreeSet<>(english.stringPropertyNames());
        keys.addAll(translated.stringPropertyNames());
        List<String> faults = new ArrayList<>();
        for (String key : keys) {
            String original = english.getProperty(key);
            String translation = translated.getProperty(key, "");
            if (original == null) {
                faults.add(key + " is surplus");
            } else if (translation.isBlank() && !original.isBlank()) {
                faults.add(key + " is missing");
            } else if (!arguments(translation).equals(arguments(original))) {
                faults.add(key + " needs the arguments " + arguments(original));
            }
        }
        return faults;
    }

    @ParameterizedTest
    @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
    void everyBundleHasTheEnglishKeysAndArguments(Language language) throws IOException {
        assertThat(bundles()).contains("shell");
        List<String> faults = new ArrayList<>();
        for (String bundle : bundles()) {
            String name = bundle + "_" + language.code();
            faults(read(bundle), read(name)).forEach(fault -> faults.add(name + ": " + fault));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void eachKindOfFaultIsFound() throws IOException {
        Properties translated = read("editor_ru");
        translated.remove("cut");
        translated.put("error.at", "Ошибка в строке {1}");
        translated.put("glue", "Склеить");
        assertThat(faults(read("editor"), translated))
                .containsExactly("cut is missing", "error.at needs the arguments [{0}]", "glue is surplus");
    }

    @ParameterizedTest
    @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
    void everyCommentOfTheGalleryIsTranslated(Language language) throws IOException {
        List<String> keys = new ArrayList<>();
        for (String file :
                TextFiles.resource("assets/gallery/index.txt").lines().toList()) {
            long comments = TextFiles.resource("assets/gallery/" + file)
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .count();
            for (int comment = 1; comment <= comments; comment++) {
                keys.add(file.replace(".iso", ".") + comment);
            }
        }
        assertThat(read("gallery_" + language.code()).stringPropertyNames()).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void everyCommandAndOptionHasRussianHelp() {
        try (var system = new SystemLocale("ru-RU")) {
            var commands = Cli.commands().setResourceBundle(Texts.of("usage").bundle());
            assertThat(descriptions(commands).filter(text -> !text.matches("(?s).*\\p{IsCyrillic}.*")))
                    .isEmpty();
        }
    }

    private static Stream<String> descriptions(CommandLine command) {
        var spec = command.getCommandSpec();
        Stream<String> own = Stream.concat(
                        Stream.<String[]>of(spec.usageMessage().description()),
                        spec.args().stream().map(argument -> argument.description()))
                .map(lines -> spec.qualifiedName() + ": " + String.join(" ", lines));
        return Stream.concat(own, command.getSubcommands().values().stream().flatMap(TranslationsTest::descriptions));
    }
}
