package org.isolab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.isolab";

    /** From the top down. A package imports only from lower layers, so those of one layer are strangers. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of(""),
            Set.of("cli", "ui"),
            Set.of("benchmark"),
            Set.of("grading", "preview"),
            Set.of("course"),
            Set.of("measure", "compress", "conic"),
            Set.of("language", "mesh"),
            Set.of("launch"),
            Set.of("files"),
            Set.of("text"),
            Set.of("render"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void importsRunDownward() {
        List<String> upward = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                .filter(use -> layer(use.getTargetClass()) <= layer(use.getOriginClass()))
                .map(Dependency::getDescription)
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.isolab.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        keepWithin("org.isolab.ui..", "javafx..", "atlantafx..", "org.fxmisc..", "org.fxyz3d..", "org.kordamp..");
    }

    @Test
    void onlyTheCommandsUsePicocli() {
        keepWithin("org.isolab.cli..", "picocli..");
    }

    @Test
    void theTapeIsTheRenderersOwn() {
        keepWithin("org.isolab.render..", "org.isolab.render.tape..");
    }

    private static void keepWithin(String user, String... used) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    private static String part(JavaClass type) {
        String[] names = type.getPackageName().split("\\.", -1);
        return names.length > 2 ? names[2] : "";
    }

    private static int layer(JavaClass type) {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            if (LAYERS.get(layer).contains(part(type))) {
                return layer;
            }
        }
        throw new AssertionError(type.getPackageName() + " has no place in LAYERS");
    }
}
