package org.isolab.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1251. The result has no
 * mark, and its lines end in {@code \n}.
 */
public final class TextFiles {
    /** The limit for a text that a person writes, such as a scene or a lab. */
    public static final int DEFAULT_LIMIT = 4 << 20;

    private static final char LOST = '\uFFFD';
    private static final int SNIFFED_BYTES = 4096;

    private TextFiles() {}

    public static String read(Path file) throws FileException {
        return read(file, DEFAULT_LIMIT);
    }

    /** Refuses a file of more than {@code limit} bytes without reading it. */
    public static String read(Path file, int limit) throws FileException {
        if (Files.isDirectory(file)) {
            throw FileException.because(file, "is.folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.isRegularFile(file) && Files.size(file) > limit) {
                throw FileException.tooLarge(file, limit);
            }
            return read(in, file.toString(), limit);
        } catch (IOException failure) {
            throw FileException.reading(file, failure);
        }
    }

    /** Reads a stream, such as a zip's entry, and leaves it open. The name is for messages. */
    public static String read(InputStream in, String name, int limit) throws FileException {
        try {
            byte[] bytes = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw FileException.tooLarge(name, limit);
            }
            String text = decode(bytes);
            if (text.indexOf('\0') >= 0) {
                throw FileException.because(name, "not.text");
            }
            return text;
        } catch (IOException failure) {
            throw FileException.reading(name, failure);
        }
    }

    /** Reads a file that ships in the application, such as {@code assets/gallery/index.txt}. */
    public static String resource(String name) throws FileException {
        try (InputStream in = TextFiles.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw FileException.because(name, "missing");
            }
            return read(in, name, DEFAULT_LIMIT);
        } catch (IOException failure) {
            throw FileException.reading(name, failure);
        }
    }

    public static String decode(byte[] bytes) {
        String text = inDetectedEncoding(bytes);
        if (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String inDetectedEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || looksLikeUtf16(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || looksLikeUtf16(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (startsWith(bytes, 0xEF, 0xBB)) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return isSound(utf8) ? utf8 : new String(bytes, Charset.forName("windows-1251"));
    }

    /** Read as UTF-8, nearly every letter of Windows-1251 is lost; a stray byte in true UTF-8 loses only itself. */
    private static boolean isSound(String utf8) {
        if (utf8.indexOf(LOST) < 0) {
            return true;
        }
        long lost = utf8.chars().filter(letter -> letter == LOST).count();
        return utf8.chars().filter(letter -> letter > 0x7F).count() > 3 * lost;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && (bytes[0] & 0xFF) == first && (bytes[1] & 0xFF) == second;
    }

    /** In UTF-16 the high byte of Latin, Greek and Cyrillic letters is 0 to 4, which one-byte text never holds. */
    private static boolean looksLikeUtf16(byte[] bytes, int highByte) {
        int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int small = 0;
        for (int unit = 0; unit < units; unit++) {
            int high = bytes[2 * unit + highByte] & 0xFF;
            if (high <= 4) {
                small++;
            }
        }
        return bytes.length % 2 == 0 && 2 * small > units;
    }
}
