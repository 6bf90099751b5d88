package org.isolab.ui.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.isolab.files.FileException;
import org.jspecify.annotations.Nullable;

/**
 * Unsaved work, kept in a folder. Each window writes a file of its own, which names its process. A draft that was let
 * go, or whose process has died, is left for another window to take.
 */
public final class Drafts {
    /** Work that no open window holds. */
    public record Draft(Path stored, Instant time, Work work) {}

    /**
     * A text with its origin.
     *
     * @param file where it is saved, if anywhere
     * @param base what it was when it was last opened or saved
     */
    public record Work(String name, @Nullable Path file, String base, String text) {}

    private static final String EXTENSION = ".draft";
    private static final String OWNER = "owner";

    private final Path folder;
    private Path own;

    public Drafts(Path folder) {
        this.folder = folder;
        own = freshName(folder);
    }

    /** Writes this window's draft. */
    synchronized void keep(Work work) throws FileException {
        write(work, identity(ProcessHandle.current()));
    }

    /** Writes this window's draft, if the work is unsaved, and leaves it to be taken. */
    synchronized Draft letGo(Work work) {
        var draft = new Draft(own, Instant.now(), work);
        try {
            if (!work.text().equals(work.base())) {
                write(work, "");
            }
        } catch (FileException failure) {
            // The draft that was last written stays, and is free to take once this process has ended.
        }
        own = freshName(folder);
        return draft;
    }

    synchronized void discard() throws FileException {
        delete(own);
    }

    /** Makes a left draft this window's own. */
    synchronized void take(Draft draft) throws FileException {
        if (!draft.work().text().equals(draft.work().base())) {
            keep(draft.work());
        }
        delete(draft.stored());
    }

    /** The drafts that no open window holds, newest first. */
    public List<Draft> left() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .flatMap(file -> read(file).stream())
                    .sorted(Comparator.comparing(Draft::time).reversed())
                    .toList();
        } catch (IOException noneYet) {
            return List.of();
        }
    }

    private void write(Work work, String owner) throws FileException {
        var values = new Properties();
        values.setProperty(OWNER, owner);
        values.setProperty("name", work.name());
        values.setProperty("file", work.file() == null ? "" : work.file().toString());
        values.setProperty("base", work.base());
        values.setProperty("text", work.text());
        PropertyFiles.write(own, values);
    }

    private static Optional<Draft> read(Path stored) {
        Properties values = PropertyFiles.read(stored);
        if (!values.containsKey("text") || isRunning(values.getProperty(OWNER, ""))) {
            return Optional.empty();
        }
        var work = new Work(
                values.getProperty("name", ""),
                Settings.asPath(values.getProperty("file", "")).orElse(null),
                values.getProperty("base", ""),
                values.getProperty("text", ""));
        return Optional.of(
                new Draft(stored, Instant.ofEpochMilli(stored.toFile().lastModified()), work));
    }

    private static boolean isRunning(String owner) {
        String id = owner.replaceFirst("@.*", "");
        return id.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(id))
                        .filter(process -> identity(process).equals(owner))
                        .isPresent();
    }

    /** With its start, since a process id is used again after a restart. */
    private static String identity(ProcessHandle process) {
        return process.pid() + "@"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static void delete(Path stored) throws FileException {
        try {
            if (Files.exists(stored)) {
                Files.delete(stored);
            }
        } catch (IOException failure) {
            throw FileException.writing(stored, failure);
        }
    }

    private static Path freshName(Path folder) {
        return folder.resolve(UUID.randomUUID() + EXTENSION);
    }
}
