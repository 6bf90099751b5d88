package org.isolab.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A reader under fuzzing. It takes any bytes, and throws only where the reader has a fault. */
interface Target {
    Map<String, Target> ALL = Map.of(
            "scene", new SceneTarget(false),
            "picture", new SceneTarget(true),
            "mesh", new MeshTarget(),
            "isoq", new IsoqTarget(),
            "hand-in", new HandInTarget());

    /** Returns whether the input was accepted. */
    boolean read(byte[] input) throws IOException;

    /** Sound inputs, from which the fuzzer starts. */
    List<byte[]> seeds() throws IOException;

    /** Not an assertion library's, whose code would drown the reader's in the fuzzer's counts. */
    static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }

    /** A first byte, by which a target chooses a way to read, and the rest. */
    static byte[] joined(int choice, byte[] rest) {
        byte[] all = new byte[1 + rest.length];
        all[0] = (byte) choice;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }

    static byte[] resource(String name) throws IOException {
        try (var in = Target.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        }
    }
}
