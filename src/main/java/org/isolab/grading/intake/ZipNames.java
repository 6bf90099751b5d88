package org.isolab.grading.intake;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Reads the names in a zip, which often does not say how they are encoded. */
final class ZipNames {
    private static final int LONGEST = 255;
    private static final int DEEPEST = 32;
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ONE_SCRIPT = Pattern.compile("[А-ЯЁ]?[а-яё]{2,}|[А-ЯЁ]{2,}|[A-Za-zÀ-ÿ]+");
    private static final Pattern WORD = Pattern.compile("[A-Za-z\\P{ASCII}]+");

    private ZipNames() {}

    /** The folders and the file, without the dots and roots that would lead out of the archive. */
    static List<String> of(ZipArchiveEntry entry) {
        byte[] raw = entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                        && unicode.getUnicodeName() != null
                ? unicode.getUnicodeName()
                : entry.getRawName();
        List<String> names = Arrays.stream(SEPARATOR.split(decode(raw), -1))
                .map(Names::tidy)
                .filter(name -> !name.isEmpty() && !name.equals(".") && !name.equals(".."))
                .map(name -> name.substring(Math.max(0, name.length() - LONGEST)))
                .toList();
        return names.size() <= DEEPEST
                ? names
                : Stream.concat(names.stream().limit(DEEPEST - 1), Stream.of(names.get(names.size() - 1)))
                        .toList();
    }

    /** UTF-8 if it can be; else the code page, of Russian or Western Windows, in which most of it is words. */
    static String decode(byte[] raw) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(raw))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return Stream.of("IBM866", "windows-1251", "IBM850")
                    .map(page -> new String(raw, Charset.forName(page)))
                    .max(Comparator.comparingInt(ZipNames::lettersInWords))
                    .orElseThrow();
        }
    }

    private static int lettersInWords(String name) {
        return WORD.matcher(name)
                .results()
                .filter(word -> ONE_SCRIPT.matcher(word.group()).matches())
                .mapToInt(word -> word.group().length())
                .sum();
    }
}
