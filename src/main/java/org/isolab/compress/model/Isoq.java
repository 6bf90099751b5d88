package org.isolab.compress.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/** The .isoq file: "ISOQ", the version (1 byte), the file's length (3), the unit (float), the body, and a CRC-32. */
public final class Isoq {
    public static final String EXTENSION = "isoq";

    private static final Texts TEXTS = Texts.of("compress");
    private static final byte[] MAGIC = {'I', 'S', 'O', 'Q'};
    private static final int VERSION = 1;
    private static final int HEAD = 12;
    private static final int SIZE_LIMIT = 1 << 20;

    private Isoq() {}

    public static boolean isNameOf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** The text of a scene file of either kind. */
    public static String sceneText(Path file) throws FileException {
        return isNameOf(file) ? read(file).sceneText() : TextFiles.read(file);
    }

    public static Compressed read(Path file) throws FileException {
        try (InputStream in = Files.newInputStream(file)) {
            return decode(file.toString(), in.readNBytes(SIZE_LIMIT + 1));
        } catch (IOException failure) {
            throw FileException.reading(file, failure);
        }
    }

    public static byte[] encode(Compressed compressed) {
        byte[] body = ModelCode.write(compressed);
        ByteBuffer file = ByteBuffer.allocate(HEAD + body.length + Integer.BYTES);
        file.put(MAGIC).putInt(VERSION << 24 | file.capacity());
        file.putFloat(compressed.frame().unit()).put(body);
        return file.putInt(checksum(file.array())).array();
    }

    public static Compressed decode(String name, byte[] bytes) throws FileException {
        int known = Math.min(bytes.length, MAGIC.length);
        if (known == 0 || !Arrays.equals(bytes, 0, known, MAGIC, 0, known)) {
            throw refusal(name, known == 0 ? "isoq.empty" : "isoq.foreign");
        }
        if (bytes.length <= HEAD + Integer.BYTES) {
            throw refusal(name, "isoq.headless", bytes.length);
        }
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int version = bytes[MAGIC.length] & 0xFF;
        int length = file.getInt(MAGIC.length) & 0xFFFFFF;
        if (length != bytes.length) {
            throw refusal(name, length > bytes.length ? "isoq.short" : "isoq.long", bytes.length, length);
        }
        if (file.getInt(length - Integer.BYTES) != checksum(bytes)) {
            throw refusal(name, "isoq.checksum");
        }
        if (version != VERSION) {
            throw refusal(name, "isoq.version", version, VERSION);
        }
        try {
            return ModelCode.read(file.getFloat(HEAD - Float.BYTES), file.slice(HEAD, length - HEAD - Integer.BYTES));
        } catch (IllegalArgumentException nonsense) {
            throw refusal(name, "isoq.nonsense", String.valueOf(nonsense.getMessage()));
        }
    }

    private static int checksum(byte[] file) {
        var sum = new CRC32();
        sum.update(file, 0, file.length - Integer.BYTES);
        return (int) sum.getValue();
    }

    private static FileException refusal(String name, String key, Object... arguments) {
        return new FileException(name, TEXTS.get(key, arguments));
    }
}
