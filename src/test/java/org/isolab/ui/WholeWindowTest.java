package org.isolab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.ui.OpenWindow.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.files.TextFiles;
import org.isolab.text.SystemLocale;
import org.isolab.ui.shell.Subject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every tab. */
@DisabledIfSystemProperty(named = "isolab.test.display", matches = "true", disabledReason = "it uses no robot")
class WholeWindowTest {
    private static final List<String> LABS = List.of("lab3", "conics", "compression", "measure");

    @TempDir
    Path folder;

    private OpenWindow window;
    private final SystemLocale system = new SystemLocale("en");

    @AfterEach
    void close() throws TimeoutException {
        try (system) {
            window.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"English", "Русский"})
    void noLabelIsCutShortAndEveryToolHasAMenuItem(String language) throws TimeoutException {
        window = new OpenWindow(folder, null);
        window.choose(language);
        Set<String> faults = new TreeSet<>();
        Set<Double> tabPlaces = new HashSet<>();
        for (Subject.Kind kind : Window.SUBJECTS) {
            window.choose(kind.title());
            inspect(faults);
            tabPlaces.add(read(() -> window.lookup(".subjects").query().getLayoutX()));
            int index = Window.SUBJECTS.indexOf(kind);
            if (index < LABS.size()) {
                String start = "#open-" + LABS.get(index);
                window.waitUntil(() -> window.lookup(start).tryQuery().isPresent());
                window.interact(() -> window.lookup(start).queryButton().fire());
                inspect(faults);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(tabPlaces).hasSize(1);
    }

    private void inspect(Set<String> faults) {
        window.interact(() -> {
            Parent root = window.stage().getScene().getRoot();
            root.applyCss();
            root.layout();
            Set<String> items = window.menuItems()
                    .map(MenuItem::getText)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            shown(root).forEach(node -> {
                if (node instanceof Labeled label
                        && label.lookup(".text") instanceof Text drawn
                        && drawn.getText().endsWith("...")
                        && !label.getText().endsWith("...")) {
                    faults.add("cut short: " + label.getText());
                }
                if (node instanceof ButtonBase tool
                        && tool.getStyleClass().contains("tool")
                        && !isOfOneThing(tool)
                        && !items.contains(tool.getAccessibleText())) {
                    faults.add("no menu item: " + tool.getAccessibleText() + " " + tool.getText());
                }
            });
        });
    }

    /** A button in the row of one slider, given or conic belongs to that, and is no command of the tab. */
    private static boolean isOfOneThing(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .flatMap(each -> each.getStyleClass().stream())
                .anyMatch(Set.of("sliders", "stepped", "givens", "chips")::contains);
    }

    private static Stream<Node> shown(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return node instanceof Parent parent
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(WholeWindowTest::shown))
                : Stream.of(node);
    }

    @Test
    void anotherLanguageComesAtOnceAndKeepsTheWorkEvenWhereNothingCanBeWritten() throws IOException, TimeoutException {
        Path scene = Files.writeString(folder.resolve("mine.iso"), "show(sphere(1))");
        window = new OpenWindow(scene.resolve("a folder that cannot be made"), scene);
        window.interact(() -> editor().replaceText("show(sphere(2))"));
        dismissWarning();
        window.waitUntil(() -> window.lookup("#open-lab1").tryQuery().isPresent());
        window.interact(() -> window.lookup("#open-lab1").queryButton().fire());
        window.interact(() -> editor().replaceText("show(sphere(3))"));
        dismissWarning();
        window.choose("Conics");

        window.choose("Русский");
        assertThat(title()).startsWith("Пять точек");
        window.choose("Изоповерхности");
        assertThat(title()).startsWith("Работа 1");
        assertThat(read(() -> editor().getText())).isEqualTo("show(sphere(3))");
        window.interact(() -> window.lookup("#leave").queryButton().fire());
        assertThat(read(() -> editor().getText())).isEqualTo("show(sphere(2))");
        assertThat(title()).startsWith("mine.iso (не сохранено)");
    }

    private void dismissWarning() throws TimeoutException {
        window.waitUntil(() -> window.lookup("Close").tryQuery().isPresent());
        window.interact(() -> window.lookup("Close").queryButton().fire());
    }

    @Test
    void aDroppedFileOpensInItsOwnTab() throws IOException, TimeoutException {
        window = new OpenWindow(folder.resolve("home"), null);
        Path drawing =
                Files.writeString(folder.resolve("mine.CONIC"), TextFiles.resource("assets/conics/pascal.conic"));
        Path mesh = Files.writeString(
                folder.resolve("corner.obj"),
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        Path points = Files.writeString(folder.resolve("points.txt"), "0.1 0.1 0\n0.5 0.1 0\n");
        Path scene =
                Files.writeString(Files.createDirectory(folder.resolve("class")).resolve("ann.iso"), "show(sphere(1))");
        Path handIn = Files.writeString(
                folder.resolve("ann.isolab"), new HandIn("conics", "Ann", Map.of(), new byte[0]).toJson());

        assertThat(dropped(drawing)).isEqualTo("Conics: mine.CONIC");
        assertThat(dropped(scene)).isEqualTo("Isosurfaces: ann.iso");
        assertThat(dropped(handIn)).isEqualTo("Conics: " + Lab.builtIn("conics").title());
        assertThat(dropped(mesh)).isEqualTo("Measure: corner");
        window.dropFiles(points);
        window.waitUntil(() -> window.lookup("Points: 2").tryQuery().isPresent());
        window.dropFiles(scene.getParent());
        window.waitUntil(() -> window.stage().getTitle().startsWith("class"));
    }

    private String dropped(Path file) {
        window.dropFiles(file);
        return read(() -> window.lookup(".subject")
                        .<ToggleButton>match(tab -> tab.isSelected())
                        .queryLabeled()
                        .getText())
                + ": " + title().replace(" — Isolab", "");
    }

    private String title() {
        return read(() -> window.stage().getTitle());
    }

    private CodeArea editor() {
        return window.lookup("#editor").query();
    }
}
