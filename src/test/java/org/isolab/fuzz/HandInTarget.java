package org.isolab.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isolab.course.HandIn;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.grading.Zips;
import org.isolab.grading.intake.Intake;
import org.isolab.grading.intake.Submission;

/**
 * Hand-ins as they arrive. The first byte chooses a bare file, a zip's own bytes, or names and contents in turn that
 * are packed here into a sound zip.
 */
final class HandInTarget implements Target {
    private static final int BARE = 0;
    private static final int ZIP = 1;
    private static final int UNPACKED = 2;
    private static final String PARTING = "\f";
    private static final int LONGEST_NAME = 1000;

    @Override
    public boolean read(byte[] input) throws IOException {
        if (input.length == 0) {
            return false;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        return switch (Math.floorMod(input[0], 3)) {
            case BARE -> readBare(rest);
            case ZIP -> readZip(rest);
            default -> readZip(packed(List.of(new String(rest, StandardCharsets.ISO_8859_1).split(PARTING, -1))));
        };
    }

    private static boolean readBare(byte[] file) throws IOException {
        HandIn read;
        try {
            read = HandIn.parse("a.isolab", TextFiles.decode(file));
        } catch (FileException refusal) {
            return false;
        }
        Target.require(
                HandIn.parse("b.isolab", read.toJson()).work().equals(read.work()), "the same once written again");
        return true;
    }

    /** An entry that is named as a zip, and is empty, gets all that follow it. */
    private static byte[] packed(List<String> words) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int at = 0; at + 1 < words.size() && words.get(at).length() <= LONGEST_NAME; at += 2) {
            String name = new String(words.get(at).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
            if (name.endsWith(".zip") && words.get(at + 1).isEmpty()) {
                files.put(name, packed(words.subList(at + 2, words.size())));
                break;
            }
            files.put(name, words.get(at + 1).getBytes(StandardCharsets.ISO_8859_1));
        }
        List<Object> entries = new ArrayList<>();
        files.forEach((name, content) -> entries.addAll(List.of(name, content)));
        return Zips.zip(entries.toArray());
    }

    private static boolean readZip(byte[] zip) throws IOException {
        Path file = Files.write(Files.createTempFile("class", ".zip"), zip);
        try {
            List<Submission> submissions = Intake.read("words", List.of(file));
            submissions.forEach(Submission::text);
            return submissions.stream()
                    .anyMatch(submission -> submission.problem().isEmpty());
        } catch (FileException refusal) {
            return false;
        } finally {
            Files.delete(file);
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] handIn = Target.resource("stored/1/words.isolab");
        String text = new String(handIn, StandardCharsets.UTF_8);
        List<byte[]> seeds = new ArrayList<>(List.of(Target.joined(BARE, handIn)));
        for (List<String> words : List.of(
                List.of(
                        Zips.moodle("Анна Ли", 11) + "a.isolab",
                        text,
                        Zips.moodle("Анна Ли", 11) + "b.iso",
                        Zips.MINIMUM),
                List.of("leeanna_LATE_101_5001_a-1.iso", Zips.MINIMUM, "__MACOSX/._a.iso", "", "notes.pdf", ""),
                List.of("class/Bob Fox.zip", "", "work/a.iso.txt", Zips.MINIMUM, "a.iso", Zips.PENDING))) {
            byte[] flat = String.join(PARTING, words).getBytes(StandardCharsets.UTF_8);
            seeds.add(Target.joined(UNPACKED, flat));
            seeds.add(Target.joined(
                    ZIP, packed(List.of(new String(flat, StandardCharsets.ISO_8859_1).split(PARTING, -1)))));
        }
        return seeds;
    }
}
