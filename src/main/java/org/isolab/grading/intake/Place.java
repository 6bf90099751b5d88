package org.isolab.grading.intake;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file lies. The names are only ever read, never resolved against a folder.
 *
 * @param shown the path as the user knows it, running on through archives
 * @param names from the path that the user gave down to the file
 */
record Place(String shown, List<String> names) {
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)(\\.iso|\\.isolab)?\\.[a-z][a-z0-9]{0,9}$");

    Place {
        names = List.copyOf(names);
    }

    Place inside(String path, List<String> below) {
        return new Place(path, Stream.concat(names.stream(), below.stream()).toList());
    }

    String name() {
        return names.get(names.size() - 1);
    }

    static boolean isZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** What archivers, editors and file managers leave behind. */
    static boolean isLitter(String name) {
        boolean hidden = name.startsWith(".")
                && (name.startsWith("._") || CourseName.of(name).isEmpty());
        return hidden || name.startsWith("~$") || name.endsWith("~") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    static String stem(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }
}
