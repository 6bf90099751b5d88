package org.isolab.course;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A student's work on one lab, in the user's data folder.
 *
 * <p>No file is ever rewritten. A save writes a new version of a step, then deletes the version that it grew from. So a
 * killed process leaves a whole version, and two windows that change one step leave two, with no lock between them.
 */
public final class Notebook {
    private static final int VERSION = 1;
    private static final String EXTENSION = ".json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Stored(String file, String step, String parent, Page page) {}

    private final @Nullable Path folder;
    /** Held while files are read or written, so that changing a page never waits for the disk. */
    private final Object disk = new Object();

    private final Map<String, Page> pages = new ConcurrentHashMap<>();
    private final Map<String, Stored> bases = new ConcurrentHashMap<>();
    private volatile List<Stored> newestFirst = List.of();

    private Notebook(@Nullable Path folder) {
        this.folder = folder;
    }

    public static Notebook open(Path userFolder, String lab) {
        var notebook = new Notebook(userFolder.resolve("labs").resolve(lab));
        notebook.refresh();
        return notebook;
    }

    /** One that holds a hand-in's work and is never saved. */
    public static Notebook of(HandIn handIn) {
        var notebook = new Notebook(null);
        handIn.work().forEach((step, work) -> notebook.put(step, Page.BLANK.withWork(work)));
        return notebook;
    }

    public Page page(String step) {
        return pages.getOrDefault(step, Page.BLANK);
    }

    /** Takes effect at once, and reaches the disk with the next {@link #save}. */
    public void put(String step, Page page) {
        pages.put(step, page);
    }

    /** The work of the steps that are begun, by their ids. */
    public Map<String, String> work() {
        Map<String, String> work = new HashMap<>();
        pages.forEach((step, page) -> {
            if (page.work() != null) {
                work.put(step, page.work());
            }
        });
        return work;
    }

    /** Other work on this step, which another window saved without having seen this one's. */
    public Optional<String> rival(String step) {
        return rivalOf(step).map(stored -> stored.page().work());
    }

    private Optional<Stored> rivalOf(String step) {
        Stored base = bases.get(step);
        return newestFirst.stream()
                .filter(stored -> stored.step().equals(step) && !stored.equals(base))
                .filter(stored -> stored.page().work() != null
                        && !stored.page().work().equals(page(step).work()))
                .findFirst();
    }

    /** Keeps one of the two versions as the work, and sets the other aside. */
    public void settle(String step, boolean takeRival) throws FileException {
        synchronized (disk) {
            Optional<Stored> rival = rivalOf(step);
            if (rival.isPresent()) {
                Page taken = page(step).replacedBy(rival.get().page().work());
                put(step, takeRival ? taken : taken.replacedBy(taken.setAside()));
                save();
                delete(rival.get().file());
                refresh();
            }
        }
    }

    /** Takes up what other windows have saved since, for each step that has no unsaved change here. */
    public void refresh() {
        synchronized (disk) {
            List<Stored> all = readAll();
            Set<String> outgrown = all.stream().map(Stored::parent).collect(Collectors.toSet());
            all.stream().map(Stored::file).filter(outgrown::contains).forEach(this::delete);
            newestFirst = all.stream()
                    .filter(stored -> !outgrown.contains(stored.file()))
                    .sorted(Comparator.comparingLong(
                                    (Stored stored) -> -stored.page().edited())
                            .thenComparing(Stored::file))
                    .toList();
            for (Stored stored : newestFirst) {
                Stored base = bases.get(stored.step());
                if (isSaved(stored.step()) && (base == null || !newestFirst.contains(base))) {
                    bases.put(stored.step(), stored);
                    pages.put(stored.step(), stored.page());
                } else if (base != null && !base.equals(stored) && isEcho(stored.page(), base.page())) {
                    delete(stored.file());
                }
            }
        }
    }

    /** A version that adds no work to another would come back as a rival once that one moved on. */
    private static boolean isEcho(Page other, Page own) {
        return Objects.equals(other.work(), own.work())
                && Objects.equals(other.setAside(), own.setAside())
                && other.edited() < own.edited();
    }

    private boolean isSaved(String step) {
        Stored base = bases.get(step);
        return page(step).equals(base == null ? Page.BLANK : base.page());
    }

    /** Writes the pages that have changed. What fails is tried again by the next call. */
    public void save() throws FileException {
        synchronized (disk) {
            for (String step : pages.keySet()) {
                if (folder != null && !isSaved(step)) {
                    write(folder, step);
                }
            }
        }
    }

    private void write(Path into, String step) throws FileException {
        Stored base = bases.get(step);
        Page page = page(step);
        var stored =
                new Stored(step + "." + UUID.randomUUID() + EXTENSION, step, base == null ? "" : base.file(), page);
        AtomicFiles.write(
                into.resolve(stored.file()),
                JSON.createObjectNode()
                        .put("version", VERSION)
                        .put("step", step)
                        .put("parent", stored.parent())
                        .put("edited", page.edited())
                        .put("hints", page.hints())
                        .put("passed", page.passed())
                        .put("work", page.work())
                        .put("setAside", page.setAside())
                        .toPrettyString());
        newestFirst = newestFirst.stream().filter(other -> !other.equals(base)).toList();
        bases.put(step, stored);
        if (base != null) {
            delete(base.file());
        }
    }

    private List<Stored> readAll() {
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException | UncheckedIOException noneYet) {
            return List.of();
        }
    }

    /** A file that is damaged, or is a later release's, is left as it is. */
    private static Optional<Stored> read(Path file) {
        try {
            JsonNode json = JSON.readTree(TextFiles.read(file, HandIn.LIMIT));
            if (json.path("version").asInt() != VERSION) {
                return Optional.empty();
            }
            var page = new Page(
                    json.path("work").textValue(),
                    json.path("setAside").textValue(),
                    Math.max(0, json.path("hints").asInt()),
                    json.path("passed").asBoolean(),
                    json.path("edited").asLong());
            return Optional.of(new Stored(
                    String.valueOf(file.getFileName()),
                    json.path("step").asText(),
                    json.path("parent").asText(),
                    page));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private void delete(String file) {
        try {
            if (folder != null) {
                Files.deleteIfExists(folder.resolve(file));
            }
        } catch (IOException inUse) {
            // It stays as a version that another has outgrown, or as a rival.
        }
    }
}
