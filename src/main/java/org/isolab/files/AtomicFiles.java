package org.isolab.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a failure or a killed process leaves what was there before. */
public final class AtomicFiles {
    /** Writes a file's bytes. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Writes the text in UTF-8. */
    public static void write(Path file, String text) throws FileException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws FileException {
        write(file, out -> out.write(bytes));
    }

    /** Creates missing folders, follows a link, and keeps the permissions of the file that it replaces. */
    public static void write(Path file, Content content) throws FileException {
        try {
            checkWritable(file);
            if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else if (Files.exists(file)) {
                writeIntoPipe(file, content);
            } else {
                Path target = file.toAbsolutePath();
                Path folder = target.resolveSibling("");
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                replace(target, content);
            }
        } catch (IOException failure) {
            throw FileException.writing(file, failure);
        }
    }

    /** Refuses a file that plainly cannot be written, so that long work need not be done to find that out. */
    public static void checkWritable(Path file) throws FileException {
        if (Files.isDirectory(file)) {
            throw FileException.because(file, "is.folder");
        }
        Path whole = file.toAbsolutePath();
        Path nearest = whole;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!nearest.equals(whole) && Files.isRegularFile(nearest)) {
            throw FileException.because(file, "in.the.way", nearest);
        }
        if (Files.isRegularFile(nearest) && !Files.isWritable(nearest)) {
            throw FileException.because(file, "denied");
        }
    }

    /** A pipe or device such as /dev/stdout must not be renamed over. */
    private static void writeIntoPipe(Path pipe, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(pipe))) {
            content.writeTo(out);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        // Not createTempFile: its owner-only permissions would stay on the result.
        Path partial = target.resolveSibling(
                ".isolab-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            copyPermissions(target, partial);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            var wanted = Files.getPosixFilePermissions(from);
            if (!wanted.equals(Files.getPosixFilePermissions(to))) {
                Files.setPosixFilePermissions(to, wanted);
            }
        }
    }
}
