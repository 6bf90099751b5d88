package org.isolab.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.isolab.launch.Self;

/** Builds, for the system that it runs on, the app's folder and the installers whose tools are there. */
public final class App {
    private static final Path WORK = Path.of("packaging/target/app");
    private static final Path ICON = Path.of("packaging/icon.png");
    private static final Platform PLATFORM = Platform.current();
    private static final boolean MAC = PLATFORM == Platform.MAC_INTEL || PLATFORM == Platform.MAC_ARM;
    private static final Path FOLDER = Jars.DIST.resolve(MAC ? "Isolab.app" : "Isolab");

    /** By this a later installer knows the version that it replaces, so it never changes. */
    private static final String UPGRADE_CODE = "7d0c5a52-3b1e-4f6a-9a47-c1e5b8f0d264";

    private App() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        Tools.delete(WORK);
        Tools.delete(FOLDER);
        Files.createDirectories(WORK);
        Path jar = Jars.build(PLATFORM, Self.withLibraries(Jars.APPLICATION));
        List<Object> description = description();
        buildFolder(RuntimeImage.build(jar, WORK), description);
        if (Boolean.getBoolean("installer")) {
            buildInstallers(description);
        }
    }

    private static List<Object> description() throws IOException {
        Path icon = ICON;
        if (MAC) {
            icon = Files.write(WORK.resolve("Isolab.icns"), Icons.icns(ImageIO.read(ICON.toFile())));
        } else if (PLATFORM == Platform.WINDOWS) {
            icon = Files.write(WORK.resolve("Isolab.ico"), Icons.ico(ImageIO.read(ICON.toFile())));
        }
        return List.of(
                "--name", "Isolab",
                "--app-version", Self.version(),
                "--vendor", "The Isolab authors",
                "--copyright", "Copyright (c) The Isolab authors",
                "--description", "A lab for function-based geometry",
                "--icon", icon);
    }

    private static void buildFolder(Path runtime, List<Object> description) throws IOException {
        Path papers = Files.createDirectory(WORK.resolve("papers"));
        for (String name : List.of("LICENSE", "NOTICES.txt")) {
            Files.copy(Path.of(name), papers.resolve(name));
        }
        List<String> more = List.of();
        if (MAC) {
            more = List.of("--mac-package-identifier", RuntimeImage.MODULE);
        } else if (PLATFORM == Platform.WINDOWS) {
            // A program for the desktop has no console there, so the commands need a launcher of their own.
            Path console = Files.write(
                    WORK.resolve("console.properties"),
                    List.of("win-console=true", "win-shortcut=false", "win-menu=false"));
            more = List.of("--add-launcher", "isolab-cli=" + console);
        }
        Tools.run(
                "jpackage",
                description,
                List.of("--type", "app-image", "--dest", Jars.DIST),
                List.of("--runtime-image", runtime, "--input", papers),
                List.of("--module", RuntimeImage.MODULE + "/" + Self.MAIN),
                more);
        Jars.announce(FOLDER);
    }

    private static void buildInstallers(List<Object> description) throws IOException {
        List<String> types = installerTypes();
        if (types.isEmpty()) {
            System.out.println("No installer was made. It needs "
                    + (PLATFORM == Platform.WINDOWS ? "the WiX Toolset" : "dpkg-deb and fakeroot, or rpmbuild")
                    + " on the path.");
            return;
        }
        Path made = WORK.resolve("installers");
        for (String type : types) {
            Tools.run(
                    "jpackage",
                    description,
                    List.of("--type", type, "--app-image", FOLDER, "--license-file", "LICENSE", "--dest", made),
                    installerOptions(type));
        }
        try (Stream<Path> files = Files.list(made)) {
            for (Path file : files.toList()) {
                Jars.announce(
                        Files.move(file, Jars.DIST.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING));
            }
        }
    }

    private static List<String> installerTypes() {
        List<String> types = new ArrayList<>();
        if (MAC) {
            types.add("dmg");
        } else if (PLATFORM == Platform.WINDOWS) {
            // WiX 3 tells of itself by a variable. Only jpackage 24 and later know its successor.
            if (System.getenv("WIX") != null
                    || Tools.isInstalled("candle.exe")
                    || (Runtime.version().feature() >= 24 && Tools.isInstalled("wix.exe"))) {
                types.add("msi");
            }
        } else {
            if (Tools.isInstalled("dpkg-deb") && Tools.isInstalled("fakeroot")) {
                types.add("deb");
            }
            if (Tools.isInstalled("rpmbuild")) {
                types.add("rpm");
            }
        }
        return types;
    }

    private static List<String> installerOptions(String type) {
        return switch (type) {
            case "msi" ->
                List.of(
                        "--win-per-user-install",
                        "--win-dir-chooser",
                        "--win-menu",
                        "--win-menu-group",
                        "Isolab",
                        "--win-upgrade-uuid",
                        UPGRADE_CODE);
            case "deb" ->
                List.of("--linux-shortcut", "--linux-app-category", "education", "--resource-dir", "packaging/linux");
            case "rpm" ->
                List.of("--linux-shortcut", "--linux-rpm-license-type", "MIT", "--resource-dir", "packaging/linux");
            default -> List.of();
        };
    }
}
