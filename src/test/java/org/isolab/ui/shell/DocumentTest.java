package org.isolab.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.isolab.files.AtomicFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    @TempDir
    Path folder;

    private final List<Session> sessions = new ArrayList<>();

    /** One open window. */
    private final class Session {
        final Bench bench = new Bench(folder.resolve("home"));
        final StringProperty text = new SimpleStringProperty("");
        final Document document =
                new Document(bench.workbench(), new Dialogs.FileKind("Scenes", "iso"), text, text::set);

        Session() {
            sessions.add(this);
        }

        void close() {
            sessions.remove(this);
            document.close();
            bench.close();
        }
    }

    @AfterEach
    void closeAll() {
        List.copyOf(sessions).forEach(Session::close);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void savesUnderAChosenNameAndReopensThatFile() {
        var first = new Session();
        first.text.set("show(x)");
        assertThat(first.document.modified().get()).isTrue();
        first.bench.willChoose(folder.resolve("a.iso"));
        first.document.save();
        assertThat(folder.resolve("a.iso")).hasContent("show(x)");
        assertThat(first.document.mayClose()).isTrue();
        first.close();

        var second = new Session();
        assertThat(second.document.resume(null)).isTrue();
        assertThat(second.text.get()).isEqualTo("show(x)");
        assertThat(second.document.name().get()).isEqualTo("a.iso");
        assertThat(second.document.modified().get()).isFalse();
    }

    @Test
    void cancellingTheQuestionOrTheSaveKeepsTheWork() {
        var session = new Session();
        session.text.set("mine");
        session.bench.willAnswer("Cancel").willAnswer("Save").willAnswer("Save");
        session.document.startBlank();
        session.document.startBlank();
        assertThat(session.document.mayClose()).isFalse();
        assertThat(session.text.get()).isEqualTo("mine");
    }

    @Test
    void aDraftComesBackUnsavedButOneThatWasDiscardedDoesNot() throws IOException {
        Path file = file("a.iso", "old");
        var first = new Session();
        first.document.open(file);
        first.text.set("новое\n");
        first.bench.willAnswer("Keep");
        assertThat(first.document.mayClose()).isTrue();
        first.close();

        var second = new Session();
        second.document.resume(file);
        assertThat(second.text.get()).isEqualTo("новое\n");
        assertThat(second.document.modified().get()).isTrue();
        second.bench.willAnswer("Discard");
        assertThat(second.document.mayClose()).isTrue();
        second.close();

        var third = new Session();
        third.document.resume(null);
        assertThat(third.text.get()).isEqualTo("old");
    }

    @Test
    void workIsOnDiskAsItIsTypedAndNoOtherWindowTakesIt() throws InterruptedException {
        var first = new Session();
        first.text.set("one");
        Path drafts = folder.resolve("home/drafts/iso");
        first.bench.runUntil(() -> Files.isDirectory(drafts)
                && List.of(drafts.toFile().list()).stream().anyMatch(name -> name.endsWith(".draft")));
        var second = new Session();
        assertThat(second.document.resume(null)).isFalse();
        second.text.set("two");
        first.close();
        second.close();
        assertThat(new Session().document.leftDrafts())
                .extracting(draft -> draft.work().text())
                .containsExactlyInAnyOrder("one", "two");
    }

    @Test
    void opensWhatAKilledProcessOfTheFirstReleaseLeft() throws IOException {
        for (String name : List.of("settings.properties", "drafts/iso/killed.draft")) {
            try (InputStream stored = getClass().getResourceAsStream("/stored/1/" + name)) {
                AtomicFiles.write(folder.resolve("home").resolve(name), stored.readAllBytes());
            }
        }
        var session = new Session();
        session.document.resume(null);
        assertThat(session.text.get()).isEqualTo("шар = sphere(1)\nshow(шар \\ cylinder(0.5))\n");
        assertThat(session.document.recentFiles()).containsExactly(Path.of("labs/ring.iso"));
        assertThat(new Appearance(session.bench.workbench().settings())
                        .typeSize()
                        .get())
                .isEqualTo(18);
    }

    @Test
    void asksBeforeSavingOverAChangeMadeElsewhere() throws IOException {
        Path file = file("a.iso", "old");
        var session = new Session();
        session.document.open(file);
        session.text.set("mine");
        file("a.iso", "theirs");
        session.bench.willAnswer("Save a Copy").willChoose(folder.resolve("b.iso"));
        session.document.save();
        assertThat(file).hasContent("theirs");
        assertThat(folder.resolve("b.iso")).hasContent("mine");
    }

    @Test
    void aFailureIsToldAndLosesNothing() throws IOException {
        var session = new Session();
        session.text.set("mine");
        session.document.open(folder.resolve("gone.iso"));
        session.bench.willAnswer("Save").willChoose(file("plain", "").resolve("a.iso"));
        assertThat(session.document.mayClose()).isFalse();
        assertThat(session.text.get()).isEqualTo("mine");
        assertThat(session.bench.errors()).hasSize(2).first().asString().contains("gone.iso", "no such file");
    }

    @Test
    void listsRecentFilesNewestFirstAndEachOnce() throws IOException {
        Path a = file("a.iso", "a");
        Path b = file("b.iso", "b");
        var session = new Session();
        List.of(a, b, a).forEach(session.document::open);
        assertThat(session.document.recentFiles()).containsExactly(a, b);
    }

    @Test
    void twoWindowsKeepEachOthersSettings() {
        var first = new Session();
        var second = new Session();
        first.bench.workbench().settings().put("one", 1);
        first.close();
        second.bench.workbench().settings().put("two", 2);
        second.close();
        Settings later = new Session().bench.workbench().settings();
        assertThat(later.number("one", 0) + later.number("two", 0)).isEqualTo(3);
    }
}
