package org.isolab.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.isolab.text.Texts;

/** A file could not be read or written. The message, {@code file: reason}, is fit to show to the user. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = Texts.of("files");

    private final String file;
    private final String reason;

    public FileException(String file, String reason) {
        super(file + ": " + reason);
        this.file = file;
        this.reason = reason;
    }

    static FileException because(Object file, String key, Object... arguments) {
        return new FileException(file.toString(), TEXTS.get(key, arguments));
    }

    /** The limit is in bytes. */
    public static FileException tooLarge(Object file, long limit) {
        return because(file, "too.large", (double) limit / (1 << 20));
    }

    /** Puts a failure to read into a user's words. */
    public static FileException reading(Object file, IOException failure) {
        return translated(file, failure, "missing", "read.failed");
    }

    /** Puts a failure to write into a user's words. */
    public static FileException writing(Object file, IOException failure) {
        return translated(file, failure, "folder.missing", "write.failed");
    }

    private static FileException translated(Object file, IOException failure, String missingKey, String otherKey) {
        if (failure instanceof FileException known) {
            return known;
        }
        FileException result;
        if (failure instanceof NoSuchFileException) {
            result = because(file, missingKey);
        } else if (failure instanceof AccessDeniedException) {
            result = because(file, "denied");
        } else if (failure instanceof FileAlreadyExistsException blocked) {
            result = because(file, "in.the.way", String.valueOf(blocked.getFile()));
        } else {
            String detail = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
            result = because(file, otherKey, detail == null ? failure.getClass().getSimpleName() : detail);
        }
        result.initCause(failure);
        return result;
    }

    public String file() {
        return file;
    }

    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return file + ": " + reason;
    }
}
